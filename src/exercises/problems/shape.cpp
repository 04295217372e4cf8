#include <fmt/format.h>

#include "exercises/problems/kinds.hpp"

namespace batten::exercises {
namespace {

RatioPoint middle_of(RatioPoints points) {
  for (size_t count = points.size() - 1; count > 0; --count) {
    for (size_t i = 0; i < count; ++i) points[i] = blend(points[i], points[i + 1], {1, 2});
  }
  return points[0];
}

Step control_point_step(const RatioPoints& points, int index) {
  Step step = point_step(fmt::format("Place ${}$.", symbol('P', index)), points[index]);
  step.moves = index;
  return step;
}

Step end_step(const RatioPoints& points, bool is_start) {
  const int last = count_of(points) - 1;
  const int index = is_start ? 0 : last;
  Step step = control_point_step(points, index);
  step.hint = "A Bézier curve starts at its first control point, and ends at its last.";
  step.working =
      fmt::format("${} = C({}) = {}$", symbol('P', index), is_start ? 0 : 1, step.answer);
  step.mistakes = {{values_of(points[last - index]), "That is the other end of the curve."}};
  return step;
}

/// C′(0) = 3 (P_1 − P_0).
Step tangent_step(const RatioPoints& points) {
  const RatioPoint velocity = Ratio(3) * (points[1] - points[0]);
  Step step = control_point_step(points, 1);
  step.hint = "A cubic starts with $C′(0) = 3(P_1 - P_0)$.";
  step.working =
      fmt::format(R"($C′(0) = 3(P_1 - P_0)$, so $P_1 = {} + \frac{{1}}{{3}} \cdot {}$ $= {}$.)",
                  written(points[0]), written(velocity), step.answer);
  step.mistakes = {
      {values_of(points[0] + velocity), "The leg is only a third as long as the derivative."},
      {values_of(points[1] - points[0]), "That is the leg from $P_0$. Add it to $P_0$."}};
  return step;
}

/// The last inner point, from C(1/2).
Step middle_step(const RatioPoints& points) {
  const bool is_cubic = points.size() == 4;
  const RatioPoint middle = middle_of(points);
  Step step = control_point_step(points, is_cubic ? 2 : 1);
  const char* rule =
      is_cubic ? "$8 C(1/2) = P_0 + 3P_1 + 3P_2 + P_3$" : "$4 C(1/2) = P_0 + 2P_1 + P_2$";
  step.hint = fmt::format("Half-way along, {}.", rule);
  step.working = is_cubic
                     ? fmt::format("{}, so $3P_2 = {} - {}$ $- {} - {}$, and $P_2 = {}$.", rule,
                                   written(Ratio(8) * middle), written(points[0]),
                                   written(Ratio(3) * points[1]), written(points[3]), step.answer)
                     : fmt::format("{}, so $2P_1 = {} - {} - {}$, and $P_1 = {}$.", rule,
                                   written(Ratio(4) * middle), written(points[0]),
                                   written(points[2]), step.answer);
  step.mistakes = {{values_of(middle),
                    "The curve does not pass through an inner control point, which lies further "
                    "out."}};
  return step;
}

}  // namespace

Problem shape_matching(Dice& dice, int degree) {
  RatioPoints points;
  do {
    points = draw_polygon(dice, degree + 1);
  } while (denominator_of({middle_of(points).x, middle_of(points).y}) > 2);
  const RatioPoint middle = middle_of(points);

  Problem problem{Kind::match_shape};
  problem.statement = degree == 2
                          ? fmt::format(
                                "A Bézier curve of degree 2 has $C(0) = {}$, $C(1/2) = {}$ and "
                                "$C(1) = {}$. Find its control points.",
                                written(points[0]), written(middle), written(points[2]))
                          : fmt::format(
                                "A Bézier curve of degree 3 has $C(0) = {}$, $C′(0) = {}$, "
                                "$C(1/2) = {}$ and $C(1) = {}$. Find its control points.",
                                written(points[0]), written(Ratio(3) * (points[1] - points[0])),
                                written(middle), written(points[3]));
  problem.picture.note = "Drag the points, to lay the curve on the grey one.";
  reveal_line(problem, bezier_of(points), Role::given);
  reveal_dot(problem, {"C(1/2)", middle}, Role::result, 0);
  // All the room that the points are drawn from, since a closer view would hint at the answer.
  const double width = value_of(points.back().x) + 1;
  problem.picture.extent = {{0, -1, 0}, {width, 7, 0}};
  for (int i = 0; i <= degree; ++i)
    problem.picture.movable.emplace_back(std::round(width * i / degree), -1, 0);

  problem.steps = {end_step(points, true), end_step(points, false)};
  if (degree == 3) problem.steps.push_back(tangent_step(points));
  problem.steps.push_back(middle_step(points));
  problem.document = document_of(bezier_of(points), Algorithm::de_casteljau, 0.5);
  return problem;
}

}  // namespace batten::exercises
