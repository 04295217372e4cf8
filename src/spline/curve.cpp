#include "batten/curve.hpp"

#include <algorithm>
#include <functional>

#include "batten/detail/checks.hpp"
#include "batten/error.hpp"
#include "spline/fresh_memory.hpp"
#include "spline/lanes/scans.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

void check_points(const CurveDefinition& definition) {
  if (definition.dimension != 2 && definition.dimension != 3) {
    throw Error(Fault::syntax, tr("points have 2 or 3 coordinates, not {}", definition.dimension));
  }
  const int n = count_of(definition.points);
  const int least = definition.closed ? std::max(definition.degree, 2) : definition.degree + 1;
  if (n < least) {
    throw Error(
        Fault::point_count,
        definition.closed
            ? tr_count(least, "a closed curve of degree {0} needs at least {1} point; it has {2}",
                       "a closed curve of degree {0} needs at least {1} points; it has {2}",
                       definition.degree, least, n)
            : tr_count(least, "a curve of degree {0} needs at least {1} point; it has {2}",
                       "a curve of degree {0} needs at least {1} points; it has {2}",
                       definition.degree, least, n));
  }
  if (are_usable(definition.points)) return;
  for (int i = 0; i < n; ++i) {
    for (int axis = 0; axis < 3; ++axis) {
      if (is_usable(definition.points[i][axis])) continue;
      throw Error(Fault::not_finite,
                  tr("{} of point {} is {}; coordinates must be numbers within ±{}", "xyz"[axis], i,
                     definition.points[i][axis], max_magnitude));
    }
  }
}

void check_weights(const CurveDefinition& definition) {
  const std::vector<double>& weights = definition.weights;
  if (!weights.empty() && weights.size() != definition.points.size()) {
    throw Error(Fault::weight_count, tr("{0} points need {0} weights; there are {1}",
                                        definition.points.size(), weights.size()));
  }
  for (int i = 0; i < count_of(weights); ++i) {
    if (weights[i] <= 0) {
      throw Error(Fault::weight, tr("weight {} is {}; weights must be positive", i, weights[i]));
    }
    if (!is_usable(weights[i]) || weights[i] < 1 / max_magnitude) {
      throw Error(Fault::weight, tr("weight {} is {}; weights must be from {} to {}", i, weights[i],
                                    1 / max_magnitude, max_magnitude));
    }
  }
}

KnotVector closed_knots(const CurveDefinition& definition) {
  const int n = count_of(definition.points);
  if (definition.knots.empty()) {
    return KnotVector::periodic(definition.degree, evenly_spaced({0, 1}, n + 1));
  }
  if (count_of(definition.knots) != n + 1) {
    throw Error(Fault::knot_count,
                tr("a closed curve of {} points needs the {} knots of one period; there are {}", n,
                   n + 1, definition.knots.size()));
  }
  return KnotVector::periodic(definition.degree, definition.knots);
}

/// A list two knots short whose end is already repeated p + 1 times is a miscounted full one.
bool is_short_form(const std::vector<double>& knots, int degree, int point_count) {
  const int count = count_of(knots);
  if (degree == 0 || count != point_count + degree - 1) return false;
  const bool has_full_start = knots[degree] == knots.front();
  const bool has_full_end = knots[count - 1 - degree] == knots.back();
  return !has_full_start && !has_full_end;
}

KnotVector open_knots(const CurveDefinition& definition, std::vector<double> knots) {
  const int n = count_of(definition.points);
  const int p = definition.degree;
  if (knots.empty()) return KnotVector::clamped(p, n);
  if (is_short_form(knots, p, n)) {
    check_knot_order(knots);  // Before padding, so that messages count as the user's list does.
    const Interval ends{knots.front(), knots.back()};
    knots.insert(knots.begin(), ends.from);
    knots.push_back(ends.to);
  }
  if (count_of(knots) != n + p + 1) {
    throw Error(Fault::knot_count,
                tr_count(knots.size(), "{} points of degree {} need {} knots; there is {}",
                         "{} points of degree {} need {} knots; there are {}", n, p, n + p + 1,
                         knots.size()));
  }
  return {p, std::move(knots)};
}

/// It may take the definition's knots.
KnotVector checked_knots(CurveDefinition& definition) {
  check_degree(definition.degree);
  check_points(definition);
  check_weights(definition);
  return definition.closed ? closed_knots(definition)
                           : open_knots(definition, std::move(definition.knots));
}

}  // namespace

Curve::Curve(CurveDefinition definition)
    : knots_(checked_knots(definition)),
      points_(std::move(definition.points)),
      weights_(std::move(definition.weights)),
      dimension_(definition.dimension == 3 || leaves_the_plane(points_) ? 3 : 2),
      closed_(definition.closed) {
  rational_ =
      std::adjacent_find(weights_.begin(), weights_.end(), std::not_equal_to()) != weights_.end();
  reserve_to_fill(weights_, points_.size());
  weights_.resize(points_.size(), 1.0);
  if (!closed_) return;
  for (int i = 0; i < degree(); ++i) {
    points_.push_back(points_[i]);
    weights_.push_back(weights_[i]);
  }
}

CurveDefinition Curve::definition() const {
  CurveDefinition result{degree(), points_, dimension_, weights_, listed_knots(), closed_};
  result.points.resize(listed_count());
  const bool has_weights = rational_ || weights_[0] != 1;
  result.weights.resize(has_weights ? listed_count() : 0);
  return result;
}

SpanPoints Curve::span_points(int span) const {
  SpanPoints result(4, degree() + 1);
  for (int j = 0; j <= degree(); ++j) result.col(j) = homogeneous_point(span - degree() + j);
  return result;
}

}  // namespace batten
