#pragma once

#include "hull/mesh/facets.hpp"

namespace batten {

/// The widest gap that is a seam between patches, and not a hole: 2 cm on a ship of 100 m.
inline double widest_seam(const Bounds& hull) { return 2e-4 * hull.diagonal(); }

/// Joins free edges that run side by side, the nearest first. Points that are together become one,
/// and a point that is beside an edge splits it.
void close_seams(Facets& facets);

}  // namespace batten
