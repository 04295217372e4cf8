#include "batten/conics.hpp"
#include "batten/evaluate.hpp"
#include "batten/queries.hpp"
#include "batten/refine.hpp"
#include "batten/tessellate.hpp"
#include "spline/chain.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

using Meets = Intersection::Kind;

Curve bezier_through(std::initializer_list<std::array<double, 2>> points) {
  return Curve({.degree = count_of(points) - 1, .points = plane_points(points)});
}

Curve circle_at(double x, double y, double radius) {
  return Curve(elliptic_arc({x, y, 0}, radius, radius, {0, 360}));
}

/// By crossing every chord of one fine polyline with every chord of the other.
int polyline_crossings(const Curve& a, const Curve& b) {
  const Polyline first = tessellate(a, a.domain(), 1e-4)[0];
  const Polyline second = tessellate(b, b.domain(), 1e-4)[0];
  const auto is_left = [](const Point& from, const Point& to, const Point& point) {
    return (to.x() - from.x()) * (point.y() - from.y()) >
           (to.y() - from.y()) * (point.x() - from.x());
  };
  int count = 0;
  for (size_t i = 1; i < first.size(); ++i) {
    for (size_t j = &a == &b ? i + 2 : 1; j < second.size(); ++j) {
      const Point& p = first[i - 1].point;
      const Point& q = first[i].point;
      const Point& r = second[j - 1].point;
      const Point& s = second[j].point;
      if (is_left(p, q, r) != is_left(p, q, s) && is_left(r, s, p) != is_left(r, s, q)) ++count;
    }
  }
  return count;
}

TEST(Intersections, TwoCubicsMeetNineTimesAtAnyScale) {
  // x = T₃(y) and y = T₃(x) meet where y = T₉(y): at cos(kπ/4) and cos(kπ/5).
  std::vector<double> expected{-1, 1};
  for (const int parts : {4, 5}) {
    for (int k = 1; k < parts; ++k) expected.push_back(std::cos(k * std::numbers::pi / parts));
  }
  std::sort(expected.begin(), expected.end());
  for (const double scale : {1e-8, 1.0, 1e8}) {
    CurveDefinition graph{.points = plane_points({{-1, -1}, {-1.0 / 3, 5}, {1.0 / 3, -5}, {1, 1}})};
    for (Point& point : graph.points) point *= scale;
    CurveDefinition turned = graph;
    for (Point& point : turned.points) std::swap(point.x(), point.y());
    const std::vector<Intersection> found = intersections(Curve(graph), Curve(turned));
    ASSERT_EQ(found.size(), 9U);
    for (size_t k = 0; k < 9; ++k) EXPECT_NEAR(found[k].point.x() / scale, expected[k], 1e-12);
  }
}

TEST(Intersections, ATouchIsOneTangentPoint) {
  for (const double angle : {0.0, 90.0, 37.0, 200.0}) {
    const Eigen::Vector2d way = direction_at(angle);
    for (const double apart : {3.0, 1.0}) {
      const auto found =
          intersections(circle_at(0, 0, 2), circle_at(apart * way.x(), apart * way.y(), 1));
      ASSERT_EQ(found.size(), 1U) << angle << ' ' << apart;
      EXPECT_EQ(found[0].kind, Meets::tangent);
      EXPECT_TRUE(near(found[0].point, {2 * way.x(), 2 * way.y(), 0}, 1e-9));
    }
  }
  const Curve axis = bezier_through({{-3, 0}, {2, 0}});
  const Curve cubic = bezier_through({{-1, -1}, {0, 2}, {1, -4}, {2, 8}});
  const Curve quartic = bezier_through({{-1, 1}, {-0.25, -2}, {0.5, 4}, {1.25, -8}, {2, 16}});
  for (const Curve& curve : {cubic, quartic}) {
    const std::vector<Intersection> found = intersections(curve, axis);
    ASSERT_EQ(found.size(), 1U);
    EXPECT_TRUE(near(found[0].point, Point::Zero(), 1e-4));
  }
}

TEST(Intersections, ANearMissIsNoneAndAShallowCutIsTwo) {
  const Curve parabola = bezier_through({{-1, 1}, {0, -1}, {1, 1}});
  EXPECT_TRUE(intersections(parabola, bezier_through({{-2, -1e-7}, {1, -1e-7}})).empty());
  const auto found = intersections(parabola, bezier_through({{-2, 1e-6}, {1, 1e-6}}));
  ASSERT_EQ(found.size(), 2U);
  EXPECT_NEAR(found[1].point.x(), 1e-3, 1e-11);
}

TEST(Intersections, AnOverlapIsReportedOnceWithItsEnds) {
  const Curve whole(seven_point_cubic());
  const CurveDefinition part = elevate_degree(Curve(clamp_to(whole, {0.2, 0.7}).result)).result;
  const std::vector<Intersection> found = intersections(whole, Curve(run_backwards(part)));
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(found[0].kind, Meets::overlap);
  EXPECT_TRUE(near({found[0].u[0], found[0].u_end[0], found[0].u[1]}, {0.2, 0.7, 0.7}, 1e-9));
  EXPECT_EQ(intersections(whole, whole).size(), 1U);
  EXPECT_EQ(intersections(circle_at(0, 0, 1), circle_at(0, 0, 1)).size(), 1U);
}

TEST(Intersections, ALoopCountsButASeamACornerAndACuspDoNot) {
  // (t² − 1, t³ − t) from t = −2 to 2.
  const auto found = self_intersections(
      bezier_through({{3, -6}, {-7.0 / 3, 26.0 / 3}, {-7.0 / 3, -26.0 / 3}, {3, 6}}));
  ASSERT_EQ(found.size(), 1U);
  EXPECT_TRUE(near({found[0].u[0], found[0].u[1], found[0].point.norm()}, {0.25, 0.75, 0}, 1e-12));
  EXPECT_TRUE(self_intersections(circle_at(0, 0, 1)).empty());
  EXPECT_TRUE(self_intersections(bezier_through({{0, 0}, {1, 1}, {0, 1}, {1, 0}})).empty());
  const Curve star({.degree = 1,
                    .points = plane_points({{0, 10}, {6, -8}, {-9, 3}, {9, 3}, {-6, -8}}),
                    .closed = true});
  EXPECT_EQ(self_intersections(star).size(), 5U);
  EXPECT_EQ(intersections(circle_at(0, 0, 1), bezier_through({{-2, 0}, {2, 0}})).size(), 2U);
}

TEST(Intersections, InSpaceCurvesMustMeetAndNotOnlySeemTo) {
  const auto line = [](double z) { return Curve(straight_link({0.5, -1, z}, {0.5, 1, z})); };
  const Curve arch({.degree = 2, .points = {{0, 0, 0}, {0.5, 0, 2}, {1, 0, 0}}});
  EXPECT_EQ(intersections(arch, line(1)).size(), 1U);
  EXPECT_TRUE(intersections(arch, line(1.001)).empty());
}

TEST(Intersections, RandomCurvesMeetAsOftenAsTheirPolylines) {
  Random random(71);
  const auto open_curve = [&] {
    CurveDefinition curve{.degree = 1 + random.below(4)};
    for (int i = 0; i < 7; ++i) {
      curve.points.emplace_back(random.between(-1, 1), random.between(-1, 1), 0);
      curve.weights.push_back(random.between(0.5, 2));
    }
    return Curve(curve);
  };
  for (int trial = 0; trial < 25; ++trial) {
    const Curve a = open_curve();
    const Curve b = open_curve();
    const std::vector<Intersection> found = intersections(a, b);
    EXPECT_EQ(count_of(found), polyline_crossings(a, b)) << trial;
    EXPECT_EQ(count_of(self_intersections(a)), polyline_crossings(a, a)) << trial;
    for (const Intersection& one : found) EXPECT_TRUE(near(de_boor(b, one.u[1]), one.point, 1e-12));
  }
}

TEST(Intersections, AWaveInStepWithItsKnotsKeepsEveryCrossing) {
  for (const int degree : {1, 3}) {
    for (const int count : {51, 100, 401}) {
      CurveDefinition wave{.degree = degree};
      for (int i = 0; i < count; ++i) wave.points.emplace_back(i, i % 2 == 0 ? 1 : -1, 0);
      const Curve axis = bezier_through({{-1, 0}, {1.0 * count, 0}});
      EXPECT_EQ(count_of(intersections(Curve(wave), axis)), count - 1);
      EXPECT_EQ(count_of(parameters_where(Curve(wave), 1, 0)), count - 1);
    }
  }
}

TEST(Intersections, TwoSmallLoopsOfOneCurveAreNotOne) {
  const Curve curve = bezier_through({{57, 48},
                                      {31, 14},
                                      {52, 83},
                                      {97, 23},
                                      {78, 45},
                                      {12, 28},
                                      {50, 19},
                                      {60, 95},
                                      {86, 7},
                                      {20, 73},
                                      {8, 25},
                                      {82, 10},
                                      {68, 17},
                                      {18, 38},
                                      {37, 65}});
  const std::vector<Intersection> found = self_intersections(curve);
  ASSERT_EQ(count_of(found), polyline_crossings(curve, curve));
  // By SciPy's fsolve.
  EXPECT_NEAR(found.back().u[0], 0.77059505, 1e-8);
}

TEST(Intersections, ACurveThatTurnsBackOverlapsItselfUpToTheTurn) {
  const Curve there_and_back({.degree = 1, .points = plane_points({{0, 0}, {1, 1}, {0, 0}})});
  for (const auto& [curve, turn] :
       {std::pair(there_and_back, 0.5), std::pair(bezier_through({{0, 0}, {2, 2}, {0, 0}}), 0.5),
        std::pair(bezier_through({{0, 0}, {2, 2}, {1, 1}}), 2.0 / 3)}) {
    const std::vector<Intersection> found = self_intersections(curve);
    ASSERT_EQ(found.size(), 1U);
    EXPECT_EQ(found[0].kind, Meets::overlap);
    EXPECT_NEAR(found[0].u[1], 1, 1e-9);
    for (const double end : found[0].u_end) EXPECT_NEAR(end, turn, 1e-9);
  }
}

}  // namespace
}  // namespace batten
