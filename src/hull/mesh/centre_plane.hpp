#pragma once

#include "hull/mesh/facets.hpp"

namespace batten {

/// Where the centre plane of a model in the ship's axes lies, and what shows that.
struct CentrePlane {
  enum class Sign { none, edge_of_one_side, symmetry };

  double y = 0;
  Sign sign = Sign::none;
};

CentrePlane find_centre_plane(const Facets& facets);

}  // namespace batten
