#pragma once

#include <map>
#include <memory>

#include "scene/scene.hpp"

namespace batten {

class SurfaceMesh;

/// The meshes of a scene's surfaces, each made when first asked for.
class KeptMeshes {
 public:
  /// About how many segments each has, each way. The faces of a large part are each small, and
  /// would otherwise come to millions of triangles.
  static int segments_for(const Scene& scene);

  /// Of an item that has a surface, brought up to date. A surface that changes as it
  /// `is_dragged` may be coarser until it is let go.
  const SurfaceMesh& of(const Scene& scene, int item, bool is_dragged);
  /// Call when the scene has changed. A mesh follows its item to another place in the list.
  void follow(const Scene& scene);

 private:
  struct Kept {
    SharedSolution solution;
    std::shared_ptr<SurfaceMesh> mesh;
  };

  std::map<int, Kept> by_item_;
};

}  // namespace batten
