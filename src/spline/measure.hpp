#pragma once

#include <optional>

#include "spline/curve.hpp"

namespace batten {

/// The curve's direction and bend at one parameter.
struct Frame {
  Point point;
  Point tangent;
  /// Of a plane curve, the tangent turned left. Of a space curve, the principal normal, or zero
  /// where it is straight.
  Point normal;
  /// Of a plane curve, positive when it turns left. Of a space curve, never negative.
  double curvature;

  /// The curvature vector, which points at the centre of the osculating circle.
  Point bend() const { return curvature * normal; }
};

/// On `span`, so that either side of a knot can be had. Nothing where the curve stands still.
std::optional<Frame> frame_on_span(const Curve& curve, int span, double u);
std::optional<Frame> frame_at(const Curve& curve, double u);

/// The length over `part` of the domain, to a relative `accuracy`. A break adds nothing.
double arc_length(const Curve& curve, Interval part, double accuracy = 1e-11);

}  // namespace batten
