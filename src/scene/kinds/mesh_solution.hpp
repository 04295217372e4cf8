#pragma once

#include <map>
#include <memory>
#include <vector>

#include "scene/file/json_names.hpp"
#include "scene/item.hpp"

namespace batten {

/// A cage that is no manifold has a `problem`, and no facets.
class MeshSolution : public SolutionOf<MeshSolution> {
 public:
  /// Of a legal definition. It shares what it can with `previous`, which may be null.
  MeshSolution(const MeshDefinition& mesh, const MeshSolution* previous);

  bool has_facets() const override { return !levels().fault(); }
  Faceted facets() const override { return facets_at(level_); }
  Bounds control_bounds() const override { return bounds_of(cage_); }
  std::vector<std::string> notes() const override { return levels().notes(); }

  const CageLevels& levels() const { return shared_->levels; }

  // These need it to have facets.

  std::vector<Point> points_at(int level) const { return levels().points_at(cage_, level); }
  Faceted facets_at(int level) const;

 private:
  /// What stays the same through a drag.
  struct Shared {
    CageLevels levels;
    std::map<int, FaceShading> shadings;
  };

  std::shared_ptr<Shared> shared_;
  std::vector<Point> cage_;
  MeshScheme scheme_;
  int level_;
};

/// Of a mesh.
inline const MeshSolution& mesh_solution(const Item& item) {
  return *item.solution().as<MeshSolution>();
}

Json faces_json(const Polygons& faces);

}  // namespace batten
