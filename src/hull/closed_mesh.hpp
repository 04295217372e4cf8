#pragma once

#include "hull/shell.hpp"
#include "spline/mesh/triangle_mesh.hpp"

namespace batten {

/// Both sides. Where they only touch they are kept a hair apart, so that every edge has just two
/// faces.
TriangleMesh closed_mesh(const Shell& shell, double scale = 1);

}  // namespace batten
