#pragma once

#include <cmath>

#include "batten/error.hpp"
#include "batten/point.hpp"
#include "spline/messages.hpp"

namespace batten {

/// Throws unless distances to `target` are finite, as a search for the nearest point needs.
inline void check_target(const Point& target) {
  if (std::isfinite(target.squaredNorm())) return;
  throw Error(Fault::not_finite, tr("the distance to ({}, {}, {}) is not a finite number",
                                    target.x(), target.y(), target.z()));
}

}  // namespace batten
