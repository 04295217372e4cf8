#include <fmt/format.h>

#include "exercises/problems/kinds.hpp"

namespace batten::exercises {
namespace {

/// Asks for Q_{index}, which is the old point before it under a new number.
Step renumbered_step(const RatioPoints& old_points, int index, const char* reason) {
  const RatioPoint& point = old_points[index - 1];
  Step step = point_step(fmt::format("Find ${}$.", symbol('Q', index)), point);
  step.working = fmt::format("{} So ${} = {} = {}$.", reason, symbol('Q', index),
                             symbol('P', index - 1), written(point));
  step.hint = "It needs no arithmetic: it is one of the old points.";
  if (index < count_of(old_points)) {
    step.mistakes = {{values_of(old_points[index]),
                      "There is one more point than before, so the later ones have new indices."}};
  }
  return step;
}

}  // namespace

/// Boehm: Q_i = (1 − α_i) P_{i−1} + α_i P_i for k − p < i ≤ k, with α_i = (u − u_i) / (u_{i+p} −
/// u_i).
Problem knot_insertion(Dice& dice, int degree) {
  const SplineAt spline = draw_spline(dice, degree);
  const int k = spline.span;
  const int first = k - degree + 1;
  Problem problem{Kind::insert_knot};
  problem.statement = fmt::format(
      "{} Insert the knot $u = {}$ once, without changing the curve.\n\n"
      R"(The new control points are $Q_i$. Those that are not old points are )"
      R"($Q_i = (1 - \alpha_i) P_{{i-1}} + \alpha_i P_i$.)",
      spline_statement(spline), written(spline.u));
  add_polygon(problem.picture, 'P', spline.points);
  problem.picture.knots = values_of(spline.knots);
  const CurveDefinition curve = curve_of(degree, spline.points, spline.knots);
  reveal_line(problem, curve, Role::result);
  problem.steps.push_back(span_step(spline));
  problem.steps.push_back(
      ratios_step(spline, first, degree,
                  fmt::format(R"(Find the {} ratios from $\alpha_{{{}}}$ to $\alpha_{{{}}}$.)",
                              degree, first, k)));
  RatioPoints made;
  for (int i = first; i <= k; ++i) {
    const Ratio ratio = spline.ratio(i, i + degree);
    made.push_back(blend(spline.points[i - 1], spline.points[i], ratio));
    problem.steps.push_back(blend_step(symbol('Q', i), {symbol('P', i - 1), spline.points[i - 1]},
                                       {symbol('P', i), spline.points[i]}, ratio));
    reveal_dot(problem, {symbol('Q', i), made.back()}, Role::found, 1);
  }
  reveal_line(problem, curve_of(1, made), Role::found, 1);
  problem.steps.push_back(renumbered_step(
      spline.points, k + 1, "The points after the new ones stay, and their indices go up by 1."));
  problem.document = document_of(curve, Algorithm::knot_insertion, value_of(spline.u));
  return problem;
}

/// Q_i = i/(n + 1) P_{i−1} + (1 − i/(n + 1)) P_i.
Problem degree_raising(Dice& dice, int degree) {
  const RatioPoints points = draw_polygon(dice, degree + 1);
  Problem problem{Kind::raise_degree};
  problem.statement = fmt::format(
      "A Bézier curve of degree $n = {}$ has the control points {}. Write the same curve with "
      "degree {}, and control points $Q_0, Q_1$ and so on.",
      degree, listed_points('P', points), degree + 1);
  add_polygon(problem.picture, 'P', points);
  reveal_line(problem, bezier_of(points), Role::result);

  Step count = number_step("How many control points will it have?", degree + 2);
  count.working = fmt::format("A Bézier curve of degree {} has ${} + 1 = {}$ control points.",
                              degree + 1, degree + 1, degree + 2);
  count.hint = "A Bézier curve has one more control point than its degree.";
  problem.steps.push_back(count);
  RatioPoints raised{points.front()};
  for (int i = 1; i <= degree; ++i) {
    const Ratio ratio = one - Ratio(i, degree + 1);
    raised.push_back(blend(points[i - 1], points[i], ratio));
    Step step = blend_step(symbol('Q', i), {symbol('P', i - 1), points[i - 1]},
                           {symbol('P', i), points[i]}, ratio);
    step.hint = R"(Here $Q_i = \frac{i}{n + 1} P_{i-1} + \frac{n + 1 - i}{n + 1} P_i$.)";
    step.mistakes.front().reply =
        R"(The two weights are the wrong way round: $\frac{i}{n + 1}$ goes with $P_{i-1}$.)";
    step.mistakes.push_back({values_of(blend(points[i], points[i - 1], {i, degree})),
                             "Divide by the new degree, $n + 1$, and not by $n$."});
    problem.steps.push_back(step);
    reveal_dot(problem, {symbol('Q', i), raised.back()}, Role::found, 1);
  }
  problem.steps.push_back(
      renumbered_step(points, degree + 1, "A Bézier curve ends at its last control point."));
  raised.push_back(points.back());
  reveal_line(problem, curve_of(1, raised), Role::found, 1);
  problem.document = document_of(bezier_of(points), Algorithm::degree_elevation, {});
  return problem;
}

}  // namespace batten::exercises
