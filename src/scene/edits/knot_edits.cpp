#include "scene/edits/knot_edits.hpp"

#include <algorithm>
#include <cmath>

#include "batten/detail/checks.hpp"
#include "batten/error.hpp"
#include "spline/exact/exact_refine.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

std::span<const double> domain_knots(const KnotVector& knots) {
  return std::span(knots.values())
      .subspan(knots.degree(), knots.function_count() - knots.degree() + 1);
}

/// Even knots of `style` for `curve`, placed like `old`.
std::vector<double> even_knots(const CurveDefinition& curve, KnotStyle style,
                               const KnotVector& old) {
  const int n = count_of(curve.points);
  if (style == KnotStyle::bezier) return {};
  if (style == KnotStyle::closed) return evenly_spaced(old.domain(), n + 1);
  if (style == KnotStyle::clamped)
    return KnotVector::clamped(curve.degree, n, old.domain()).values();
  const double step = (old.values().back() - old[0]) / (count_of(old.values()) - 1);
  return evenly_spaced({old[0], old[0] + step * (n + curve.degree)}, n + curve.degree + 1);
}

CurveDefinition elevated_bezier(const CurveDefinition& curve) {
  CurveDefinition elevated = elevate_degree_exactly(Curve(curve));
  if (curve.knots.empty()) elevated.knots.clear();
  return elevated;
}

/// The knot in the middle of point `index`'s support.
int knot_near_point(int index, int degree) { return index + (degree + 1) / 2; }

}  // namespace

KnotStyle knot_style(const CurveDefinition& curve) {
  if (curve.closed) return KnotStyle::closed;
  if (curve.knots.empty()) {
    return count_of(curve.points) == curve.degree + 1 ? KnotStyle::bezier : KnotStyle::clamped;
  }
  const std::vector<double>& knots = curve.knots;
  const int repeats = count_of(knots) - count_of(curve.points) == curve.degree + 1
                          ? curve.degree
                          : curve.degree - 1;
  if (knots.front() == knots[repeats] && knots.back() == knots.rbegin()[repeats])
    return KnotStyle::clamped;
  return is_evenly_spaced(knots) ? KnotStyle::uniform : KnotStyle::unclamped;
}

CurveDefinition with_knot_style(CurveDefinition curve, KnotStyle style) {
  const int n = count_of(curve.points);
  // A Bézier curve's degree only reflects its point count; as a B-spline it should have spans.
  if (knot_style(curve) == KnotStyle::bezier) curve.degree = std::min(curve.degree, 3);
  curve.degree = style == KnotStyle::bezier ? n - 1 : std::min(curve.degree, n - 1);
  curve.closed = style == KnotStyle::closed;
  curve.knots.clear();
  if (style == KnotStyle::clamped) curve.knots = KnotVector::clamped(curve.degree, n).values();
  if (style == KnotStyle::uniform || style == KnotStyle::unclamped) {
    curve.knots = KnotVector::uniform(curve.degree, n).values();
  }
  return curve;
}

int highest_degree(const CurveDefinition& curve) {
  const int n = count_of(curve.points);
  const KnotStyle style = knot_style(curve);
  const bool can_elevate =
      (style == KnotStyle::bezier || style == KnotStyle::clamped) && curve.degree == n - 1;
  return std::min(curve.closed || can_elevate ? n : n - 1, max_degree);
}

CurveDefinition with_degree(CurveDefinition curve, int degree) {
  check_degree(degree);
  if (degree == curve.degree) return curve;
  const bool is_one_span = !curve.closed && highest_degree(curve) == count_of(curve.points);
  if (is_one_span && degree > curve.degree) return with_degree(elevated_bezier(curve), degree);
  if (degree > highest_degree(curve)) {
    throw Error(Fault::point_count, tr("degree {} needs at least {} points; there are {}", degree,
                                       curve.closed ? degree : degree + 1, curve.points.size()));
  }
  KnotStyle style = knot_style(curve);

  const Curve old(curve);
  curve.degree = degree;
  // One period's knots do not depend on the degree, unless they repeat too often for the new one.
  const std::vector<DistinctKnot> runs = distinct_knots(old.knots().values());
  const auto too_many = [&](const DistinctKnot& run) { return run.multiplicity > degree + 1; };
  if (curve.closed && std::none_of(runs.begin(), runs.end(), too_many)) return curve;
  if (style == KnotStyle::bezier) style = KnotStyle::clamped;
  curve.knots = even_knots(curve, style, old.knots());
  return curve;
}

CurveDefinition with_knots_refitted(const CurveDefinition& before, CurveDefinition after,
                                    int index) {
  const Curve old(before);
  const KnotStyle style = knot_style(before);
  const int n = count_of(after.points);
  const int p = before.degree;
  after.degree = style == KnotStyle::bezier ? n - 1 : std::min(p, before.closed ? n : n - 1);
  const bool even = style != KnotStyle::unclamped && is_evenly_spaced(domain_knots(old.knots()));
  if (even || after.degree != p || std::abs(n - count_of(before.points)) != 1) {
    after.knots = even_knots(after, style, old.knots());
    return after;
  }

  const int near = knot_near_point(index, p);
  const int skipped = before.closed ? p : 0;  // A period starts at knot p of the whole vector.
  after.knots = old.listed_knots();
  if (n > count_of(before.points)) {
    const std::vector<int> spans = old.knots().spans();
    const int span = *std::lower_bound(spans.begin(), spans.end() - 1, near - 1);
    after.knots.insert(after.knots.begin() + span + 1 - skipped,
                       old.knots().span_interval(span).at(0.5));
  } else {
    const int interior = std::clamp(near, p + 1, old.knots().function_count() - 1);
    after.knots.erase(after.knots.begin() + interior - skipped);
  }
  return after;
}

}  // namespace batten
