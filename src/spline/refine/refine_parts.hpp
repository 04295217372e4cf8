#pragma once

#include <functional>

#include "batten/refine.hpp"

namespace batten {

/// The same curve without the empty spans that a repeated knot can leave at the end of the domain,
/// where SciPy and ezdxf would look for its last point. A closed curve has them at its start
/// instead; an open one loses the points that act nowhere.
CurveDefinition without_empty_last_span(const Curve& curve);

/// As for a curve.
SurfaceDefinition without_empty_last_span(const Surface& surface, Along along);

/// Throws unless u lies strictly inside the domain.
void check_splittable(const Curve& curve, double u);

/// Throws unless `part` runs forwards within `domain`.
void check_part(Interval part, Interval domain, char letter = 'u');

/// `refine_at_midpoints`, with this way of finding the middle of a span.
Refinement refine_at_middles(const Curve& curve, double (*middle_of)(Interval));

/// The surface with `refine` done to every line of its net that runs `along`.
SurfaceDefinition with_lines_refined(const Surface& surface, Along along,
                                     const std::function<Refinement(const Curve&)>& refine);

/// The knots that `elevate_degree` gives.
KnotVector elevated_knots(const KnotVector& knots, bool closed);

/// A curve like `old` with these knots and homogeneous points. Throws if a weight is not positive.
CurveDefinition define_like(const Curve& old, const KnotVector& knots, bool closed,
                            std::span<const Homogeneous> points);

/// The curve on these knots whose points are those blends of the points of `curve`.
Refinement from_blends(const Curve& curve, const KnotVector& knots, bool closed,
                       std::vector<Blend> blends);

}  // namespace batten
