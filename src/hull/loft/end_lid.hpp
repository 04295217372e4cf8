#pragma once

#include "hull/shell.hpp"

namespace batten {

/// Triangles that fill a polygon in a plane of constant x. Its `rim` runs anticlockwise in (y, z),
/// and so do they.
std::vector<Shell::Triangle> end_lid(const std::vector<Point>& vertices, std::vector<int> rim);

}  // namespace batten
