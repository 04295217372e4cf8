#include "spline/tessellate.hpp"

#include <algorithm>

#include "spline/bezier.hpp"

namespace batten {
namespace {

/// Halves rational Bézier pieces until each control polygon hugs its chord. The halving is done on
/// control points, so it still finds a corner whose parameters are too close for a double to tell
/// apart, as they are beside a weight of 1e30.
class Flattener {
 public:
  Flattener(int degree, double tolerance, const IsHidden& is_hidden)
      : order_(degree + 1), tolerance_(tolerance), is_hidden_(is_hidden) {}

  void append(const SpanPoints& bezier, Interval part, Polyline& polyline) {
    for (int j = 0; j < order_; ++j) points_.emplace_back(bezier.col(j));
    parts_.push_back(part);
    while (!parts_.empty()) {
      if (needs_halving()) {
        halve();
        continue;
      }
      polyline.push_back({parts_.back().to, project(points_.back())});
      parts_.pop_back();
      points_.resize(points_.size() - order_);
    }
  }

 private:
  bool needs_halving() const {
    const std::span<const Homogeneous> piece = std::span(points_).last(order_);
    const Point start = project(piece.front());
    const Point end = project(piece.back());
    Bounds bounds;
    double deviation = 0;
    for (const Homogeneous& lifted : piece) {
      const Point point = project(lifted);
      bounds.extend(point);
      deviation = std::max(deviation, distance_to_segment(start, end, point));
    }
    const double rounding = 8 * order_ * Eigen::NumTraits<double>::epsilon() * bounds.magnitude();
    return deviation > std::max(tolerance_, rounding) && !(is_hidden_ && is_hidden_(bounds));
  }

  /// Replaces the top piece with its right half, and stacks its left half on that.
  void halve() {
    const int first = count_of(points_) - order_;
    for (int r = 1; r <= order_; ++r) {
      points_.push_back(points_[first]);
      for (int j = first; j < first + order_ - r; ++j) {
        points_[j] = (points_[j] + points_[j + 1]) / 2;
      }
    }
    const Interval whole = parts_.back();
    parts_.back().from = whole.at(0.5);
    parts_.push_back({whole.from, whole.at(0.5)});
  }

  int order_;
  double tolerance_;
  const IsHidden& is_hidden_;
  /// A stack of pieces: `order_` points and one interval for each.
  std::vector<Homogeneous> points_;
  std::vector<Interval> parts_;
};

}  // namespace

std::vector<Polyline> tessellate(const Curve& curve, Interval part, double tolerance,
                                 const IsHidden& is_hidden) {
  const KnotVector& knots = curve.knots();
  const int p = curve.degree();
  const int last_span = knots.span_at(part.to);
  Flattener flattener(p, tolerance, is_hidden);
  std::vector<Polyline> polylines;
  for (int span = knots.span_at(part.from); span <= last_span; ++span) {
    const Interval piece{part.clamp(knots[span]), part.clamp(knots[span + 1])};
    if (piece.length() == 0) continue;
    const SpanPoints bezier = bezier_points(curve, span, piece);
    if (polylines.empty() || knots[span - p] == knots[span]) {
      polylines.push_back({{piece.from, project(bezier.col(0))}});
    }
    flattener.append(bezier, piece, polylines.back());
  }
  return polylines;
}

}  // namespace batten
