#include "batten/simplify.hpp"

#include <algorithm>
#include <cmath>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/refine.hpp"
#include "fit/banded.hpp"
#include "spline/measure/maximum.hpp"
#include "spline/messages.hpp"
#include "spline/refine/blossom.hpp"
#include "spline/refine/refine_parts.hpp"

// Refinement is linear: the fine points are Q = A P, where each row of A is a blend of the coarse
// points P. To go back is to find the P that minimises ‖A P − Q‖², from Aᵀ A P = Aᵀ Q. The shape
// stays as it is only where that leaves no residual.

namespace batten {
namespace {

/// The normal equations of `blends` for the points that are not `fixed`.
BandedSystem normal_equations(const std::vector<Blend>& blends, const std::vector<int>& fixed,
                              bool closed) {
  const int count = count_of(fixed);
  int reach = 0;
  for (const Blend& blend : blends) reach = std::max(reach, count_of(blend.shares) - 1);
  BandedSystem system(count, reach, closed);
  for (int j = 0; j < count; ++j) system.add(j, j, fixed[j]);
  for (const auto& [first, shares] : blends) {
    for (int i = 0; i < count_of(shares); ++i) {
      for (int j = 0; j < count_of(shares); ++j) {
        const int row = (first + i) % count;
        const int column = (first + j) % count;
        if (fixed[row] == 0 && fixed[column] == 0) system.add(row, column, shares[i] * shares[j]);
      }
    }
  }
  return system;
}

/// Moves the `points` that are not `fixed` until their `blends` come nearest to `targets`.
void settle_points(std::vector<Homogeneous>& points, const std::vector<int>& fixed,
                   const std::vector<Blend>& blends, const std::vector<Homogeneous>& targets,
                   bool closed) {
  const int count = count_of(points);
  const BandedSystem normal = normal_equations(blends, fixed, closed);
  // The normal equations square the condition number; solving again for the residual wins it back.
  // A right side has three coordinates, so the passes take x, y, z and then y, z, w in turn.
  constexpr int passes = 6;
  for (int pass = 0; pass < passes; ++pass) {
    BandedSystem system = normal;
    for (int i = 0; i < count_of(blends); ++i) {
      const auto& [first, shares] = blends[i];
      Homogeneous residual = targets[i];
      for (int j = 0; j < count_of(shares); ++j)
        residual -= shares[j] * points[(first + j) % count];
      for (int j = 0; j < count_of(shares); ++j) {
        if (fixed[(first + j) % count] == 0)
          system.right_side((first + j) % count) += shares[j] * residual.segment<3>(pass % 2);
      }
    }
    const std::optional<std::vector<Point>> moves = system.solve();
    if (!moves) throw Error(Fault::conflict, tr("these knots do not settle the new points"));
    for (int j = 0; j < count; ++j) points[j].segment<3>(pass % 2) += (*moves)[j];
  }
}

/// The points on `coarse` whose refinement to `fine` comes nearest, by least squares, to the points
/// that `curve` has there. A point that refinement only hands on is taken as it is, which keeps the
/// change local and a clamped end in place.
std::vector<Homogeneous> coarse_points(const Curve& curve, const KnotVector& fine,
                                       const KnotVector& coarse) {
  std::vector<Blend> blends = change_of_basis(coarse, fine, curve.is_closed());
  const int count = coarse.function_count() - (curve.is_closed() ? coarse.degree() : 0);
  std::vector<Homogeneous> targets;
  for (const Blend& given : change_of_basis(curve.knots(), fine, curve.is_closed()))
    targets.push_back(given.apply_to(curve));
  // The blend of a point that acts nowhere extrapolates wildly, and would drown the others.
  for (int i = count_of(blends) - 1; i >= 0 && !curve.is_closed(); --i) {
    if (fine.support(i).length() > 0) continue;
    blends.erase(blends.begin() + i);
    targets.erase(targets.begin() + i);
  }

  std::vector<Homogeneous> points(count, Homogeneous::Zero());
  std::vector<int> copies(count);
  for (int i = 0; i < count_of(blends); ++i) {
    const int j = blends[i].first % count;
    if (blends[i].shares.size() != 1) continue;
    ++copies[j];
    points[j] += (targets[i] - points[j]) / copies[j];  // The mean of its copies.
  }
  // Behind a repeated knot at the domain's end, a point acts nowhere, and nothing else settles it.
  for (int j = 0; j < count && !curve.is_closed(); ++j) {
    const bool is_before = coarse[j + coarse.degree() + 1] <= coarse.domain().from;
    if (!is_before && coarse[j] < coarse.domain().to) continue;
    points[j] = curve.homogeneous_point(is_before ? j : count_of(curve.points()) - count + j);
    copies[j] = 1;
  }
  settle_points(points, copies, blends, targets, curve.is_closed());
  if (!curve.is_rational()) {
    for (Homogeneous& point : points) point.w() = 1;
  }
  return points;
}

/// `curve` on the `coarse` knots. Both its own and those can be refined to `fine`.
Simplification onto(const Curve& curve, const KnotVector& fine, const KnotVector& coarse) {
  Simplification outcome{
      define_like(curve, coarse, curve.is_closed(), coarse_points(curve, fine, coarse))};
  const Curve result(outcome.result);
  for (const int span : curve.knots().spans()) {
    Interval interval = curve.knots().span_interval(span);
    interval.to = std::nextafter(interval.to, interval.from);  // The near side of a break.
    const auto gap = [&](double u) { return (de_boor(curve, u) - de_boor(result, u)).norm(); };
    outcome.deviation =
        std::max(outcome.deviation, find_maximum(gap, interval, 8 + 2 * curve.degree()).value);
  }
  const Bounds bounds = bounds_of(curve.points());
  outcome.is_exact = outcome.deviation <= 1e-11 * bounds.diagonal() + 1e-13 * bounds.magnitude();
  return outcome;
}

/// The same closed curve with its period begun one knot later.
Curve with_seam_moved_on(const Curve& curve) {
  CurveDefinition moved = curve.definition();
  moved.knots.push_back(moved.knots.back() + (moved.knots[1] - moved.knots[0]));
  moved.knots.erase(moved.knots.begin());
  std::rotate(moved.points.begin(), moved.points.begin() + 1, moved.points.end());
  if (!moved.weights.empty())
    std::rotate(moved.weights.begin(), moved.weights.begin() + 1, moved.weights.end());
  return Curve(moved);
}

/// The knots whose removal leaves the domain alone.
std::span<const double> inner_knots(const Curve& curve) {
  return std::span(curve.knots().values())
      .subspan(curve.degree() + 1, curve.knots().function_count() - curve.degree() - 1);
}

}  // namespace

double nearest_removable_knot(const Curve& curve, double u) {
  if (std::isnan(u)) throw Error(Fault::not_finite, tr("u is nan; it must be a number"));
  std::vector<double> knots(inner_knots(curve).begin(), inner_knots(curve).end());
  if (knots.empty())
    throw Error(Fault::knot_count, tr("this curve is a single span, with no knot to remove"));
  if (curve.is_closed()) knots.insert(knots.end(), {curve.domain().from, curve.domain().to});
  return *std::min_element(knots.begin(), knots.end(),
                           [&](double a, double b) { return std::abs(a - u) < std::abs(b - u); });
}

Simplification remove_knot(const Curve& curve, double u) {
  const double knot = nearest_removable_knot(curve, u);
  if (!(std::abs(knot - u) <= 1e-9 * curve.domain().length())) {
    throw Error(Fault::missing, tr("there is no knot to remove at {}; the nearest is {}", u, knot));
  }
  if (curve.is_closed() && curve.listed_count() <= std::max(curve.degree(), 2)) {
    throw Error(Fault::point_count, tr("a closed curve of degree {} needs all of its {} points",
                                       curve.degree(), curve.listed_count()));
  }
  const std::span<const double> inner = inner_knots(curve);
  auto found = std::find(inner.begin(), inner.end(), knot);
  if (found == inner.end()) {
    // It is a closed curve's seam, which may have a copy at the period's other end.
    const Interval domain = curve.domain();
    found = std::find(inner.begin(), inner.end(), knot == domain.from ? domain.to : domain.from);
    if (found == inner.end()) return remove_knot(with_seam_moved_on(curve), domain.to);
  }
  std::vector<double> listed = listed_knots(curve.knots(), curve.is_closed());
  const int first_inner = curve.is_closed() ? 1 : curve.degree() + 1;
  listed.erase(listed.begin() + first_inner + (found - inner.begin()));
  return onto(curve, curve.knots(),
              from_listed_knots(curve.degree(), std::move(listed), curve.is_closed()));
}

Simplification reduce_degree(const Curve& curve) {
  const int p = curve.degree();
  if (p < 2) throw Error(Fault::degree, tr("the degree is {}, and cannot be reduced below 1", p));
  const Interval domain = curve.domain();
  const bool closed = curve.is_closed();
  std::vector<double> knots;
  for (const DistinctKnot& run : distinct_knots(listed_knots(curve.knots(), closed))) {
    // A seam loses one copy in all, from the period's start if it can.
    const bool seam_done = closed && run.value == domain.to && curve.knots()[p + 1] == domain.from;
    const bool loses_one = run.multiplicity > 1 && domain.contains(run.value) && !seam_done;
    knots.insert(knots.end(), run.multiplicity - (loses_one ? 1 : 0), run.value);
  }
  const KnotVector coarse =
      closed ? KnotVector::periodic(p - 1, knots) : without_idle_functions(p - 1, knots, domain);
  return onto(curve, elevated_knots(coarse, closed), coarse);
}

}  // namespace batten
