
#include "batten/basis.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "spline/messages.hpp"

namespace batten {

std::vector<Point> derivatives(const Curve& curve, double u, int order) {
  if (order <= 0) return {de_boor(curve, u)};
  std::vector<Point> result = derivatives_on_span(curve, curve.knots().span_at(u), u, order);
  result[0] = de_boor(curve, u);  // To the last digit, whatever the order asked for.
  for (int k = 1; k <= order; ++k) {
    if (result[k].allFinite()) continue;
    throw Error(Fault::too_large, tr("derivative {} at u = {} is too large to represent", k, u));
  }
  return result;
}

std::vector<Point> derivatives_on_span(const Curve& curve, int span, double u, int order) {
  const int p = curve.degree();
  const std::vector<BasisValues> basis =
      basis_derivatives(curve.knots(), span, u, std::min(order, p));

  // Measuring from a point of the span keeps the digits of a curve that lies far from the origin.
  // The point with the largest share does the same for a curve pulled tight by a heavy weight.
  SpanPoints points = curve.span_points(span);
  int heaviest = 0;
  points.row(3).transpose().cwiseProduct(basis[0]).maxCoeff(&heaviest);
  const Point origin = curve.points()[span - p + heaviest];
  for (int j = 0; j <= p; ++j) {
    points.col(j) = lift(curve.points()[span - p + j] - origin, points(3, j));
  }

  // (A, w) is the homogeneous curve and its derivatives, which vanish past the degree.
  std::vector<Homogeneous> lifted(order + 1, Homogeneous::Zero());
  for (int k = 0; k < count_of(basis); ++k) lifted[k] = points.lazyProduct(basis[k]);

  // Leibniz's rule on A = w C gives C^(k) = (A^(k) − Σ binomial(k, i) w^(i) C^(k−i)) / w, summed
  // from i = 1. Of a polynomial curve, C is A.
  const Point offset = project(lifted[0]);
  std::vector<Point> result{origin + offset};
  for (int k = 1; k <= order; ++k) {
    Point value = lifted[k].head<3>();
    if (curve.is_rational()) {
      double binomial = 1;
      for (int i = 1; i <= std::min(k, p); ++i) {
        binomial = binomial * (k - i + 1) / i;
        value -= binomial * lifted[i].w() * (i == k ? offset : result[k - i]);
      }
      value /= lifted[0].w();
    }
    result.push_back(value);
  }
  return result;
}

}  // namespace batten
