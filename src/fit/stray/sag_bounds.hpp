#pragma once

#include <utility>

#include "batten/curve.hpp"
#include "fit/stray/cubic_sags.hpp"
#include "spline/lanes/lanes.hpp"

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

  /// For each part between two of `parameters`, a bound on its distance from the segment between
  /// two of `ends`, were its own ends moved there. A graph's distance is vertical.
  void from_segments(std::span<const double> parameters, const Point* ends, bool is_graph,
                     std::span<double> bounds) {
    for (size_t i = 0; i < bounds.size();) {
      const auto [from, to] = std::minmax(parameters[i], parameters[i + 1]);
      bounds[i] = over({from, to});
      if (bounds[i] == none) {
        ++i;
      } else if (p_ == 3 && Interval{parameters[i], parameters[i + 1]} == ends_) {
        i += cubic_span_sags(curve_, span_, parameters.subspan(i + 1, bounds.size() - i),
                             is_graph ? nullptr : ends + i, &bounds[i]);
      } else {
        const double factor = std::sqrt(squared_bend_) / 8;
        const Interval span = ends_;
        for (++i;
             i < bounds.size() && span.contains(parameters[i]) && span.contains(parameters[i + 1]);
             ++i)
          bounds[i] =
              factor * (parameters[i + 1] - parameters[i]) * (parameters[i + 1] - parameters[i]);
      }
    }
  }

 private:
  static constexpr double none = std::numeric_limits<double>::infinity();

  /// Unlike a `Point`, which is loaded in pairs, it stays in registers.
  using Vector = Triple<double>;

  /// Control point j of C′.
  Vector slope_at(int j) const {
    return (Vector::of(curve_.points()[j]) - Vector::of(curve_.points()[j - 1])) *
           (p_ / (knots_[j + p_] - knots_[j]));
  }

  void enter(int span) {
    Vector before = slope_at(span - p_ + 1);
    squared_bend_ = 0;
    for (int j = span - p_ + 2; j <= span; ++j) {
      const Vector slope = slope_at(j);
      const Vector bend = (slope - before) * ((p_ - 1) / (knots_[j + p_ - 1] - knots_[j]));
      before = slope;
      squared_bend_ = std::max(squared_bend_, bend.dot(bend));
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

  const Curve& curve_;
  const double* knots_;
  int p_;
  int span_ = -1;
  Interval ends_;
  /// The most that ‖C″‖² can be on the span.
  double squared_bend_ = 0;
};

}  // namespace batten
