#pragma once

#include <string>

#include "spline/surface.hpp"

namespace batten {

/// Every pair of these parameters, with v running fastest. Throws `Error` if there are too many.
std::vector<Place> grid_of_places(const std::vector<double>& us, const std::vector<double>& vs);

struct SurfaceColumns {
  /// The highest order of partial derivative.
  int derivatives = 0;
  /// The normal, and the Gaussian and mean curvature, which are empty where it has no area.
  bool geometry = false;
};

/// A surface's values as CSV: `u,v,x,y,z`, then `dux,duy,duz`, `dvx,…`, `duux,…` and so on. Throws
/// `Error` on a place outside the domain, or a value that overflows.
std::string surface_samples_csv(const Surface& surface, const std::vector<Place>& places,
                                SurfaceColumns columns);

}  // namespace batten
