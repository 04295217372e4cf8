#pragma once

#include <vector>

#include "spline/curve.hpp"

namespace batten {

/// C(u), C′(u), …, up to derivative `order`, which may exceed the degree. At a knot they are the
/// limits from the right, except at the domain's right end. Throws `Error` if u is outside the
/// domain, or if a derivative is too large for a double.
std::vector<Point> derivatives(const Curve& curve, double u, int order);

/// The same from the polynomial of `span`, which holds u or ends at it. Never throws, so a value
/// may be infinite.
std::vector<Point> derivatives_on_span(const Curve& curve, int span, double u, int order);

}  // namespace batten
