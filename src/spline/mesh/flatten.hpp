#pragma once

#include "batten/tessellate.hpp"
#include "spline/evaluate/bezier.hpp"

namespace batten {

/// A Bézier curve lies in the convex hull of its points, so it is as near its chord as they are.
/// Halves until that is near enough, and appends the end of each part.
void flatten(const BezierPiece& piece, double tolerance, const DetailOf& detail_of,
             Polyline& polyline);

}  // namespace batten
