#pragma once

#include "spline/curve.hpp"
#include "spline/trace.hpp"

namespace batten {

/// C(u) by de Casteljau's algorithm on the Bézier form of the span that holds u, in homogeneous
/// coordinates, recording every point made in `trace` if one is given. Throws `Error` if u is
/// outside the domain.
Point de_casteljau(const Curve& curve, double u, Trace* trace = nullptr);

}  // namespace batten
