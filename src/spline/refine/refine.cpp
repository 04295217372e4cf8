#include "batten/refine.hpp"

#include <algorithm>

#include "batten/detail/checks.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "spline/refine/blossom.hpp"
#include "spline/refine/refine_parts.hpp"

namespace batten {
namespace {

/// An average of values at a limit can pass it by rounding alone.
double back_within(Interval limits, double value) {
  const double clamped = limits.clamp(value);
  const bool is_only_rounding = std::abs(clamped - value) <= 1e-12 * std::abs(value);
  return is_only_rounding ? clamped : value;
}

/// The same curve on knots that can hold it. Refinement is choosing them.
Refinement on_knots(const Curve& curve, const KnotVector& knots, bool closed) {
  return from_blends(curve, knots, closed, change_of_basis(curve.knots(), knots, closed));
}

/// Each distinct knot within `range` once more.
std::vector<double> repeated_once_more(const std::vector<double>& knots, Interval range) {
  std::vector<double> result;
  for (const DistinctKnot& run : distinct_knots(knots)) {
    result.insert(result.end(), run.multiplicity, run.value);
    if (range.contains(run.value)) result.push_back(run.value);
  }
  return result;
}

/// Whether no blend magnifies rounding errors much, or gives a weight that is not positive.
bool are_sound(const std::vector<Blend>& blends, const Curve& curve) {
  return std::all_of(blends.begin(), blends.end(), [&](const Blend& blend) {
    const double least = *std::min_element(blend.shares.begin(), blend.shares.end());
    return least > -100 && blend.apply_to(curve).w() > 0;
  });
}

}  // namespace

CurveDefinition define_like(const Curve& old, const KnotVector& knots, bool closed,
                            std::span<const Homogeneous> points) {
  CurveDefinition result{.degree = knots.degree(),
                         .dimension = old.dimension(),
                         .knots = listed_knots(knots, closed),
                         .closed = closed};
  for (const Homogeneous& point : points) {
    if (!(point.w() > 0)) {
      throw Error(Fault::weight,
                  tr("point {} would need the weight {:.6g}; weights must be positive",
                     result.points.size(), point.w()));
    }
    const Point place = old.is_rational() ? project(point) : Point(point.head<3>());
    result.points.emplace_back(place.unaryExpr([](double value) {
      return back_within({-max_magnitude, max_magnitude}, value);
    }));
    if (old.is_rational())
      result.weights.push_back(back_within({1 / max_magnitude, max_magnitude}, point.w()));
  }
  if (!old.is_rational() && old.weights()[0] != 1)
    result.weights.assign(points.size(), old.weights()[0]);
  return result;
}

Refinement from_blends(const Curve& curve, const KnotVector& knots, bool closed,
                       std::vector<Blend> blends) {
  std::vector<Homogeneous> points(blends.size());
  std::transform(blends.begin(), blends.end(), points.begin(),
                 [&](const Blend& blend) { return blend.apply_to(curve); });
  Refinement refinement{define_like(curve, knots, closed, points), std::move(blends)};
  // A point that is only handed on keeps every digit.
  for (int i = 0; i < count_of(points); ++i) {
    const Blend& blend = refinement.blends[i];
    if (blend.shares.size() == 1) refinement.result.points[i] = curve.points()[blend.first];
  }
  return refinement;
}

Refinement refine_at_midpoints(const Curve& curve) {
  return refine_at_middles(curve, [](Interval span) { return span.at(0.5); });
}

Refinement refine_at_middles(const Curve& curve, double (*middle_of)(Interval)) {
  std::vector<double> knots = listed_knots(curve.knots(), curve.is_closed());
  for (const int span : curve.knots().spans()) {
    const Interval interval = curve.knots().span_interval(span);
    const double middle = middle_of(interval);
    if (middle > interval.from && middle < interval.to) knots.push_back(middle);
  }
  std::sort(knots.begin(), knots.end());
  const int p = curve.degree();
  if (curve.is_closed()) return on_knots(curve, KnotVector::periodic(p, knots), true);
  return on_knots(curve, without_idle_functions(p, knots, curve.domain()), false);
}

KnotVector elevated_knots(const KnotVector& knots, bool closed) {
  const int degree = knots.degree() + 1;
  std::vector<double> raised = repeated_once_more(listed_knots(knots, closed), knots.domain());
  if (!closed) return without_idle_functions(degree, raised, knots.domain());
  raised.pop_back();  // The period's two ends are one knot.
  return KnotVector::periodic(degree, raised);
}

// At a knot of multiplicity m a curve has p − m continuous derivatives. To stay the same curve at
// degree p + 1, it needs that knot m + 1 times.
Refinement elevate_degree(const Curve& curve) {
  const KnotVector knots = elevated_knots(curve.knots(), curve.is_closed());
  std::vector<Blend> blends = change_of_basis(curve.knots(), knots, curve.is_closed());
  if (are_sound(blends, curve))
    return from_blends(curve, knots, curve.is_closed(), std::move(blends));
  // Keeping an unclamped curve's outer knots lets reduction undo this exactly, but extrapolates.
  // Where that fails, repeating those knots too needs only convex combinations.
  const std::vector<double>& old = curve.knots().values();
  const std::vector<double> all_repeated = repeated_once_more(old, {old.front(), old.back()});
  return on_knots(curve, without_idle_functions(knots.degree(), all_repeated, curve.domain()),
                  false);
}

void check_part(Interval part, Interval domain, char letter) {
  check_in_domain(part.from, domain, letter);
  check_in_domain(part.to, domain, letter);
  if (part.from < part.to) return;
  throw Error(Fault::empty_domain,
              tr("the part runs from {0} = {1} to {0} = {2}; it must end after it starts", letter,
                 part.from, part.to));
}

// A knot repeated p + 1 times parts a curve, so the old knots beyond the part's ends can be
// dropped.
Refinement clamp_to(const Curve& curve, Interval part, std::span<const double> joints) {
  check_part(part, curve.domain());
  const int p = curve.degree();
  const std::vector<double>& old = curve.knots().values();
  std::vector<double> knots(std::upper_bound(old.begin(), old.end(), part.from),
                            std::lower_bound(old.begin(), old.end(), part.to));
  for (const double joint : joints) {
    if (!part.contains(joint)) {
      throw Error(Fault::outside_domain,
                  tr("the joint {} is outside the part [{}, {}]", joint, part.from, part.to));
    }
    const int missing_copies = std::max(p - curve.knots().multiplicity(joint), 0);
    knots.insert(knots.end(), missing_copies, joint);
  }
  knots.insert(knots.end(), p + 1, part.from);
  knots.insert(knots.end(), p + 1, part.to);
  std::sort(knots.begin(), knots.end());
  return on_knots(curve, KnotVector(p, std::move(knots)), false);
}

CurveDefinition without_empty_last_span(const Curve& curve) {
  CurveDefinition result = curve.definition();
  const int empty = curve.knots().function_count() - 1 - curve.knots().span_at(curve.domain().to);
  const auto rearrange = [&](auto& list) {
    if (list.empty()) return;
    if (curve.is_closed())
      std::rotate(list.begin(), list.end() - empty, list.end());
    else
      list.resize(list.size() - empty);
  };
  rearrange(result.points);
  rearrange(result.weights);
  result.knots.resize(result.knots.size() - empty);
  if (curve.is_closed()) result.knots.insert(result.knots.begin(), empty, curve.domain().from);
  return result;
}

void check_splittable(const Curve& curve, double u) {
  const Interval domain = curve.domain();
  if (!(u > domain.from && u < domain.to)) {
    throw Error(
        Fault::outside_domain,
        tr("u = {} is not strictly inside the domain [{}, {}], so there is nothing to split", u,
           domain.from, domain.to));
  }
}

std::array<CurveDefinition, 2> split(const Curve& curve, double u) {
  check_splittable(curve, u);
  const Interval domain = curve.domain();
  return {clamp_to(curve, {domain.from, u}).result, clamp_to(curve, {u, domain.to}).result};
}

std::vector<CurveDefinition> bezier_pieces(const Curve& curve) {
  std::vector<CurveDefinition> pieces;
  for (const int span : curve.knots().spans())
    pieces.push_back(clamp_to(curve, curve.knots().span_interval(span)).result);
  return pieces;
}

}  // namespace batten
