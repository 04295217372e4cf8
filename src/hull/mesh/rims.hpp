#pragma once

#include <array>
#include <vector>

#include "hull/mesh/facets.hpp"

namespace batten {

/// Points in order. A closed one ends with its first again.
using Rim = std::vector<int>;

/// The edges of the openings in one side of a hull, running as the faces that close them must.
/// Each is closed, or has both ends on the centre plane.
std::vector<Rim> rims_of(const Facets& side);

/// Directed edges, joined end to start. A line ends where it meets itself, and at any of `stops`.
std::vector<Rim> chained_edges(const std::vector<std::array<int, 2>>& edges,
                               const std::vector<bool>& stops);

/// Area times normal, of any surface within the rim. An open one is closed by a straight line.
Point area_within(const Facets& facets, const Rim& rim);

}  // namespace batten
