#pragma once

#include "spline/blossom.hpp"

namespace batten {

// Refinement gives a curve more control points and leaves its shape and its parameter alone. Each
// operation throws `Error` if it cannot be done.

struct Refinement {
  CurveDefinition result;
  /// How each of the result's listed points came from the old ones.
  std::vector<Blend> blends;
};

/// Boehm's algorithm: p − 1 points give way to p new ones on the legs of the polygon.
Refinement insert_knot(const Curve& curve, double u);

/// A new knot in the middle of every span.
Refinement refine_at_midpoints(const Curve& curve);

/// One degree more, and each knot of the domain once more.
Refinement elevate_degree(const Curve& curve);

/// The curve over `part` of its domain, open and clamped, with every knot in `joints` repeated at
/// least p times, so that the polygon touches the curve there.
Refinement clamp_to(const Curve& curve, Interval part, std::span<const double> joints = {});

/// The same curve without the empty spans that a repeated knot can leave at the end of the domain,
/// where SciPy and ezdxf would look for its last point. A closed curve has them at its start
/// instead; an open one loses the points that act nowhere.
CurveDefinition without_empty_last_span(const Curve& curve);

/// Throws unless u lies strictly inside the domain.
void check_splittable(const Curve& curve, double u);
/// The parts before and after u.
std::array<CurveDefinition, 2> split(const Curve& curve, double u);

/// One Bézier curve for each span, on that span's own interval.
std::vector<CurveDefinition> bezier_pieces(const Curve& curve);

/// The knots that `elevate_degree` gives.
KnotVector elevated_knots(const KnotVector& knots, bool closed);

/// A curve like `old` with these knots and homogeneous points. Throws if a weight is not positive.
CurveDefinition define_like(const Curve& old, const KnotVector& knots, bool closed,
                            std::span<const Homogeneous> points);

/// The curve on these knots whose points are those blends of the points of `curve`.
Refinement from_blends(const Curve& curve, const KnotVector& knots, bool closed,
                       std::vector<Blend> blends);

}  // namespace batten
