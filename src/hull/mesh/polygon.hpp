#pragma once

#include <span>

#include "hull/mesh/facets.hpp"

namespace batten {

/// Adds triangles between the corners, which are indices of points, running as those do. The
/// polygon need be neither convex nor flat.
void add_polygon(Facets& facets, std::span<const int> corners);

}  // namespace batten
