#pragma once

#include "hull/mesh/facets.hpp"

namespace batten {

/// Makes the faces of one side of a hull run anticlockwise as seen from outside, however each ran.
/// Sheets that have the same on both sides, as bulkheads and rails do, are dropped. Returns how
/// many.
int turn_outwards(Facets& side, double seam);

}  // namespace batten
