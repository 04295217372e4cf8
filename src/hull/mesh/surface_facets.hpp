#pragma once

#include <span>

#include "batten/surface.hpp"
#include "hull/mesh/facets.hpp"

namespace batten {

/// Triangles within the surfaces' trims, and within about a ten-thousandth of the hull's beam of
/// them. Each surface has points of its own. Throws `Error` if they need too many.
Facets facets_of(std::span<const Surface> surfaces);

}  // namespace batten
