#include "spline/exact/exact_spline.hpp"

#include <algorithm>

#include "spline/refine/blossom.hpp"

namespace batten {
namespace {

std::vector<Fraction> exact_knots(const SplineSpace& space, int first, int count) {
  std::vector<Fraction> knots(count);
  for (int i = 0; i < count; ++i) knots[i] = exact_knot(space, first + i);
  return knots;
}

/// The 2p knots on which a span's polynomials depend.
std::vector<Fraction> knots_round(const SplineSpace& space, int span) {
  return exact_knots(space, span - space.degree + 1, 2 * space.degree);
}

/// The share of each of a span's points in its blossom: Cox–de Boor with another u at each level.
/// Without rounding, the order of the arguments does not matter.
std::vector<Fraction> exact_blossom(std::span<const Fraction> knots,
                                    std::span<const Fraction> arguments) {
  const int p = count_of(arguments);
  std::vector<Fraction> shares(p + 1, 0);
  shares[0] = 1;
  for (int d = 1; d <= p; ++d) {
    for (int j = d - 1; j >= 0; --j) {
      if (shares[j].is_zero()) continue;
      const Fraction& from = knots[p - d + j];
      const Fraction passed_on = (arguments[d - 1] - from) / (knots[p + j] - from) * shares[j];
      shares[j + 1] = shares[j + 1] + passed_on;
      shares[j] = shares[j] - passed_on;
    }
  }
  return shares;
}

/// At p + 1 ascending arguments: the mean of the blossom with each left out in turn.
std::vector<Fraction> exact_elevated_blossom(std::span<const Fraction> knots,
                                             const std::vector<Fraction>& arguments) {
  const int count = count_of(arguments);
  std::vector<Fraction> sums(count, 0);
  std::vector<Fraction> shares;
  for (int left_out = 0; left_out < count; ++left_out) {
    if (left_out == 0 || !(arguments[left_out] - arguments[left_out - 1]).is_zero()) {
      std::vector<Fraction> others = arguments;
      others.erase(others.begin() + left_out);
      shares = exact_blossom(knots, others);
    }
    for (int j = 0; j < count; ++j) sums[j] = sums[j] + shares[j];
  }
  for (Fraction& sum : sums) sum = sum / count;
  return sums;
}

/// The blossom at the span's start, with one argument after another moved to its end.
std::vector<ExactPoint> exact_bezier_points(const SplineSpace& space, int span,
                                            std::span<const ExactPoint> acting) {
  const int p = space.degree;
  const std::vector<Fraction> knots = knots_round(space, span);
  std::vector<ExactPoint> points;
  for (int j = 0; j <= p; ++j) {
    std::vector<Fraction> arguments(p - j, exact_knot(space, span));
    arguments.resize(p, exact_knot(space, span + 1));
    points.push_back(exact_mean(acting, exact_blossom(knots, arguments)));
  }
  return points;
}

}  // namespace

Fraction ExactBlend::share_of(int point) const {
  return point >= first && point < first + count_of(shares) ? shares[point - first] : 0;
}

ExactPoint ExactBlend::apply_to(const Curve& curve) const {
  std::vector<ExactPoint> points(shares.size());
  for (int j = 0; j < count_of(shares); ++j) {
    if (!shares[j].is_zero()) points[j] = exact_point(curve, first + j);
  }
  return exact_mean(points, shares);
}

Fraction exact_knot(const SplineSpace& space, int index) {
  const int last = count_of(space.knots) - 1;
  const int start = space.wrapped_knots();
  const int end = last - start;
  index = std::clamp(index, 0, last);
  if (index >= start && index <= end) return Fraction::of(space.knots[index]);
  // A closed curve's wrapped knots were summed in doubles, so sum them again exactly.
  const Fraction period = Fraction::of(space.knots[end]) - Fraction::of(space.knots[start]);
  return index < start ? Fraction::of(space.knots[index + end - start]) - period
                       : Fraction::of(space.knots[index - end + start]) + period;
}

Fraction exact_ratio(const SplineSpace& space, int knot_from, int knot_to, const Fraction& u) {
  const Fraction from = exact_knot(space, knot_from);
  return (u - from) / (exact_knot(space, knot_to) - from);
}

ExactPoint exact_point(const Curve& curve, int index) {
  const Point& point = curve.points()[index];
  return {{Fraction::of(point.x()), Fraction::of(point.y()), Fraction::of(point.z())},
          curve.is_rational() ? Fraction::of(curve.weights()[index]) : 1};
}

ExactPoint exact_mean(std::span<const ExactPoint> points, std::span<const Fraction> shares) {
  const Fraction zero = 0;
  ExactPoint mean{{zero, zero, zero}, zero};
  for (size_t j = 0; j < points.size(); ++j) {
    if (shares[j].is_zero()) continue;
    const Fraction pull = shares[j] * points[j].weight;
    mean.weight = mean.weight + pull;
    for (int axis = 0; axis < 3; ++axis) {
      if (!points[j].place[axis].is_zero())
        mean.place[axis] = mean.place[axis] + pull * points[j].place[axis];
    }
  }
  for (Fraction& coordinate : mean.place) coordinate = coordinate / mean.weight;
  return mean;
}

std::vector<Fraction> exact_basis(const SplineSpace& space, int span, const Fraction& u,
                                  const Curve* curve) {
  const int p = space.degree;
  std::vector<Fraction> values =
      exact_blossom(knots_round(space, span), std::vector<Fraction>(p, u));
  if (!curve || !curve->is_rational()) return values;
  Fraction sum = 0;
  for (int j = 0; j <= p; ++j) {
    values[j] = values[j] * Fraction::of(curve->weights()[span - p + j]);
    sum = sum + values[j];
  }
  for (Fraction& value : values) value = value / sum;
  return values;
}

ExactBlend exact_insertion_blend(const Curve& curve, double u, int first) {
  if (curve.is_closed() && u == curve.domain().to) u = curve.domain().from;
  const Fraction alpha =
      exact_ratio(SplineSpace::of(curve), first + 1, first + 1 + curve.degree(), Fraction::of(u));
  return {first, {1 - alpha, alpha}};
}

ExactBlend exact_blend(const Curve& curve, const Curve& refined, int index) {
  const auto [point, span] =
      blossom_site(curve.knots(), refined.knots(), refined.is_closed(), index);
  const std::vector<Fraction> knots = knots_round(SplineSpace::of(curve), span);
  const std::vector<Fraction> arguments =
      exact_knots(SplineSpace::of(refined), point + 1, refined.degree());
  return {span - curve.degree(), refined.degree() == curve.degree()
                                     ? exact_blossom(knots, arguments)
                                     : exact_elevated_blossom(knots, arguments)};
}

std::vector<std::vector<ExactNode>> exact_levels(const SplineSpace& space, const Trace& trace,
                                                 std::span<const ExactPoint> acting) {
  std::vector<ExactPoint> points(acting.begin(), acting.end());
  if (!trace.starts_from_control_points) points = exact_bezier_points(space, trace.span, acting);
  std::vector<std::vector<ExactNode>> levels(trace.levels.size());
  for (const ExactPoint& point : points) levels[0].push_back({point, {}});
  for (int r = 1; r <= trace.degree(); ++r) {
    const Fraction u = Fraction::of(trace.parameter_of(r));
    for (int j = 0; j <= trace.degree() - r; ++j) {
      const TraceNode& node = trace.levels[r][j];
      const Fraction alpha = exact_ratio(space, node.knot_from, node.knot_to, u);
      points[j] = exact_mean(std::span(points).subspan(j, 2), std::array{1 - alpha, alpha});
      levels[r].push_back({points[j], alpha});
    }
  }
  return levels;
}

}  // namespace batten
