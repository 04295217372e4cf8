
#include <algorithm>

#include "batten/error.hpp"
#include "batten/refine.hpp"
#include "spline/messages.hpp"
#include "spline/refine/refine_parts.hpp"

namespace batten {
namespace {

/// (1 − α) P_(i−1) + α P_i. At an end of the leg it is that one point, which keeps every digit.
Blend point_on_leg(int i, double alpha) {
  if (alpha == 0) return {i - 1, {1}};
  if (alpha == 1) return {i, {1}};
  return {i - 1, {1 - alpha, alpha}};
}

/// Boehm's algorithm: the new point Q_i, when the knot u goes into span k. The p legs between the
/// points that act on that span are each cut once, and the other points stay:
///
///   Q_i = P_i                        for i ≤ k − p,
///   Q_i = (1 − α) P_(i−1) + α P_i    for k − p < i ≤ k, where α = (u − u_i) / (u_(i+p) − u_i),
///   Q_i = P_(i−1)                    for i > k.
///
/// Shene's notes draw it:
/// https://pages.mtu.edu/~shene/COURSES/cs3621/NOTES/spline/B-spline/single-insertion.html
Blend boehm_point(const KnotVector& knots, int k, double u, int i) {
  const int p = knots.degree();
  if (i <= k - p) return {i, {1}};
  if (i > k) return {i - 1, {1}};
  const double alpha = (u - knots[i]) / (knots[i + p] - knots[i]);
  return point_on_leg(i, alpha);
}

Refinement inserted_in_open(const Curve& curve, int k, double u) {
  const int n = count_of(curve.points());
  std::vector<Blend> blends(n + 1);
  for (int i = 0; i <= n; ++i) blends[i] = boehm_point(curve.knots(), k, u, i);

  std::vector<double> knots = curve.knots().values();
  knots.insert(knots.begin() + k + 1, u);
  return from_blends(curve, KnotVector(curve.degree(), std::move(knots)), false, std::move(blends));
}

/// The knot goes into every period. So the n + 1 new points are taken once round from the first leg
/// that is cut, which stops short of the next period's cuts, and their indices wrap.
Refinement inserted_in_closed(const Curve& curve, int k, double u) {
  const int p = curve.degree();
  const int n = curve.listed_count();
  const int first_cut = k - p + 1;
  std::vector<Blend> blends(n + 1);
  for (int i = first_cut; i <= first_cut + n; ++i) {
    Blend blend = boehm_point(curve.knots(), k, u, i);
    // A point that stays can lie past those that the curve holds written out.
    if (blend.shares.size() == 1) blend.first = curve.listed_index(blend.first);
    blends[i % (n + 1)] = std::move(blend);
  }

  std::vector<double> period = curve.listed_knots();
  period.insert(period.begin() + k + 1 - p, u);
  return from_blends(curve, KnotVector::periodic(p, period), true, std::move(blends));
}

}  // namespace

Refinement insert_knot(const Curve& curve, double u) {
  // The two ends of a period are one knot.
  if (curve.is_closed() && u == curve.domain().to) u = curve.domain().from;
  const int p = curve.degree();
  const int k = curve.knots().span_at(u);
  if (curve.knots().multiplicity(u) > p) {
    throw Error(
        Fault::knot_multiplicity,
        tr("the knot {} already has multiplicity {}, the most that degree {} allows", u, p + 1, p));
  }
  return curve.is_closed() ? inserted_in_closed(curve, k, u) : inserted_in_open(curve, k, u);
}

}  // namespace batten
