#pragma once

#include <array>
#include <vector>

#include "batten/curve.hpp"
#include "spline/messages.hpp"

namespace batten {

/// A Bézier curve and a clamped B-spline of one span are the same curve, and differ in what a new
/// point does: it raises the one's degree and gives the other a span. The Bézier curve is the one
/// whose definition lists no knots.
enum class KnotStyle { bezier, clamped, uniform, closed, unclamped };

inline constexpr std::array knot_style_titles{
    tr_later_as("knots", "Bézier"), tr_later_as("knots", "Clamped"),
    tr_later_as("knots", "Uniform"), tr_later_as("knots", "Closed"),
    tr_later_as("knots", "Unclamped")};

KnotStyle knot_style(const CurveDefinition& curve);

// Each edit takes a legal definition. It throws `Error` or returns one for `Curve` to validate.

/// The same points with evenly spaced knots of that style. Bézier sets the degree to n − 1.
CurveDefinition with_knot_style(CurveDefinition curve, KnotStyle style);

/// The highest degree that this curve can take, or for a curve of one span, the next.
int highest_degree(const CurveDefinition& curve);

/// The same points with evenly spaced knots of the same style. A clamped curve of one span has no
/// point to spare for a higher degree, so it is elevated, which keeps its shape.
CurveDefinition with_degree(CurveDefinition curve, int degree);

/// Gives `after` knots that suit its points, where it is `before` with more or fewer of them.
/// Uneven knots survive a change of one point, at `index`: one knot is added or removed near there.
CurveDefinition with_knots_refitted(const CurveDefinition& before, CurveDefinition after,
                                    int index);

}  // namespace batten
