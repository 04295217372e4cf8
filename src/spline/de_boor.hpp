#pragma once

#include "spline/curve.hpp"
#include "spline/trace.hpp"

namespace batten {

/// C(u) by de Boor's algorithm, in homogeneous coordinates, recording every point made in
/// `trace` if one is given. Throws `Error` if u is outside the domain.
Point de_boor(const Curve& curve, double u, Trace* trace = nullptr);

/// The same on the non-empty span k, which holds u or ends at it.
Point de_boor_on_span(const Curve& curve, int k, double u, Trace* trace = nullptr);

}  // namespace batten
