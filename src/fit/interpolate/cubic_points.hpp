#pragma once

// The control points of an open C² cubic, from its values y and its second derivatives M at the
// knots t. `cubic_from_moments` is the plain form.

#include <span>
#include <vector>

#include "batten/point.hpp"

namespace batten {

/// Writes the control point of each knot but the first and the last: that of knot i to
/// `points[i + 1]`. `points` may be `moments` itself.
void write_inner_cubic_points(std::span<const double> t, const Point* values, const Point* moments,
                              Point* points);

/// The control point next to an end. The step from that end to the knot beside it is negative at
/// the curve's finish, and the pairs have the end's first.
inline Point cubic_point_beside_end(double step, const std::array<Point, 2>& values,
                                    const std::array<Point, 2>& moments) {
  return values[0] +
         (values[1] - values[0] - step / 6 * (step * (2 * moments[0] + moments[1]))) / 3;
}

/// The parameters, with the first and the last `degree` times more. It uses the room of `spare`.
std::vector<double> clamped_knots_at(std::span<const double> t, int degree,
                                     std::vector<double> spare = {});

}  // namespace batten
