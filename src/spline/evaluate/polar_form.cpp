#include "spline/evaluate/polar_form.hpp"

#include <numeric>

#include "batten/queries.hpp"
#include "spline/messages.hpp"

namespace batten {

// De Boor's algorithm, with an argument of its own in each round. Point i of round r is
// b(u_(i+1), …, u_(i+p−r), t_1, …, t_r). See Ramshaw, "Blossoms are polar forms" (1989).
Point blossom_on_span(const Curve& curve, int span, std::span<const double> arguments,
                      Trace* trace) {
  const int p = curve.degree();
  if (count_of(arguments) != p)
    throw Error(
        Fault::point_count,
        tr("the blossom of degree {0} takes {0} arguments; there are {1}", p, arguments.size()));
  const KnotVector& knots = curve.knots();
  SpanPoints points = curve.span_points(span);
  if (trace) {
    *trace = Trace::starting(curve, span, knots[span], points, span - p);
    trace->arguments.assign(arguments.begin(), arguments.end());
  }
  for (int r = 1; r <= p; ++r) {
    for (int j = 0; j <= p - r; ++j) {
      const int i = span - p + r + j;
      const double alpha = (arguments[r - 1] - knots[i]) / (knots[i + p + 1 - r] - knots[i]);
      points.col(j) = (1 - alpha) * points.col(j) + alpha * points.col(j + 1);
      if (trace) trace->record(r, i, points.col(j), alpha, i, i + p + 1 - r);
    }
  }
  Point point = project(points.col(0));
  if (!is_usable(point))
    throw Error(Fault::too_large, tr("the blossom is at infinity for these arguments"));
  return point;
}

double mean_of_arguments(std::span<const double> arguments) {
  const auto [least, most] = std::minmax_element(arguments.begin(), arguments.end());
  return Interval{*least, *most}.clamp(std::accumulate(arguments.begin(), arguments.end(), 0.0) /
                                       count_of(arguments));
}

Point blossom(const Curve& curve, std::span<const double> arguments) {
  const Interval domain = curve.domain();
  const double mean = arguments.empty() ? domain.from : mean_of_arguments(arguments);
  if (!domain.contains(mean))
    throw Error(Fault::outside_domain, tr("the arguments’ mean, {}, is outside the domain [{}, {}]",
                                          mean, domain.from, domain.to));
  return blossom_on_span(curve, curve.knots().span_at(mean), arguments);
}

}  // namespace batten
