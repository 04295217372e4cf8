#include "spline/de_boor.hpp"

namespace batten {

Point de_boor(const Curve& curve, double u, Trace* trace) {
  return de_boor_on_span(curve, curve.knots().span_at(u), u, trace);
}

Point de_boor_on_span(const Curve& curve, int k, double u, Trace* trace) {
  const KnotVector& knots = curve.knots();
  const int p = curve.degree();

  SpanPoints points = curve.span_points(k);
  if (trace) *trace = Trace::starting(curve, k, u, points, k - p);

  // P_i^r = (1 − α) P_(i−1)^(r−1) + α P_i^(r−1). Column j holds P_(k−p+r+j)^r.
  for (int r = 1; r <= p; ++r) {
    for (int j = 0; j <= p - r; ++j) {
      const int i = k - p + r + j;
      const double alpha = (u - knots[i]) / (knots[i + p + 1 - r] - knots[i]);
      points.col(j) = (1 - alpha) * points.col(j) + alpha * points.col(j + 1);
      if (trace) trace->record(r, i, points.col(j), alpha, i, i + p + 1 - r);
    }
  }
  return project(points.col(0));
}

}  // namespace batten
