#pragma once

#include "spline/curve.hpp"

namespace batten {

/// Quick bounds on how far parts of a curve leave their chords, from the control points of its
/// second derivative. They spare nearly every leg of dense data from being sampled, and are
/// quickest when the parts are taken in order. All is inline, since it runs for every data point.
class SagBounds {
 public:
  /// `curve` must outlive this.
  explicit SagBounds(const Curve& curve)
      : curve_(curve), knots_(curve.knots().values().data()), p_(curve.degree()) {
    enter(curve.knots().span_at(curve.domain().from));
  }

  /// Over a part of length h, a curve is within h² max‖C″‖ / 8 of its chord. A rational curve, or a
  /// part with a corner in it, has no finite bound.
  double over(Interval part) { return std::sqrt(squared_over(part)); }

  /// Whether the part is surely within `room` of a segment, were its ends moved to the segment's. A
  /// graph's distance is vertical.
  bool is_within(double room, Interval part, const Point& from, const Point& to, bool is_graph) {
    const double sag = squared_over(part);
    if (room < 0 || sag == none) return false;
    return sag <= room * room ||
           (p_ == 3 && part == ends_ && cubic_is_within(room, Triple(to) - Triple(from), is_graph));
  }

 private:
  static constexpr double none = std::numeric_limits<double>::infinity();

  /// Unlike a `Point`, which is loaded in pairs, it stays in registers.
  struct Triple {
    double x = 0;
    double y = 0;
    double z = 0;

    Triple() = default;
    Triple(double first, double second, double third) : x(first), y(second), z(third) {}
    explicit Triple(const Point& point) : x(point.x()), y(point.y()), z(point.z()) {}
    Triple operator+(Triple other) const { return {x + other.x, y + other.y, z + other.z}; }
    Triple operator-(Triple other) const { return {x - other.x, y - other.y, z - other.z}; }
    Triple operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
    double dot(Triple other) const { return x * other.x + y * other.y + z * other.z; }
  };

  /// Control point j of C′.
  Triple slope_at(int j) const {
    return (Triple(curve_.points()[j]) - Triple(curve_.points()[j - 1])) *
           (p_ / (knots_[j + p_] - knots_[j]));
  }

  /// Takes in control point j of C″, and returns its squared size.
  double pass(int j) {
    const Triple slope = slope_at(j);
    moments_ = {moments_[1], (slope - slope_) * ((p_ - 1) / (knots_[j + p_ - 1] - knots_[j]))};
    slope_ = slope;
    return moments_[1].dot(moments_[1]);
  }

  void enter(int span) {
    if (p_ == 3 && span == span_ + 1) {
      const double shared = moments_[1].dot(moments_[1]);
      squared_bend_ = std::max(shared, pass(span));
    } else {
      slope_ = slope_at(span - p_ + 1);
      squared_bend_ = 0;
      for (int j = span - p_ + 2; j <= span; ++j) squared_bend_ = std::max(squared_bend_, pass(j));
    }
    span_ = span;
    ends_ = {knots_[span], knots_[span + 1]};
  }

  double squared_over(Interval part) {
    if (curve_.is_rational()) return none;
    if (part.from < ends_.from || part.from >= ends_.to) {
      const bool is_next =
          part.from >= ends_.to && part.from < knots_[span_ + 2] && part.from < curve_.domain().to;
      enter(is_next ? span_ + 1 : curve_.knots().span_at(part.from));
    }
    double squared_bend = squared_bend_;
    while (part.to > ends_.to) {
      const int next = knots_[span_ + 2] > ends_.to ? span_ + 1 : curve_.knots().span_at(ends_.to);
      if (next - span_ >= p_) return none;
      enter(next);
      squared_bend = std::max(squared_bend, squared_bend_);
    }
    const double factor = part.length() * part.length() / 8;
    const double squared = squared_bend * factor * factor;
    return squared >= 0 ? squared : none;
  }

  /// On its span, a cubic is s (1 − s) (mean + (1 − 2 s) skew) off its chord. The part of that
  /// which runs along the chord counts only where it passes an end.
  bool cubic_is_within(double room, Triple chord, bool is_graph) const {
    const double scale = ends_.length() * ends_.length() * (-1.0 / 12);
    const Triple mean = (moments_[0] + moments_[1]) * (3 * scale);
    const Triple skew = (moments_[0] - moments_[1]) * scale;
    const double squared_length = is_graph ? 0 : chord.dot(chord);
    const double reciprocal = squared_length > 0 ? 1 / squared_length : 0;
    const double mean_along = mean.dot(chord) * reciprocal;
    const double skew_along = skew.dot(chord) * reciprocal;
    const Triple mean_across = mean - chord * mean_along;
    const Triple skew_across = skew - chord * skew_along;
    // An inner Bézier point has at most 4/9 of the say.
    const auto outside = [](double share) { return std::max(std::abs(share - 0.5) - 0.5, 0.0); };
    const double along = 4.0 / 9 *
                         (outside((1 + mean_along + skew_along) * (1.0 / 3)) +
                          outside((2 + mean_along - skew_along) * (1.0 / 3)));
    // s (1 − s) is at most 1/4, and that times 1 − 2 s at most 0.0963.
    const double across = std::sqrt(mean_across.dot(mean_across)) / 4 +
                          0.0963 * std::sqrt(skew_across.dot(skew_across));
    return across * across + along * along * squared_length <= room * room;
  }

  const Curve& curve_;
  const double* knots_;
  int p_;
  int span_ = -1;
  Interval ends_;
  /// The most that ‖C″‖² can be on the span.
  double squared_bend_ = 0;
  /// The span's last two control points of C″, which for a cubic are its values at the ends.
  std::array<Triple, 2> moments_;
  Triple slope_;
};

}  // namespace batten
