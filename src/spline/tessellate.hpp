#pragma once

#include <functional>
#include <vector>

#include "spline/curve.hpp"

namespace batten {

struct CurveSample {
  double u;
  Point point;
};

using Polyline = std::vector<CurveSample>;

/// Says whether nothing inside a box matters to the caller, such as a box out of view.
using IsHidden = std::function<bool(const Bounds&)>;

/// Polylines within `tolerance` of `curve` over `part` of its domain; a new one starts wherever a
/// knot of multiplicity p + 1 lets the curve break. The bound comes from the convex hull of each
/// piece, not from samples, so it holds under any weights. Hidden stretches get a single chord,
/// which stays inside the hidden box, so the work does not grow with the zoom. A tolerance below
/// the rounding error of the coordinates is raised to it. A run of several spans whose box
/// `is_negligible` accepts gets a single chord too.
std::vector<Polyline> tessellate(const Curve& curve, Interval part, double tolerance,
                                 const IsHidden& is_hidden = {},
                                 const IsHidden& is_negligible = {});

}  // namespace batten
