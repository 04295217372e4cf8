#pragma once

#include <memory>
#include <vector>

#include "hull/shell.hpp"
#include "spline/mesh/surface_mesh.hpp"

namespace batten {

/// One side of a hull, ready to be shaded. Its normals are smooth, but for creases and the edges
/// of the lids. It is quick enough to make in each frame of a drag.
struct ShellMesh {
  explicit ShellMesh(const Shell& shell);

  std::vector<std::shared_ptr<const MeshStrip>> strips;
  /// On the centre plane.
  Point origin;
  /// The model's length of one unit of the mesh.
  double unit = 1;
};

}  // namespace batten
