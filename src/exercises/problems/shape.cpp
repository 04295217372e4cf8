#include <fmt/format.h>

#include "exercises/problems/kinds.hpp"
#include "spline/messages.hpp"

namespace batten::exercises {
namespace {

RatioPoint middle_of(RatioPoints points) {
  for (size_t count = points.size() - 1; count > 0; --count) {
    for (size_t i = 0; i < count; ++i) points[i] = blend(points[i], points[i + 1], {1, 2});
  }
  return points[0];
}

Step control_point_step(const Notation& notation, const RatioPoints& points, int index) {
  Step step = point_step(tr("Place ${}$.", symbol(notation, 'P', index)), points[index]);
  step.moves = index;
  return step;
}

Step end_step(const Notation& notation, const RatioPoints& points, bool is_start) {
  const int last = count_of(points) - 1;
  const int index = is_start ? 0 : last;
  Step step = control_point_step(notation, points, index);
  step.hint = tr("A Bézier curve starts at its first control point, and ends at its last.");
  step.working =
      fmt::format("${} = C({}) = {}$", symbol(notation, 'P', index), is_start ? 0 : 1, step.answer);
  step.mistakes = {{values_of(points[last - index]), tr("That is the other end of the curve.")}};
  return step;
}

/// C′(0) = 3 (P_1 − P_0).
Step tangent_step(const Notation& notation, const RatioPoints& points) {
  const RatioPoint velocity = Ratio(3) * (points[1] - points[0]);
  Step step = control_point_step(notation, points, 1);
  const std::string start = symbol(notation, 'P', 0);
  const std::string next = symbol(notation, 'P', 1);
  const std::string rule = fmt::format("$C′(0) = 3({} - {})$", next, start);
  step.hint = tr("A cubic starts with {}.", rule);
  step.working = tr(R"({}, so ${} = {} + \frac{{1}}{{3}} \cdot {}$ $= {}$.)", rule, next,
                    written(points[0]), written(velocity), step.answer);
  step.mistakes = {
      {values_of(points[0] + velocity), tr("The leg is only a third as long as the derivative.")},
      {values_of(points[1] - points[0]),
       tr("That is the leg from ${0}$. Add it to ${0}$.", start)}};
  return step;
}

/// The last inner point, from C(1/2).
Step middle_step(const Notation& notation, const RatioPoints& points) {
  const bool is_cubic = points.size() == 4;
  const RatioPoint middle = middle_of(points);
  Step step = control_point_step(notation, points, is_cubic ? 2 : 1);
  const auto name = [&](int index) { return symbol(notation, 'P', index); };
  const std::string rule =
      is_cubic ? fmt::format("$8 C(1/2) = {} + 3{} + 3{} + {}$", name(0), name(1), name(2), name(3))
               : fmt::format("$4 C(1/2) = {} + 2{} + {}$", name(0), name(1), name(2));
  step.hint = tr("Half-way along, {}.", rule);
  step.working = is_cubic ? tr("{0}, so $3{1} = {2} - {3}$ $- {4} - {5}$, and ${1} = {6}$.", rule,
                               name(2), written(Ratio(8) * middle), written(points[0]),
                               written(Ratio(3) * points[1]), written(points[3]), step.answer)
                          : tr("{0}, so $2{1} = {2} - {3} - {4}$, and ${1} = {5}$.", rule, name(1),
                               written(Ratio(4) * middle), written(points[0]), written(points[2]),
                               step.answer);
  step.mistakes = {
      {values_of(middle),
       tr("The curve does not pass through an inner control point, which lies further out.")}};
  return step;
}

}  // namespace

Problem shape_matching(const Notation& notation, Dice& dice, int degree) {
  RatioPoints points;
  do {
    points = draw_polygon(dice, degree + 1);
  } while (denominator_of({middle_of(points).x, middle_of(points).y}) > 2);
  const RatioPoint middle = middle_of(points);

  Problem problem{Kind::match_shape};
  problem.statement = degree == 2 ? tr("A Bézier curve of {} has $C(0) = {}$, $C(1/2) = {}$ and "
                                       "$C(1) = {}$. Find its control points.",
                                       degree_name(degree, notation), written(points[0]),
                                       written(middle), written(points[2]))
                                  : tr("A Bézier curve of {} has $C(0) = {}$, $C′(0) = {}$, "
                                       "$C(1/2) = {}$ and $C(1) = {}$. Find its control points.",
                                       degree_name(degree, notation), written(points[0]),
                                       written(Ratio(3) * (points[1] - points[0])), written(middle),
                                       written(points[3]));
  problem.picture.note = tr("Drag the points, to lay the curve on the grey one.");
  reveal_line(problem, bezier_of(points), Role::given);
  reveal_dot(problem, {"C(1/2)", middle}, Role::result, 0);
  // All the room that the points are drawn from, since a closer view would hint at the answer.
  const double width = value_of(points.back().x) + 1;
  problem.picture.extent = {{0, -1, 0}, {width, 7, 0}};
  for (int i = 0; i <= degree; ++i)
    problem.picture.movable.emplace_back(std::round(width * i / degree), -1, 0);

  problem.steps = {end_step(notation, points, true), end_step(notation, points, false)};
  if (degree == 3) problem.steps.push_back(tangent_step(notation, points));
  problem.steps.push_back(middle_step(notation, points));
  problem.document = document_of(bezier_of(points), Algorithm::de_casteljau, 0.5);
  return problem;
}

}  // namespace batten::exercises
