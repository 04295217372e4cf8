
#include "batten/queries.hpp"
#include "spline/chain.hpp"
#include "spline/messages.hpp"
#include "spline/query/meetings.hpp"

namespace batten {

// x(u) = X where the spline f = Σ N_i w_i (x_i − X) is zero, and so where the graph of f meets the
// axis. As a search for intersections, that finds touches and level stretches too.
std::vector<Interval> parameters_where(const Curve& curve, int axis, double value) {
  if (axis < 0 || axis > 2 || !is_usable(value))
    throw Error(Fault::outside_domain,
                tr("there is no coordinate {} with the value {}", axis, value));
  if (curve.degree() == 0)
    throw Error(Fault::degree,
                tr("a curve of degree 0 has only separate points; raise its degree"));
  const Interval domain = curve.domain();
  CurveDefinition graph = in_clamped_form(curve.definition());
  const std::vector<double> abscissae = greville_abscissae(KnotVector(graph.degree, graph.knots));
  const double rounding = 1e-14 * std::abs(value);
  double largest = 0;
  for (size_t i = 0; i < graph.points.size(); ++i) {
    const double gap = graph.points[i][axis] - value;
    const double weight = graph.weights.empty() ? 1 : graph.weights[i];
    graph.points[i] = {domain.ratio_of(abscissae[i]), std::abs(gap) > rounding ? weight * gap : 0,
                       0};
    largest = std::max(largest, std::abs(graph.points[i].y()));
  }
  if (largest == 0) return {domain};
  for (Point& point : graph.points) point.y() /= largest;
  graph.weights.clear();

  std::vector<Interval> found;
  for (const Intersection& one : find_meetings(
           Curve(graph), Curve(straight_link({0, 0, 0}, {1, 0, 0})), {.closeness = 1e-13}))
    found.push_back({one.u[0], one.u_end[0]});
  const bool has_seam_twice = found.size() > 1 && ends_meet(curve) &&
                              domain.ratio_of(found.front().from) < 1e-9 &&
                              domain.ratio_of(found.back().from) > 1 - 1e-9;
  if (has_seam_twice) found.pop_back();
  return found;
}

}  // namespace batten
