#include <fmt/format.h>

#include "exercises/problems/kinds.hpp"
#include "spline/messages.hpp"

namespace batten::exercises {
namespace {

/// Asks for Q_{index}, which is the old point before it under a new number.
Step renumbered_step(const Notation& notation, const RatioPoints& old_points, int index,
                     const char* reason) {
  const RatioPoint& point = old_points[index - 1];
  Step step = point_step(tr("Find ${}$.", symbol(notation, 'Q', index)), point);
  step.working = tr("{} So ${} = {} = {}$.", reason, symbol(notation, 'Q', index),
                    symbol(notation, 'P', index - 1), written(point));
  step.hint = tr("It needs no arithmetic: it is one of the old points.");
  if (index < count_of(old_points)) {
    step.mistakes = {
        {values_of(old_points[index]),
         tr("There is one more point than before, so the later ones have new indices.")}};
  }
  return step;
}

Step raised_count_step(const Notation& notation, int degree) {
  Step step = number_step(tr("How many control points will it have?"), degree + 2);
  if (notation.by_order) {
    step.working = tr("A Bézier curve of order {0} has ${0}$ control points.", degree + 2);
    step.hint = tr("A Bézier curve has as many control points as its order.");
  } else {
    step.working = tr("A Bézier curve of degree {0} has ${0} + 1 = {1}$ control points.",
                      degree + 1, degree + 2);
    step.hint = tr("A Bézier curve has one more control point than its degree.");
  }
  return step;
}

/// The weights of P_{i−1} and P_i in Q_i, as LaTeX.
std::pair<const char*, const char*> raising_weights(const Notation& notation) {
  const bool is_from_one = notation.first_index == 1;
  if (notation.by_order && is_from_one) return {R"(\frac{i - 1}{k})", R"(\frac{k + 1 - i}{k})"};
  if (notation.by_order) return {R"(\frac{i}{k})", R"(\frac{k - i}{k})"};
  if (is_from_one) return {R"(\frac{i - 1}{n + 1})", R"(\frac{n + 2 - i}{n + 1})"};
  return {R"(\frac{i}{n + 1})", R"(\frac{n + 1 - i}{n + 1})"};
}

}  // namespace

/// Boehm: Q_i = (1 − α_i) P_{i−1} + α_i P_i for k − p < i ≤ k, with α_i = (u − u_i) / (u_{i+p} −
/// u_i).
Problem knot_insertion(const Notation& notation, Dice& dice, int degree) {
  const SplineAt spline = draw_spline(dice, degree);
  const int k = spline.span;
  const int first = k - degree + 1;
  Problem problem{Kind::insert_knot};
  problem.statement = tr(
      "{} Insert the knot $u = {}$ once, without changing the curve.\n\nThe new control points are "
      "$Q_i$. Those that are not old points are $Q_i = (1 - \\alpha_i) P_{{i-1}} + \\alpha_i P_i$.",
      spline_statement(notation, spline), written(spline.u));
  add_polygon(notation, problem.picture, 'P', spline.points);
  problem.picture.knots = values_of(spline.knots);
  const CurveDefinition curve = curve_of(degree, spline.points, spline.knots);
  reveal_line(problem, curve, Role::result);
  problem.steps.push_back(span_step(notation, spline));
  problem.steps.push_back(
      ratios_step(notation, spline, first, degree,
                  tr(R"(Find the {} ratios from $\alpha_{{{}}}$ to $\alpha_{{{}}}$.)", degree,
                     notation.shown_index(first), notation.shown_index(k))));
  RatioPoints made;
  for (int i = first; i <= k; ++i) {
    const Ratio ratio = spline.ratio(i, i + degree);
    made.push_back(blend(spline.points[i - 1], spline.points[i], ratio));
    problem.steps.push_back(blend_step(symbol(notation, 'Q', i),
                                       {symbol(notation, 'P', i - 1), spline.points[i - 1]},
                                       {symbol(notation, 'P', i), spline.points[i]}, ratio));
    reveal_dot(problem, {symbol(notation, 'Q', i), made.back()}, Role::found, 1);
  }
  reveal_line(problem, curve_of(1, made), Role::found, 1);
  problem.steps.push_back(
      renumbered_step(notation, spline.points, k + 1,
                      tr("The points after the new ones stay, and their indices go up by 1.")));
  problem.document = document_of(curve, Algorithm::knot_insertion, value_of(spline.u));
  return problem;
}

/// Q_i = i/(n + 1) P_{i−1} + (1 − i/(n + 1)) P_i.
Problem degree_raising(const Notation& notation, Dice& dice, int degree) {
  const RatioPoints points = draw_polygon(dice, degree + 1);
  Problem problem{Kind::raise_degree};
  const char* const statement =
      notation.by_order ? tr_later(
                              "A Bézier curve of order $k = {}$ has the control points {}. Write "
                              "the same curve with {}, and control points ${}, {}$ and so on.")
                        : tr_later(
                              "A Bézier curve of degree $n = {}$ has the control points {}. Write "
                              "the same curve with {}, and control points ${}, {}$ and so on.");
  problem.statement = tr(fmt::runtime(statement), notation.shown_degree(degree),
                         listed_points(notation, 'P', points), degree_name(degree + 1, notation),
                         symbol(notation, 'Q', 0), symbol(notation, 'Q', 1));
  add_polygon(notation, problem.picture, 'P', points);
  reveal_line(problem, bezier_of(points), Role::result);

  problem.steps.push_back(raised_count_step(notation, degree));
  const auto [earlier, later] = raising_weights(notation);
  RatioPoints raised{points.front()};
  for (int i = 1; i <= degree; ++i) {
    const Ratio ratio = one - Ratio(i, degree + 1);
    raised.push_back(blend(points[i - 1], points[i], ratio));
    Step step = blend_step(symbol(notation, 'Q', i), {symbol(notation, 'P', i - 1), points[i - 1]},
                           {symbol(notation, 'P', i), points[i]}, ratio);
    step.hint = tr("Here $Q_i = {} P_{{i-1}} + {} P_i$.", earlier, later);
    step.mistakes.front().reply =
        tr("The two weights are the wrong way round: ${}$ goes with $P_{{i-1}}$.", earlier);
    step.mistakes.push_back({values_of(blend(points[i], points[i - 1], {i, degree})),
                             notation.by_order
                                 ? tr("Divide by the old order, $k$, and not by $k - 1$.")
                                 : tr("Divide by the new degree, $n + 1$, and not by $n$.")});
    problem.steps.push_back(step);
    reveal_dot(problem, {symbol(notation, 'Q', i), raised.back()}, Role::found, 1);
  }
  problem.steps.push_back(renumbered_step(notation, points, degree + 1,
                                          tr("A Bézier curve ends at its last control point.")));
  raised.push_back(points.back());
  reveal_line(problem, curve_of(1, raised), Role::found, 1);
  problem.document = document_of(bezier_of(points), Algorithm::degree_elevation, {});
  return problem;
}

}  // namespace batten::exercises
