#pragma once

#include "spline/curve.hpp"

namespace batten {

struct Nearest {
  double u;
  Point point;
  double distance;
};

/// The point of `curve` nearest to `target`, over the whole domain. Every span is searched, so a
/// nearer branch of a looping curve, or the far side of a closed curve's seam, is never missed.
Nearest nearest(const Curve& curve, const Point& target);

}  // namespace batten
