#pragma once

#include "draw/drawing_builder.hpp"
#include "scene/notation.hpp"

namespace batten {

/// A plane NURBS as the shadow of a polynomial curve in homogeneous space. The curve's own plane
/// z = 0 stands for w = 1, so that its points are edited as ever, and the origin lies below it.
class LiftedView {
 public:
  explicit LiftedView(const Curve& curve);

  void add_extent(std::vector<Point>& points) const;
  void draw(DrawingBuilder& builder, double u, bool with_labels, const Notation& notation) const;

 private:
  const Curve& curve_;
  Point origin_;
  /// Its points are w times as far from the origin as the curve's, and it has no weights.
  Curve lifted_;
};

}  // namespace batten
