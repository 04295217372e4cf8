#include "fit/cubic_spline.hpp"

#include "spline/error.hpp"

namespace batten {
namespace {

using Kind = EndCondition::Kind;

std::vector<double> knots_at_data(const Samples& samples, int degree) {
  if (samples.closed) return samples.t;
  std::vector<double> knots(samples.t.size() + 2 * static_cast<size_t>(degree), samples.t.back());
  std::fill_n(knots.begin(), degree, samples.t[0]);
  std::copy(samples.t.begin(), samples.t.end(), knots.begin() + degree);
  return knots;
}

/// The equation for an end's second derivative. `inward` is 1 at the start and −1 at the end.
void add_end_row(BandedSystem& system, const Samples& samples, const EndCondition& end, int inward,
                 bool other_is_not_a_knot) {
  const int n = samples.count();
  const int row = inward > 0 ? 0 : n - 1;
  const int interval = inward > 0 ? 0 : n - 2;
  const double h = samples.step(interval);
  if (end.kind == Kind::first_derivative) {
    system.add(row, row, 2);
    system.add(row, row + inward, 1);
    system.right_side(row) =
        6 * inward *
        (samples.slope(interval) - samples.derivative(end.value, 1, end.is_one_number)) / h;
  } else if (end.kind != Kind::not_a_knot || (n == 2 && other_is_not_a_knot)) {
    system.add(row, row, 1);
    if (end.kind == Kind::second_derivative)
      system.right_side(row) = samples.derivative(end.value, 2);
  } else if (n == 2 || (n == 3 && other_is_not_a_knot)) {
    // With no knot of its own to give up, the end piece is a parabola.
    system.add(row, row, 1);
    system.add(row, row + inward, -1);
  } else {
    const double next = samples.step(interval + inward);
    system.add(row, row, next / (h + next));
    system.add(row, row + inward, -1);
    system.add(row, row + 2 * inward, h / (h + next));
  }
}

}  // namespace

Fitted linear_spline(const Samples& samples) {
  return {{.degree = 1,
           .points = samples.points,
           .knots = knots_at_data(samples, 1),
           .closed = samples.closed}};
}

Fitted quadratic_spline(const Samples& samples, const FitDefinition& fit) {
  for (const std::optional<EndCondition>& end : {fit.start, fit.end}) {
    if (end && end->kind != Kind::first_derivative)
      throw Error(Fault::conflict, "a quadratic spline's end can only be given a first derivative");
  }
  if (fit.start && fit.end)
    throw Error(
        Fault::conflict,
        "a quadratic spline has room for a first derivative at one end only, and both are given");
  const int n = samples.count();
  const std::optional<EndCondition>& given = fit.end ? fit.end : fit.start;
  std::vector<Point> slopes(
      n, given ? samples.derivative(given->value, 1, given->is_one_number) : samples.slope(0));
  // A parabola's slopes at its two ends average to its chord's.
  for (int k = 0; k + 1 < n; ++k) {
    const int i = fit.end ? n - 2 - k : k;
    slopes[fit.end ? i : i + 1] = 2 * samples.slope(i) - slopes[fit.end ? i + 1 : i];
  }
  Fitted fitted{
      .curve = {.degree = 2, .points = {samples.points[0]}, .knots = knots_at_data(samples, 2)}};
  for (int i = 0; i + 1 < n; ++i)
    fitted.curve.points.emplace_back(samples.points[i] + samples.step(i) / 2 * slopes[i]);
  fitted.curve.points.push_back(samples.points.back());
  fitted.tangents = std::move(slopes);
  return fitted;
}

std::vector<Point> cubic_moments(const Samples& samples, const FitDefinition& fit,
                                 std::optional<SystemPicture>* picture) {
  const int n = samples.count();
  const EndCondition start = fit.start.value_or(EndCondition{});
  const EndCondition end = fit.end.value_or(EndCondition{});
  BandedSystem system(n, start.kind == Kind::not_a_knot || end.kind == Kind::not_a_knot ? 2 : 1,
                      samples.closed);
  // The first derivative is continuous at each inner knot.
  for (int i = samples.closed ? 0 : 1; i < samples.interval_count(); ++i) {
    const int before = i == 0 ? n - 1 : i - 1;
    const double reach = samples.step(before) + samples.step(i);
    system.add(i, before, samples.step(before) / reach);
    system.add(i, i, 2);
    system.add(i, i + 1 == n ? 0 : i + 1, samples.step(i) / reach);
    system.right_side(i) = 6 / reach * (samples.slope(i) - samples.slope(before));
  }
  if (!samples.closed) {
    add_end_row(system, samples, start, 1, end.kind == Kind::not_a_knot);
    add_end_row(system, samples, end, -1, start.kind == Kind::not_a_knot);
  }
  if (picture) *picture = system.picture();
  std::optional<std::vector<Point>> moments = system.solve();
  if (!moments)
    throw Error(Fault::too_large,
                "the spline bends too sharply to represent; some parameters are almost equal");
  return std::move(*moments);
}

CurveDefinition cubic_from_moments(const Samples& samples, const std::vector<Point>& moments) {
  const int n = samples.count();
  const int intervals = samples.interval_count();
  CurveDefinition curve{.degree = 3,
                        .points = std::vector<Point>(samples.closed ? n : n + 2),
                        .knots = knots_at_data(samples, 3),
                        .closed = samples.closed};
  if (!samples.closed) curve.points.front() = samples.points.front();
  if (!samples.closed) curve.points.back() = samples.points.back();
  // Each point is the blossom at a knot and its two neighbours.
  for (int i = 0; i < n; ++i) {
    const int before = i == 0 ? n - 1 : i - 1;
    const double left = before < intervals ? samples.step(before) : 0;
    const double right = i < intervals ? samples.step(i) : 0;
    // The longer interval gives the slope with less rounding.
    const Point slope =
        right >= left
            ? Point(samples.slope(i) -
                    right / 6 * (2 * moments[i] + moments[i + 1 == n ? 0 : i + 1]))
            : Point(samples.slope(before) + left / 6 * (2 * moments[i] + moments[before]));
    curve.points[samples.closed && i + 1 == n ? 0 : i + 1] =
        samples.points[i] + (right - left) / 3 * slope - left * right / 6 * moments[i];
  }
  return curve;
}

Fitted cubic_spline(const Samples& samples, const FitDefinition& fit) {
  if (samples.closed && samples.count() < 3)
    throw Error(Fault::point_count,
                "a closed cubic needs at least 3 different points; there are 2");
  Fitted fitted;
  fitted.curve = cubic_from_moments(samples, cubic_moments(samples, fit, &fitted.system));
  return fitted;
}

}  // namespace batten
