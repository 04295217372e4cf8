#pragma once

// The direction of a curve, where it stands still too, and frames that are carried along it.

#include <optional>
#include <span>

#include "batten/measure.hpp"
#include "batten/queries.hpp"

namespace batten {

/// `frame_on_span`; or, where the curve stands still, its point with the frame just beside it,
/// towards the middle of `part`. Nothing if the span is all one point.
std::optional<Frame> frame_within(const Curve& curve, int span, Interval part, double u);

/// The parts of a span between its cusps, where the curve stops and turns back.
std::vector<Interval> parts_between_cusps(const Curve& curve, int span);

/// `vector` after the least rotation that takes the unit vector `from` to `to`.
Point turned_with(const Point& vector, const Point& from, const Point& to);

/// Carries a rotation-minimising frame on to u. `part`, within `span`, holds u and `from`, which is
/// the frame's parameter.
MovingFrame carried_along(const Curve& curve, int span, Interval part, MovingFrame frame,
                          double from, double u);

/// Frenet's frame, or where the curve is straight any frame with that tangent.
MovingFrame starting_frame(const Frame& frame);

/// `torsion_at`, on either side of a knot.
std::optional<double> torsion_on_span(const Curve& curve, int span, double u);

}  // namespace batten
