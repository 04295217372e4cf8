#include "fit/interpolate/cubic_spline.hpp"

#include "batten/error.hpp"
#include "fit/interpolate/cubic_points.hpp"
#include "spline/fresh_memory.hpp"
#include "spline/lanes/lanes.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

using Kind = EndCondition::Kind;

std::vector<double> knots_at_data(const Samples& samples, int degree) {
  return samples.closed ? samples.t : clamped_knots_at(samples.t, degree);
}

// A cubic spline is settled by its moments Mᵢ = S″(tᵢ). Below, hᵢ is the length of interval i, and
// dᵢ the slope of its chord.

/// One equation for the second derivatives: the factors of those from two before its own to two
/// after.
struct MomentRow {
  std::array<double, 5> factors{};
  Point right_side = Point::Zero();

  double& at(int offset) { return factors[2 + offset]; }
};

/// The first derivative is continuous at an inner knot:
///   hᵢ₋₁ Mᵢ₋₁ + 2 (hᵢ₋₁ + hᵢ) Mᵢ + hᵢ Mᵢ₊₁ = 6 (dᵢ − dᵢ₋₁), here divided by hᵢ₋₁ + hᵢ.
MomentRow inner_row(const Samples& samples, int i) {
  const int before = i == 0 ? samples.count() - 1 : i - 1;
  const double over_reach = 1 / (samples.step(before) + samples.step(i));
  return {{0, samples.step(before) * over_reach, 2, samples.step(i) * over_reach, 0},
          6 * over_reach * (samples.slope(i) - samples.slope(before))};
}

/// `inward` is 1 at the start and −1 at the end.
MomentRow end_row(const Samples& samples, const EndCondition& end, int inward,
                  bool other_is_not_a_knot) {
  const int n = samples.count();
  const int interval = inward > 0 ? 0 : n - 2;
  const double h = samples.step(interval);
  MomentRow row;
  if (end.kind == Kind::first_derivative) {
    // 2 M₀ + M₁ = 6 (d₀ − S′(t₀)) / h₀
    row.at(0) = 2;
    row.at(inward) = 1;
    row.right_side =
        6 * inward *
        (samples.slope(interval) - samples.derivative(end.value, 1, end.is_one_number)) / h;
  } else if (end.kind != Kind::not_a_knot || (n == 2 && other_is_not_a_knot)) {
    // M₀ is given, or is 0.
    row.at(0) = 1;
    if (end.kind == Kind::second_derivative) row.right_side = samples.derivative(end.value, 2);
  } else if (n == 2 || (n == 3 && other_is_not_a_knot)) {
    // With no knot of its own to give up, the end piece is a parabola.
    row.at(0) = 1;
    row.at(inward) = -1;
  } else {
    // Not a knot: S‴ is continuous at t₁, so (M₁ − M₀) / h₀ = (M₂ − M₁) / h₁.
    const double next = samples.step(interval + inward);
    row.at(0) = next / (h + next);
    row.at(inward) = -1;
    row.at(2 * inward) = h / (h + next);
  }
  return row;
}

class MomentEquations {
 public:
  MomentEquations(const Samples& samples, const FitDefinition& fit)
      : samples_(samples),
        start_(fit.start.value_or(EndCondition{})),
        end_(fit.end.value_or(EndCondition{})) {}

  SystemPicture picture() const {
    SystemPicture result =
        banded(samples_.closed ? samples_.count()
                               : std::min(samples_.count(), SystemPicture::most_rows + 2))
            .picture();
    result.size = samples_.count();
    return result;
  }

  /// `work` is room for the solver, which the caller may put to another use afterwards.
  std::vector<Point> solve(std::vector<double>& work) const {
    std::optional<std::vector<Point>> moments =
        samples_.closed || reach() > 1 ? banded(samples_.count()).solve() : sweep(work);
    if (!moments)
      throw Error(
          Fault::too_large,
          tr("the spline bends too sharply to represent; some parameters are almost equal"));
    return std::move(*moments);
  }

 private:
  int reach() const {
    return start_.kind == Kind::not_a_knot || end_.kind == Kind::not_a_knot ? 2 : 1;
  }

  MomentRow row(int i) const {
    if (samples_.closed || (i > 0 && i + 1 < samples_.count())) return inner_row(samples_, i);
    return i == 0 ? end_row(samples_, start_, 1, end_.kind == Kind::not_a_knot)
                  : end_row(samples_, end_, -1, start_.kind == Kind::not_a_knot);
  }

  /// The first `size` equations.
  BandedSystem banded(int size) const {
    BandedSystem system(size, reach(), samples_.closed);
    for (int i = 0; i < size; ++i) {
      MomentRow equation = row(i);
      system.right_side(i) = equation.right_side;
      for (int offset = -2; offset <= 2; ++offset) {
        if (equation.at(offset) != 0 && (samples_.closed || i + offset < size))
          system.add(i, (i + offset + size) % size, equation.at(offset));
      }
    }
    return system;
  }

  /// Thomas's algorithm: with a dominant diagonal there is no need to pivot, or to store the
  /// system. For the rows aᵢ Mᵢ₋₁ + bᵢ Mᵢ + cᵢ Mᵢ₊₁ = rᵢ, it goes down with
  ///   c′ᵢ = cᵢ / (bᵢ − aᵢ c′ᵢ₋₁),  r′ᵢ = (rᵢ − aᵢ r′ᵢ₋₁) / (bᵢ − aᵢ c′ᵢ₋₁),
  /// and back up with Mᵢ = r′ᵢ − c′ᵢ Mᵢ₊₁. See en.wikipedia.org/wiki/Tridiagonal_matrix_algorithm.
  std::optional<std::vector<Point>> sweep(std::vector<double>& uppers) const {
    const int n = samples_.count();
    // With room for the control points and the knots, which take their places.
    std::vector<Point> moments;
    reserve_to_fill(moments, n + 2);
    reserve_to_fill(uppers, n + 6);
    moments.resize(n);
    uppers.resize(n);
    double upper = 0;
    Triple<double> moment{};
    const auto eliminate = [&](int i, double a, double b, double c, const Triple<double>& r) {
      const double over_pivot = 1 / (b - a * upper);
      upper = c * over_pivot;
      moment = (r - moment * a) * over_pivot;
      uppers[i] = upper;
      store_points(moment, &moments[i]);
    };
    const auto eliminate_end = [&](int i) {
      MomentRow end = row(i);
      eliminate(i, end.at(-1), end.at(0), end.at(1), Triple<double>::of(end.right_side));
    };
    const auto slope = [&](int i) {
      return (Triple<double>::of(samples_.points[i + 1]) - Triple<double>::of(samples_.points[i])) /
             samples_.step(i);
    };
    eliminate_end(0);
    // These are the rows of `inner_row`, but for its division, and with each slope found once.
    Triple<double> slope_before = slope(0);
    for (int i = 1; i + 1 < n; ++i) {
      const double before = samples_.step(i - 1);
      const double after = samples_.step(i);
      const Triple<double> slope_after = slope(i);
      eliminate(i, before, 2 * (before + after), after, (slope_after - slope_before) * 6);
      slope_before = slope_after;
    }
    eliminate_end(n - 1);
    for (int i = n - 2; i >= 0; --i) {
      moment = Triple<double>::of(moments[i]) - moment * uppers[i];
      store_points(moment, &moments[i]);
    }
    // Anything that is not finite has been carried along to here.
    return moments[0].allFinite() ? std::optional(std::move(moments)) : std::nullopt;
  }

  const Samples& samples_;
  EndCondition start_;
  EndCondition end_;
};

/// What `cubic_from_moments` gives for open samples, written over the moments.
std::vector<Point> open_cubic_points(const Samples& samples, std::vector<Point> moments) {
  const int last = samples.count() - 1;
  const auto beside = [&](int end, int next) {
    return cubic_point_beside_end(samples.t[next] - samples.t[end],
                                  {samples.points[end], samples.points[next]},
                                  {moments[end], moments[next]});
  };
  const Point second = beside(0, 1);
  const Point last_but_one = beside(last, last - 1);
  moments.insert(moments.end(), {last_but_one, samples.points[last]});
  write_inner_cubic_points(samples.t, samples.points.data(), moments.data(), moments.data());
  moments[0] = samples.points[0];
  moments[1] = second;
  return moments;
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
      throw Error(Fault::conflict,
                  tr("a quadratic spline's end can only be given a first derivative"));
  }
  if (fit.start && fit.end)
    throw Error(Fault::conflict, tr("a quadratic spline has room for a first derivative at one end "
                                    "only, and both are given"));
  const int n = samples.count();
  const std::optional<EndCondition>& given = fit.end ? fit.end : fit.start;
  std::vector<Point> slopes(
      n, given ? samples.derivative(given->value, 1, given->is_one_number) : samples.slope(0));
  // A parabola's slopes at its two ends average to its chord's.
  if (fit.end) {
    for (int i = n - 2; i >= 0; --i) slopes[i] = 2 * samples.slope(i) - slopes[i + 1];
  } else {
    for (int i = 0; i + 1 < n; ++i) slopes[i + 1] = 2 * samples.slope(i) - slopes[i];
  }
  Fitted fitted{
      .curve = {.degree = 2, .points = {samples.points[0]}, .knots = knots_at_data(samples, 2)}};
  for (int i = 0; i + 1 < n; ++i)
    fitted.curve.points.emplace_back(samples.points[i] + samples.step(i) / 2 * slopes[i]);
  fitted.curve.points.push_back(samples.points.back());
  fitted.tangents = std::move(slopes);
  return fitted;
}

std::vector<Point> cubic_moments(const Samples& samples, const FitDefinition& fit) {
  std::vector<double> work;
  return MomentEquations(samples, fit).solve(work);
}

CurveDefinition cubic_from_moments(const Samples& samples, const std::vector<Point>& moments) {
  const int n = samples.count();
  constexpr double sixth = 1.0 / 6;  // A product is quicker than a quotient.
  const int intervals = samples.interval_count();
  CurveDefinition curve{.degree = 3,
                        .points = std::vector<Point>(samples.closed ? n : n + 2),
                        .knots = knots_at_data(samples, 3),
                        .closed = samples.closed};
  if (!samples.closed) {
    curve.points.front() = samples.points.front();
    curve.points.back() = samples.points.back();
  }
  // Each point is the blossom at a knot and its two neighbours:
  //   Pᵢ₊₁ = S(tᵢ) + (hᵢ − hᵢ₋₁) S′(tᵢ) / 3 − hᵢ₋₁ hᵢ Mᵢ / 6.
  for (int i = 0; i < n; ++i) {
    const int before = i == 0 ? n - 1 : i - 1;
    const int after = i + 1 == n ? 0 : i + 1;
    const double left = before < intervals ? samples.step(before) : 0;
    const double right = i < intervals ? samples.step(i) : 0;
    // The longer interval gives the slope with less rounding.
    const Point slope =
        right >= left
            ? Point(samples.slope(i) - right * sixth * (2 * moments[i] + moments[after]))
            : Point(samples.slope(before) + left * sixth * (2 * moments[i] + moments[before]));
    curve.points[samples.closed ? after : i + 1] =
        samples.points[i] + (right - left) * 2 * sixth * slope - left * right * sixth * moments[i];
  }
  return curve;
}

Fitted cubic_spline(const Samples& samples, const FitDefinition& fit) {
  if (samples.closed && samples.count() < 3)
    throw Error(Fault::point_count,
                tr("a closed cubic needs at least 3 different points; there are 2"));
  const MomentEquations equations(samples, fit);
  Fitted fitted{.system = equations.picture()};
  std::vector<double> work;
  std::vector<Point> moments = equations.solve(work);
  if (samples.closed) {
    fitted.curve = cubic_from_moments(samples, moments);
  } else {
    fitted.curve = {.degree = 3,
                    .points = open_cubic_points(samples, std::move(moments)),
                    .knots = clamped_knots_at(samples.t, 3, std::move(work))};
  }
  return fitted;
}

}  // namespace batten
