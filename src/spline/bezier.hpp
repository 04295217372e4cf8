#pragma once

#include "spline/curve.hpp"

namespace batten {

/// The Bézier points of the part of `curve` over `part`, which has length and lies within the
/// non-empty `span`.
SpanPoints bezier_points(const Curve& curve, int span, Interval part);

/// Whether the span's own control points are already its Bézier points.
bool is_bezier_span(const KnotVector& knots, int span);

}  // namespace batten
