#pragma once

// Curves rewritten on one basis, so that their control points can be the lines of a net. Shapes
// and parameters stay as they are, but for each domain becoming [0, 1].

#include <span>
#include <vector>

#include "batten/curve.hpp"
#include "batten/surface.hpp"

namespace batten {

/// Open and clamped over [0, 1], with its knots and its weights written out, the first being 1.
/// Throws `Error` at degree 0.
CurveDefinition in_unit_form(const Curve& curve);

// These take and give that form.

/// With one degree and the same knots.
std::vector<CurveDefinition> on_same_knots(std::vector<CurveDefinition> curves);

/// With the same weights too, so that a sum of the curves is the curve of the sums of their points.
std::vector<CurveDefinition> on_same_basis(std::vector<CurveDefinition> curves);

/// Drops weights that are all 1 but for rounding.
SurfaceDefinition without_idle_weights(SurfaceDefinition surface);

}  // namespace batten
