#pragma once

#include <span>

#include "spline/mesh/surface_mesh.hpp"

namespace batten {

/// The meshes of several surfaces as one strip, which a GPU draws with one call.
struct MergedMesh {
  std::shared_ptr<const MeshStrip> strip;
  Point origin;
  /// The model's length of one unit of the mesh.
  double unit = 1;
  /// That of the largest of its parts.
  double largest_part = 0;
};

/// Mostly one. Meshes that lie so far apart that floats would blur them go in several.
std::vector<MergedMesh> merged_meshes(std::span<const SurfaceMesh* const> meshes);

}  // namespace batten
