#include "fit/interpolate/local.hpp"

namespace batten {
namespace {

/// A clamped cubic whose ends meet with one derivative, as a closed one.
CurveDefinition closed_c1_cubic(CurveDefinition curve) {
  curve.closed = true;
  curve.points.pop_back();
  curve.points[0] = curve.points.back();
  curve.points.pop_back();
  curve.knots = {curve.knots.begin() + 3, curve.knots.end() - 2};
  return curve;
}

/// Gives each arc an interval in proportion to its speed, which makes unit tangents C¹.
std::vector<double> reparametrise_evenly(std::vector<Arc>& arcs, Interval domain) {
  std::vector<double> t{0};
  for (const Arc& arc : arcs) t.push_back(t.back() + (arc.points[1] - arc.points[0]).norm());
  const double total = t.back();
  for (double& value : t) value = domain.at(value / total);
  for (size_t i = 0; i < arcs.size(); ++i) arcs[i].part = {t[i], t[i + 1]};
  return t;
}

}  // namespace

std::vector<Arc> WeightDrift::next_arcs(const Hermite& ends, bool conic) const {
  std::vector<Arc> arcs = graph_quadratic_arcs(ends, conic);
  WeightDrift after = *this;
  after.add(arcs[0]);
  const bool stays_in_range = after.product_ > 1e-30 && after.product_ < 1e30;
  return stays_in_range ? arcs : graph_quadratic_arcs(ends, false);
}

void WeightDrift::add(const Arc& arc) {
  if (!arc.weights.empty()) product_ *= arc.weights.back() / arc.weights.front();
}

Hermite ends_of(const Samples& samples, const IntervalTangents& tangents, int first, int last) {
  return {samples.points[first],
          tangents.leaving[first],
          samples.after(last - 1),
          tangents.arriving[last - 1],
          {samples.t[first], samples.t[last]}};
}

Arc even_speed_cubic(const Hermite& ends) {
  const Point chord = ends.to - ends.from;
  const Point sum = ends.leaving + ends.arriving;
  // The positive root of (16 − ‖sum‖²) s² + 12 (chord · sum) s − 36 ‖chord‖² = 0.
  const double a = 16 - sum.squaredNorm();
  const double half_b = 6 * chord.dot(sum);
  const double speed = (std::sqrt(half_b * half_b + 36 * a * chord.squaredNorm()) - half_b) / a;
  return {{ends.from, ends.from + speed / 3 * ends.leaving, ends.to - speed / 3 * ends.arriving,
           ends.to},
          {},
          ends.part};
}

Fitted hermite_spline(const Samples& samples, std::vector<Point> tangents) {
  std::vector<Arc> arcs;
  for (int i = 0; i < samples.interval_count(); ++i) {
    arcs.push_back(hermite_cubic({samples.points[i],
                                  tangents[i],
                                  samples.after(i),
                                  tangents[(i + 1) % samples.count()],
                                  {samples.t[i], samples.t[i + 1]}}));
    arcs.back().is_c1 = i > 0;
  }
  return {.curve = samples.closed ? closed_c1_cubic(joined_arcs(arcs)) : joined_arcs(arcs),
          .tangents = std::move(tangents)};
}

namespace {

std::vector<Point> catmull_rom_tangents(const Samples& samples, std::optional<double> tension) {
  const int intervals = samples.interval_count();
  std::vector<Point> tangents;
  for (int i = 0; i < samples.count(); ++i) {
    // An open end has one chord, which stands for both.
    const int before_start = samples.closed ? intervals - 1 : 0;
    const int before = i > 0 ? i - 1 : before_start;
    const int after = std::min(i, intervals - 1);
    // The slope between the neighbours leans to the longer chord, and Bessel's to the shorter.
    const double share_of_after =
        samples.step(tension ? before : after) / (samples.step(before) + samples.step(after));
    tangents.emplace_back((1 - tension.value_or(0)) *
                          mix(samples.slope(before), samples.slope(after), share_of_after));
  }
  return tangents;
}

}  // namespace

Fitted catmull_rom(const Samples& samples, std::optional<double> tension) {
  return hermite_spline(samples, catmull_rom_tangents(samples, tension));
}

Fitted given_hermite_spline(const Samples& samples, const FitDefinition& fit) {
  std::vector<Point> tangents = catmull_rom_tangents(samples, 0);
  // Of rows that stand for one point, the first that has a derivative decides.
  for (int row = count_of(fit.derivatives) - 1; row >= 0; --row) {
    if (const std::optional<Point>& given = fit.derivatives[row])
      tangents[samples.of_row[row] % samples.count()] = samples.derivative(*given, 1);
  }
  return hermite_spline(samples, std::move(tangents));
}

Fitted local_interpolation(const Samples& samples, const FitDefinition& fit) {
  const bool conic = fit.method == Method::local_conic;
  const IntervalTangents tangents = estimate_tangents(samples, fit, conic);
  std::vector<Arc> arcs;
  WeightDrift drift;
  for (int i = 0; i < samples.interval_count(); ++i) {
    const Hermite ends = ends_of(samples, tangents, i, i + 1);
    if (fit.method == Method::local_cubic) {
      arcs.push_back(samples.is_graph ? hermite_cubic(ends) : even_speed_cubic(ends));
      arcs.back().is_c1 = i > 0 && !tangents.is_corner(i);
      continue;
    }
    std::vector<Arc> pieces =
        samples.is_graph ? drift.next_arcs(ends, conic) : quadratic_arcs(ends, conic);
    drift.add(pieces[0]);
    arcs.insert(arcs.end(), pieces.begin(), pieces.end());
  }
  Fitted fitted{.tangents = tangents.leaving};
  if (!samples.closed) fitted.tangents.push_back(tangents.arriving.back());
  if (fit.method == Method::local_cubic && !samples.is_graph)
    fitted.parameters = reparametrise_evenly(arcs, samples.domain());
  fitted.curve = joined_arcs(arcs);
  if (fit.method == Method::local_cubic && samples.closed && !tangents.is_corner(0))
    fitted.curve = closed_c1_cubic(std::move(fitted.curve));
  return fitted;
}

}  // namespace batten
