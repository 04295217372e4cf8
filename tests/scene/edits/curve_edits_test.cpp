#include "scene/edits/curve_edits.hpp"

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "scene/edits/item_moves.hpp"
#include "scene/edits/knot_edits.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

TEST(CurveEdits, AReversedCurveHasEachPointAtTheMirroredParameter) {
  Random random(1);
  for (int round = 0; round < 200; ++round) {
    const CurveDefinition given = random.curve();
    const Curve before(given);
    const Curve after(reversed(given));
    const Interval domain = before.domain();
    ASSERT_EQ(after.domain(), domain);
    EXPECT_EQ(knot_style(after.definition()), knot_style(before.definition()));
    const double u = random.in(domain);
    EXPECT_TRUE(
        near(textbook_point(after, u), textbook_point(before, domain.from + domain.to - u), 1e-10));
  }
  const CurveDefinition arc = reversed({2, plane_points({{1, 0}, {1, 1}, {0, 1}}), 2, {1, 1, 2}});
  EXPECT_EQ(arc, (CurveDefinition{2, plane_points({{0, 1}, {1, 1}, {1, 0}}), 2, {2, 1, 1}}));
}

TEST(CurveEdits, APullMovesThePointExactlyAndTheControlPointsLeast) {
  // At u = ½ the shares are (1, 3, 3, 1) / 8, whose squares sum to 5/16.
  const CurveDefinition bezier{3, plane_points({{0, 0}, {1, 0}, {2, 0}, {3, 0}})};
  const std::vector<Point> expected = plane_points({{0, 0.4}, {1, 1.2}, {2, 1.2}, {3, 0.4}});
  for (int i = 0; i < 4; ++i)
    EXPECT_TRUE(near(pulled(bezier, 0.5, {0, 1, 0}).points[i], expected[i], 1e-15));

  Random random(2);
  for (int round = 0; round < 200; ++round) {
    const CurveDefinition given = random.curve();
    const double u = random.in(Curve(given).domain());
    const Point start = textbook_point(Curve(given), u);
    const CurveDefinition result = pulled(given, u, Point::UnitX());
    EXPECT_TRUE(near(textbook_point(Curve(result), u), start + Point::UnitX(), 1e-12));
    // By Cauchy and Schwarz, no move is shorter than 1 over the length of the points' effects.
    double effects = 0;
    double movement = 0;
    for (size_t i = 0; i < given.points.size(); ++i) {
      CurveDefinition nudged = given;
      nudged.points[i].x() += 1;
      effects += (textbook_point(Curve(nudged), u) - start).squaredNorm();
      movement += (result.points[i] - given.points[i]).squaredNorm();
    }
    EXPECT_NEAR(movement * effects, 1, 1e-10);
  }
}

TEST(CurveEdits, JoinedCurvesKeepTheirShapesInAnyOrderAndDirection) {
  const std::vector<CurveDefinition> parts{quarter_circle(),
                                           {3, plane_points({{-3, 0}, {-3, 2}, {-2, 1}, {-1, 1}})},
                                           {1, plane_points({{1, 0}, {1, -2}})},
                                           {1, plane_points({{-1, 1}, {0, 1}})}};
  const JoinedCurves joined = joined_curves(parts);
  const Curve whole(joined.curves.at(0));
  EXPECT_TRUE(joined.bridges.empty());
  EXPECT_EQ(whole.points().front(), Point(1, -2, 0));
  EXPECT_EQ(whole.points().back(), Point(-3, 0, 0));
  double length = 0;
  for (const CurveDefinition& part : parts) {
    length += arc_length(Curve(part), {0, 1});
    for (const double u : {0.1, 0.5, 0.8})
      EXPECT_LT(nearest(whole, textbook_point(Curve(part), u)).distance, 1e-9);
  }
  EXPECT_NEAR(arc_length(whole, whole.domain()), length, 1e-9);
}

TEST(CurveEdits, AGapBetweenJoinedCurvesIsBridgedAndReported) {
  const std::vector<CurveDefinition> lines{{1, plane_points({{0, 0}, {1, 0}})},
                                           {1, plane_points({{9, 4}, {4, 4}})}};
  const JoinedCurves joined = joined_curves(lines);
  EXPECT_EQ(joined.bridges, std::vector{5.0});
  EXPECT_EQ(joined.curves.at(0).points, plane_points({{0, 0}, {1, 0}, {4, 4}, {9, 4}}));
}

TEST(CurveEdits, AnOutlineIsNotJoinedToItsHole) {
  const std::vector<CurveDefinition> halves{{1, plane_points({{0, 0}, {9, 0}, {9, 9}})},
                                            {1, plane_points({{4, 4}, {5, 4}, {5, 5}})},
                                            {1, plane_points({{0, 0}, {0, 9}, {9, 9}})},
                                            {1, plane_points({{5, 5}, {4, 4}})}};
  const JoinedCurves joined = joined_curves(halves);
  EXPECT_TRUE(joined.bridges.empty());
  EXPECT_EQ(joined.curves.at(0).points, plane_points({{0, 0}, {9, 0}, {9, 9}, {0, 9}, {0, 0}}));
  EXPECT_EQ(joined.curves.at(1).points, plane_points({{4, 4}, {5, 4}, {5, 5}, {4, 4}}));
}

TEST(CurveEdits, MovesKeepTypedNumbersTidyAndAGraphsKnotsWithItsData) {
  const Item line("", CurveDefinition{1, plane_points({{0.1, 1.0 / 3}, {0.7, 2}})});
  EXPECT_EQ(*moved(line, {0.2, 0, 5}).points(), plane_points({{0.3, 1.0 / 3}, {0.9, 2}}));
  EXPECT_EQ(*mirrored(line, 0, 0.4).points(), plane_points({{0.7, 1.0 / 3}, {0.1, 2}}));

  const Item graph("", FitDefinition{.data = plane_points({{0, 0}, {1, 1}, {2, 2}, {3, 1}, {4, 0}}),
                                     .method = Method::least_squares,
                                     .spacing = Spacing::x,
                                     .degree = 1,
                                     .knots = {0, 0, 2, 4, 4}});
  const Item later = moved(graph, {10, 1, 0});
  later.finish();
  ASSERT_NE(later.curve(), nullptr) << later.solution().problem;
  EXPECT_TRUE(near(de_boor(*later.curve(), 12), {12, 3, 0}, 1e-12));
}

}  // namespace
}  // namespace batten
