#include "fit/smooth/smoothing_solution.hpp"

#include "fit/interpolate/cubic_points.hpp"
#include "fit/interpolate/cubic_spline.hpp"
#include "fit/smooth/smoothing_sweep.hpp"
#include "spline/fresh_memory.hpp"

namespace batten {
namespace {

CurveDefinition open_smoothed_curve(const SmoothingSystem& system,
                                    std::span<const Point> extra_moments) {
  const Samples& data = system.data();
  const int n = data.count();
  CurveDefinition curve{.degree = 3, .knots = clamped_knots_at(data.t, 3)};
  reserve_to_fill(curve.points, n + 2);
  curve.points.resize(n + 2);
  SmoothingSweep<double> sweep(system, system.stiffness(), system.balance());
  const Point origin = data.points[0];
  const double scale = system.moment_scale();
  // Of a stretch, and of the two points after it, which complete its last control points.
  std::array<Point, SmoothingSweep<double>::stretch + 2> values;
  std::array<Point, SmoothingSweep<double>::stretch + 2> moments;
  while (sweep.back()) {
    const int first = sweep.first();
    const int count = count_of(sweep.rows());
    const int known = std::min(count + 2, n - first);
    for (int k = count; k < known; ++k) {
      values[k] = values[k - count];
      moments[k] = moments[k - count];
    }
    for (int k = 0; k < count; ++k) {
      values[k] = origin + Point(sweep.rows()[k].value.data());
      moments[k] = scale * Point(sweep.rows()[k].moment.data());
      if (!extra_moments.empty()) moments[k] += extra_moments[first + k];
    }
    write_inner_cubic_points(std::span(data.t).subspan(first, known), values.data(), moments.data(),
                             &curve.points[first]);
    if (known > 1 && first + known == n) {
      curve.points[n + 1] = values[known - 1];
      curve.points[n] =
          cubic_point_beside_end(-data.step(n - 2), {values[known - 1], values[known - 2]},
                                 {moments[known - 1], moments[known - 2]});
    }
  }
  curve.points[0] = values[0];
  curve.points[1] =
      cubic_point_beside_end(data.step(0), {values[0], values[1]}, {moments[0], moments[1]});
  return curve;
}

SmoothingBracket open_bracket_of(const SmoothingSystem& below, const SmoothingSystem& above) {
  const Samples& data = below.data();
  SmoothingSweep<NumberPair> sweep(below, {below.stiffness(), above.stiffness()},
                                   {below.balance(), above.balance()});
  SmoothingBracket result{.log_determinant_rise =
                              below.free_count() * std::log(above.balance() / below.balance())};
  while (sweep.back()) {
    // The two pivots are so alike that a stretch's product of their ratios needs one logarithm.
    double ratio = 1;
    for (int i = sweep.first(); const auto& row : sweep.rows()) {
      ratio *= row.determinant[1] * row.over_determinant[0];
      double square = 0;
      for (int axis = sweep.axes()[0]; axis < sweep.axes()[1]; ++axis) {
        const double miss =
            row.value[axis].sum() / 2 - (data.points[i][axis] - data.points[0][axis]);
        square += miss * miss;
      }
      if (below.share(i) > 0) result.squares += square / below.share(i);
      ++i;
    }
    result.log_determinant_rise += std::log(std::abs(ratio));
  }
  return result;
}

}  // namespace

CurveDefinition smoothed_curve(const SmoothingSystem& system,
                               std::span<const Point> extra_moments) {
  if (!system.data().closed) return open_smoothed_curve(system, extra_moments);
  SmoothingSystem::Solution solution = system.solve();
  return cubic_from_moments(
      {.points = std::move(solution.values), .t = system.data().t, .closed = true},
      solution.moments);
}

SmoothingBracket bracket_of(const SmoothingSystem& below, const SmoothingSystem& above) {
  const Samples& data = below.data();
  if (!data.closed) return open_bracket_of(below, above);
  const SmoothingSystem::Solution low = below.solve(true);
  const SmoothingSystem::Solution high = above.solve(true);
  SmoothingBracket result{.log_determinant_rise = high.log_determinant - low.log_determinant};
  for (int i = 0; i < data.count(); ++i) {
    if (below.share(i) > 0)
      result.squares +=
          ((low.values[i] + high.values[i]) / 2 - data.points[i]).squaredNorm() / below.share(i);
  }
  return result;
}

}  // namespace batten
