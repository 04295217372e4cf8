
#include "exercises/problems/kinds.hpp"
#include "spline/messages.hpp"

namespace batten::exercises {
namespace {

/// Adds the step that finds a point of a round, and draws it when found.
RatioPoint add_blend(const Notation& notation, Problem& problem, int index, int round,
                     const NamedPoint& from, const NamedPoint& to, const Ratio& ratio,
                     bool is_last) {
  const NamedPoint found{symbol(notation, 'P', index, round), blend(from.at, to.at, ratio)};
  problem.steps.push_back(blend_step(found.symbol, from, to, ratio));
  if (is_last) {
    problem.steps.back().question = tr("Find ${}$, which is the point on the curve.", found.symbol);
  }
  reveal_dot(problem, found, is_last ? Role::result : Role::found, round);
  return found.at;
}

/// P_i^r = (1 − α_i) P_{i−1}^{r−1} + α_i P_i^{r−1}, with α_i = (u − u_i) / (u_{i+p+1−r} − u_i).
Problem de_boor_problem(const Notation& notation, const SplineAt& spline) {
  const int p = spline.degree;
  const int k = spline.span;
  Problem problem{Kind::evaluate_spline};
  problem.statement =
      tr("{} Find $C({})$ by de Boor’s algorithm.\n\nRound $r$ makes $P_i^r = (1 - \\alpha_i) "
         "P_{{i-1}}^{{r-1}} + \\alpha_i P_i^{{r-1}}$, where round 0 is the control points.",
         spline_statement(notation, spline), written(spline.u));
  add_polygon(notation, problem.picture, 'P', spline.points);
  problem.picture.knots = values_of(spline.knots);
  problem.steps.push_back(span_step(notation, spline));
  RatioPoints before = spline.points;
  for (int r = 1; r <= p; ++r) {
    const int first = k - p + r;
    const std::string question =
        r == p ? tr(R"(Find the ratio $\alpha_{{{}}}$ of round {}.)", notation.shown_index(k), r)
               : tr(R"(Find the {} ratios of round {}, from $\alpha_{{{}}}$ to $\alpha_{{{}}}$.)",
                    k - first + 1, r, notation.shown_index(first), notation.shown_index(k));
    problem.steps.push_back(ratios_step(notation, spline, first, p + 1 - r, question));
    RatioPoints after = before;
    for (int i = first; i <= k; ++i) {
      after[i] = add_blend(
          notation, problem, i, r, {symbol(notation, 'P', i - 1, r - 1), before[i - 1]},
          {symbol(notation, 'P', i, r - 1), before[i]}, spline.ratio(i, i + p + 1 - r), r == p);
      if (i > first) reveal_line(problem, curve_of(1, {after[i - 1], after[i]}), Role::found, r);
    }
    before = after;
  }
  const CurveDefinition curve = curve_of(p, spline.points, spline.knots);
  reveal_line(problem, curve, Role::result);
  problem.document = document_of(curve, Algorithm::de_boor, value_of(spline.u));
  return problem;
}

/// The largest denominator among the points of de Boor's triangle.
int64_t hardest_denominator(const SplineAt& spline) {
  RatioPoints points = spline.points;
  int64_t hardest = 1;
  for (int r = 1; r <= spline.degree; ++r) {
    for (int i = spline.span; i >= spline.span - spline.degree + r; --i) {
      points[i] = blend(points[i - 1], points[i], spline.ratio(i, i + spline.degree + 1 - r));
      hardest = std::max(hardest, denominator_of({points[i].x, points[i].y}));
    }
  }
  return hardest;
}

}  // namespace

/// P_i^r = (1 − u) P_i^{r−1} + u P_{i+1}^{r−1}.
Problem bezier_evaluation(const Notation& notation, Dice& dice, int degree) {
  const RatioPoints points = draw_polygon(dice, degree + 1);
  const Ratio u = degree == 2 ? dice.one_of<Ratio>({{1, 3}, {2, 3}, {1, 4}, {3, 4}})
                              : dice.one_of<Ratio>({{1, 3}, {2, 3}});
  Problem problem{Kind::evaluate_bezier};
  problem.statement =
      tr("A Bézier curve of {} has the control points {}. Find $C({})$ by de Casteljau’s "
         "algorithm.\n\nRound $r$ makes $P_i^r$ from $P_i^{{r-1}}$ and $P_{{i+1}}^{{r-1}}$, where "
         "round 0 is the control points.",
         degree_name(degree, notation), listed_points(notation, 'P', points), written(u));
  add_polygon(notation, problem.picture, 'P', points);
  RatioPoints row = points;
  for (int r = 1; r <= degree; ++r) {
    for (int i = 0; i <= degree - r; ++i) {
      row[i] = add_blend(notation, problem, i, r, {symbol(notation, 'P', i, r - 1), row[i]},
                         {symbol(notation, 'P', i + 1, r - 1), row[i + 1]}, u, r == degree);
      problem.steps.back().hint = tr("It is $(1 - u) {} + u {}$.", symbol(notation, 'P', i, r - 1),
                                     symbol(notation, 'P', i + 1, r - 1));
      if (i > 0) reveal_line(problem, curve_of(1, {row[i - 1], row[i]}), Role::found, r);
    }
  }
  reveal_line(problem, bezier_of(points), Role::result);
  problem.document = document_of(bezier_of(points), Algorithm::de_casteljau, value_of(u));
  return problem;
}

Problem spline_evaluation(const Notation& notation, Dice& dice, int degree) {
  for (;;) {
    const SplineAt spline = draw_spline(dice, degree);
    if (hardest_denominator(spline) <= (degree == 2 ? 18 : 36))
      return de_boor_problem(notation, spline);
  }
}

}  // namespace batten::exercises
