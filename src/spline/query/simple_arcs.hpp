#pragma once

#include <vector>

#include "spline/evaluate/bezier.hpp"

namespace batten {

/// A piece of one span that always heads within 45° of its chord. So it cannot meet itself, and a
/// place along the chord tells one point of it. Only a speck at a cusp may fall short of that.
struct SimpleArc {
  BezierPiece piece;
  int span;
};

/// The whole curve, in order. Pieces smaller than `speck` are not halved further.
std::vector<SimpleArc> simple_arcs(const Curve& curve, double speck);

/// The parameter of the point of `piece`, a part of a simple arc on `span`, that is level with
/// `target` along its chord; or else that of its nearer end.
double parameter_abreast(const Curve& curve, int span, const BezierPiece& piece,
                         const Point& target);

}  // namespace batten
