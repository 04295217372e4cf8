#pragma once

#include <Eigen/Core>
#include <vector>

#include "batten/surface.hpp"
#include "hull/mesh/facets.hpp"
#include "hull/mesh/placed_model.hpp"

namespace batten {

/// Of a mesh, and of its points too. So many still fit in a scene file.
inline constexpr int max_model_triangles = 1'000'000;

/// A mesh or surfaces as they were given, in their own units and axes. It never changes.
class HullModel {
 public:
  /// Each throws `Error` if it is malformed, too large, or has no area.
  explicit HullModel(Facets mesh);
  explicit HullModel(std::vector<SurfaceDefinition> surfaces);

  /// One of the two is empty.
  const Facets& mesh() const { return mesh_; }
  const std::vector<SurfaceDefinition>& surfaces() const { return surfaces_; }
  /// Either as triangles, with the seams closed. They may face either way.
  const Facets& sewn() const { return sewn_; }

 private:
  Facets mesh_;
  std::vector<SurfaceDefinition> surfaces_;
  Facets sewn_;
};

/// Scales and turns a model into the ship's axes. Throws `Error` if the placing is malformed.
Eigen::Matrix3d ship_axes(const Placing& placing);

/// The model's triangles in those axes.
Facets in_ship_axes(const HullModel& model, const Placing& placing);

}  // namespace batten
