#include <fmt/format.h>

#include "exercises/problems/kinds.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten::exercises {
namespace {

Step knot_continuity_step(const Notation& notation, const Ratio& knot, int degree,
                          int multiplicity) {
  const int order = degree - multiplicity;
  Step step{
      .question = tr("What continuity do the knots ensure at $u = {}$?", written(knot)),
      .form = AnswerForm::choice,
      .values = {static_cast<double>(order)},
      .answer = fmt::format("C{}", order),
      .working = notation.by_order ? tr("With order $k = {0}$ and multiplicity $m = {1}$, there "
                                        "are $k - 1 - m = {2}$ continuous derivatives: $C^{2}$.",
                                        degree + 1, multiplicity, order)
                                   : tr("With degree $p = {}$ and multiplicity $m = {}$, there are "
                                        "$p - m = {}$ continuous derivatives: $C^{}$.",
                                        degree, multiplicity, order, order),
      .hint = notation.by_order
                  ? tr("Start from one less than the order. Each copy of the knot takes one "
                       "derivative away.")
                  : tr("Start from the degree. Each copy of the knot takes one derivative away."),
      .mistakes = {
          {{order + 1.0}, tr("That is one too many: the first copy of a knot counts too.")},
          {{static_cast<double>(multiplicity)},
           tr("That is the multiplicity. More copies make the curve less smooth.")}}};
  for (int k = 0; k <= 4; ++k)
    step.choices.push_back({fmt::format("C{}", k), "C" + superscript(k)});
  return step;
}

/// Of a cubic with control points `letter`_i: 3 (P_{i+1} − P_i).
Step velocity_step(const Notation& notation, const char* wanted, char letter,
                   const RatioPoints& points, int i) {
  const RatioPoint leg = points[i + 1] - points[i];
  Step step = point_step(tr("Find ${}$.", wanted), Ratio(3) * leg);
  const std::string formula =
      fmt::format("3({} - {})", symbol(notation, letter, i + 1), symbol(notation, letter, i));
  step.working =
      fmt::format(R"(${} = {}$ $= 3 \cdot {} = {}$)", wanted, formula, written(leg), step.answer);
  step.hint =
      notation.by_order
          ? tr("At an end, the derivative is $k - 1$ times the leg of the polygon there, where $k$ "
               "is the order.")
          : tr("At an end, the derivative is the degree times the leg of the polygon there.");
  step.mistakes = {
      {values_of(leg),
       notation.by_order
           ? tr("That is the leg of the polygon. Multiply it by one less than the order.")
           : tr("That is the leg of the polygon. Multiply it by the degree.")},
      {values_of(Ratio(-3) * leg),
       tr("That points backwards. Take the earlier point from the later.")}};
  return step;
}

/// 6 (P_{i+2} − 2 P_{i+1} + P_i).
Step acceleration_step(const Notation& notation, const char* wanted, char letter,
                       const RatioPoints& points, int i) {
  const RatioPoint bend = points[i + 2] - Ratio(2) * points[i + 1] + points[i];
  Step step = point_step(tr("Find ${}$.", wanted), Ratio(6) * bend);
  const std::string formula =
      fmt::format("6({} - 2{} + {})", symbol(notation, letter, i + 2),
                  symbol(notation, letter, i + 1), symbol(notation, letter, i));
  step.working =
      fmt::format(R"(${} = {}$ $= 6 \cdot {} = {}$)", wanted, formula, written(bend), step.answer);
  step.hint = tr("It is ${}$.", formula);
  for (const int factor : {1, 3, 9}) {
    step.mistakes.push_back({values_of(Ratio(factor) * bend),
                             notation.by_order
                                 ? tr("The direction is right, but the factor is $(k - 1)(k - 2)$.")
                                 : tr("The direction is right, but the factor is $n(n - 1)$.")});
  }
  return step;
}

enum class Join { corner, tangent, first_derivative, second_derivative };

Step join_step(Join join) {
  constexpr std::array workings{
      tr_later("The curves meet, but their first derivatives point different ways: $C^0$, with a "
               "corner."),
      tr_later(
          "The first derivatives point the same way, but differ in length: $G^1$, but not $C^1$."),
      tr_later("The first derivatives are equal, and the second are not: $C^1$, but not $C^2$."),
      tr_later("The first derivatives are equal, and so are the second: $C^2$.")};
  Step step{.question = tr("How smooth is the join?"),
            .form = AnswerForm::choice,
            .values = {static_cast<double>(join)},
            .working = tr(workings[static_cast<size_t>(join)]),
            .hint = tr("$G^1$ needs the first derivatives to point the same way, $C^1$ needs them "
                       "to be equal, and $C^2$ needs the second derivatives to be equal as well."),
            .choices = {{"C0", tr("C⁰, with a corner")},
                        {"G1", tr("G¹, but not C¹")},
                        {"C1", tr("C¹, but not C²")},
                        {"C2", "C²"}}};
  step.answer = step.choices[static_cast<size_t>(join)].key;
  return step;
}

/// The cubic that carries on from `first` with this join.
RatioPoints draw_sequel(Dice& dice, const RatioPoints& first, Join join) {
  const RatioPoint leg = first[3] - first[2];
  const auto onwards = [&](const RatioPoint& from) {
    const int right = dice.between(1, 3);
    const int up = dice.one_of({-3, -2, 2, 3});
    return from + RatioPoint{right, up};
  };
  RatioPoints points{first[3], first[3] + leg};
  if (join == Join::tangent) points[1] = points[1] + leg;
  if (join == Join::corner) points[1] = points[1] + RatioPoint{0, dice.one_of({-2, -1, 1, 2})};
  const RatioPoint smooth = first[1] + Ratio(4) * leg;
  points.push_back(smooth);
  while (join != Join::second_derivative && points[2] == smooth) points[2] = onwards(points[1]);
  points.push_back(onwards(points[2]));
  return points;
}

}  // namespace

Problem continuity_at_knots(const Notation& notation, Dice& dice) {
  const int degree = dice.between(3, 4);
  std::array<int, 3> copies{};
  while (copies[0] == copies[1] || copies[1] == copies[2] || copies[0] == copies[2]) {
    for (int& count : copies) count = dice.between(1, degree);
  }
  Ratios knots(degree + 1, zero);
  Ratios inner;
  for (const int count : {copies[0], copies[1], copies[2], degree + 1}) {
    inner.push_back(knots.back() + dice.between(1, 2));
    knots.insert(knots.end(), count, inner.back());
  }
  Problem problem{Kind::continuity};
  problem.statement =
      tr("A B-spline of {} has the knots {}. Name its continuity at each inner knot: the highest "
         "that holds wherever the control points are.",
         degree_name(degree, notation), listed_knots(notation, knots));
  problem.picture.knots = values_of(knots);
  problem.picture.is_graph = true;
  problem.picture.note = tr("The basis functions are drawn when you have finished.");
  problem.picture.extent = {{0, 0, 0}, {value_of(knots.back()), 1, 0}};

  Step count =
      number_step(tr("What is the multiplicity of the knot ${}$?", written(inner[0])), copies[0]);
  count.working =
      tr("Count the copies of ${}$ in the list: $m = {}$.", written(inner[0]), copies[0]);
  count.hint = tr("A knot’s multiplicity is the number of times that it is in the list.");
  problem.steps.push_back(count);
  for (size_t i = 0; i < copies.size(); ++i)
    problem.steps.push_back(knot_continuity_step(notation, inner[i], degree, copies[i]));

  // The graph of a basis function has the Greville abscissae as its control points' x.
  const int function_count = count_of(knots) - degree - 1;
  RatioPoints axis(function_count);
  for (int i = 0; i < function_count; ++i) {
    for (int j = 1; j <= degree; ++j) axis[i].x += knots[i + j] / degree;
  }
  for (int i = 0; i < function_count; ++i) {
    RatioPoints graph = axis;
    graph[i].y = one;
    reveal_line(problem, curve_of(degree, graph, knots), Role::found, 1 + i);
  }
  problem.document = document_of(BasisDefinition{degree, values_of(knots)}, {}, {});
  return problem;
}

Problem continuity_at_join(const Notation& notation, Dice& dice) {
  const auto join = static_cast<Join>(dice.between(0, 3));
  RatioPoints first = draw_polygon(dice, 3);
  // A short last leg keeps the second curve's numbers small.
  const int right = dice.between(1, 2);
  const int up = dice.one_of({-1, 1});
  first.push_back(first[2] + RatioPoint{right, up});
  const RatioPoints second = draw_sequel(dice, first, join);

  Problem problem{Kind::continuity};
  problem.statement =
      tr("The cubic Bézier curve $A$ has the control points {}. The cubic $B$ carries on from its "
         "end, with {}. Each runs over $[0, 1]$. Name the continuity where they join.",
         listed_points(notation, 'P', first), listed_points(notation, 'Q', second));
  add_polygon(notation, problem.picture, 'P', first);
  reveal_line(problem, curve_of(1, second), Role::found, 1);
  for (int i = 1; i < count_of(second); ++i) {
    reveal_dot(problem, {symbol(notation, 'Q', i) + " " + written(second[i]), second[i]},
               Role::found, 1);
    problem.picture.extent.push_back(point_of(second[i]));
  }
  problem.steps = {velocity_step(notation, "A′(1)", 'P', first, 2),
                   velocity_step(notation, "B′(0)", 'Q', second, 0),
                   acceleration_step(notation, "A″(1)", 'P', first, 1),
                   acceleration_step(notation, "B″(0)", 'Q', second, 0), join_step(join)};
  reveal_line(problem, bezier_of(first), Role::result);
  reveal_line(problem, bezier_of(second), Role::result);
  problem.document = document_of(bezier_of(first), {}, 1.0);
  problem.document.scene.items.emplace_back("", Recipe(bezier_of(second)));
  return problem;
}

}  // namespace batten::exercises
