#include "batten/queries.hpp"

#include "batten/conics.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "spline/evaluate/neville.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

/// (t, t², t³).
Curve twisted_cubic() {
  return Curve({.points = {{0, 0, 0}, {1.0 / 3, 0, 0}, {2.0 / 3, 1.0 / 3, 0}, {1, 1, 1}}});
}

TEST(Blossom, IsTheSymmetricFunctionsOfItsArguments) {
  const auto [a, b, c] = std::array{0.2, 1.4, -0.5};
  EXPECT_TRUE(near(blossom(twisted_cubic(), std::array{a, b, c}),
                   {(a + b + c) / 3, (a * b + b * c + c * a) / 3, a * b * c}, 1e-14));
  EXPECT_TRUE(
      refuses([] { blossom(twisted_cubic(), std::array{0.5}); }, Fault::point_count, "takes 3"));
  EXPECT_TRUE(refuses(
      [] {
        blossom(twisted_cubic(), std::array{2.0, 2.0, 2.0});
      },
      Fault::outside_domain, "mean"));
}

TEST(Blossom, GivesTheCurveOnItsDiagonalAndTheControlPointsAtTheKnots) {
  Random random(72);
  for (int trial = 0; trial < 40; ++trial) {
    const Curve curve(random.curve());
    const int p = curve.degree();
    const double u = random.in(curve.domain());
    EXPECT_TRUE(near(blossom(curve, std::vector(p, u)), textbook_point(curve, u), 1e-11));
    const int span = curve.knots().span_at(u);
    const int i = span - random.below(p + 1);
    std::vector knots(&curve.knots().values()[i + 1], &curve.knots().values()[i + 1] + p);
    std::rotate(knots.begin(), knots.begin() + random.below(p), knots.end());
    EXPECT_TRUE(near(blossom_on_span(curve, span, knots), curve.points()[i], 1e-8));
  }
}

TEST(Neville, GivesThePolynomialThroughItsPoints) {
  const std::vector t{-1.0, 0.5, 2.0, 3.0, 7.0};
  std::vector<Point> points;
  points.reserve(t.size());
  for (const double x : t) points.emplace_back(x, x * x * x - x, 0);
  EXPECT_TRUE(near(neville(points, t, 1, 4, 1.5).result().point, {1.5, 1.875, 0}, 1e-13));
}

TEST(Lengths, EvenPointsOfACircleHaveEqualAngles) {
  const Curve circle(elliptic_arc(Point::Zero(), 2, 2, {0, 360}));
  const std::vector<double> parameters = evenly_by_length(circle, 15);
  for (int k = 0; k < 15; ++k) {
    const Eigen::Vector2d way = direction_at(360.0 * k / 14);
    EXPECT_TRUE(near(de_boor(circle, parameters[k]), {2 * way.x(), 2 * way.y(), 0}, 1e-9));
  }
  const Curve from_rest({.degree = 2, .points = plane_points({{0, 0}, {0, 0}, {16, 0}})});
  EXPECT_NEAR(parameter_after(from_rest, 0, 4), 0.5, 1e-11);
  EXPECT_EQ(parameter_after(from_rest, 0.5, 100), 1);
}

TEST(Levels, FindsCrossingsTouchesAndStretches) {
  const Curve circle(elliptic_arc(Point::Zero(), 5, 5, {0, 360}));
  const std::vector<Interval> found = parameters_where(circle, 0, 3);
  ASSERT_EQ(found.size(), 2U);
  EXPECT_TRUE(near(de_boor(circle, found[1].from), {3, -4, 0}, 1e-12));
  EXPECT_EQ(parameters_where(circle, 0, 5).size(), 1U);
  EXPECT_EQ(parameters_where(circle, 1, 5).size(), 1U);
  EXPECT_EQ(parameters_where(circle, 1, 0).size(), 2U);
  EXPECT_TRUE(parameters_where(circle, 0, 5.000001).empty());
  const Curve step({.degree = 1, .points = plane_points({{0, 0}, {1, 1}, {2, 1}, {3, 2}})});
  const std::vector<Interval> flat = parameters_where(step, 1, 1);
  ASSERT_EQ(flat.size(), 1U);
  EXPECT_TRUE(near({flat[0].from, flat[0].to, 0}, {1.0 / 3, 2.0 / 3, 0}, 1e-12));
}

TEST(Levels, RandomCurvesGiveBackAPointOfTheirOwn) {
  Random random(73);
  for (int trial = 0; trial < 40; ++trial) {
    const Curve curve(random.curve());
    const double u = random.in(curve.domain());
    const std::vector<Interval> found = parameters_where(curve, 1, textbook_point(curve, u).y());
    EXPECT_EQ(std::count_if(found.begin(), found.end(),
                            [&](const Interval& one) { return std::abs(one.from - u) < 1e-7; }),
              1)
        << trial;
  }
}

TEST(Offset, OfACircleIsExact) {
  const Curve circle(elliptic_arc({1, 2, 0}, 3, 3, {0, 360}));
  for (const double distance : {1.0, -2.0, 5.0}) {
    const Curve offset(offset_curve(circle, distance, 0.1));
    EXPECT_EQ(offset.points().size(), 9U);
    for (const double u : evenly_spaced({0, 1}, 23))
      EXPECT_NEAR((de_boor(offset, u) - Point(1, 2, 0)).norm(), std::abs(3 - distance), 1e-13);
  }
}

TEST(Offset, OfAParabolaKeepsToTheToleranceThroughItsCusps) {
  const Curve parabola({.degree = 2, .points = plane_points({{-2, 4}, {0, -4}, {2, 4}})});
  for (const double tolerance : {1e-2, 1e-7}) {
    const Curve offset(offset_curve(parabola, 1.5, tolerance));
    for (const double u : evenly_spaced({0, 1}, 501)) {
      const double x = 4 * u - 2;
      EXPECT_TRUE(near(de_boor(offset, u),
                       Point(x, x * x, 0) + 1.5 * Point(-2 * x, 1, 0).normalized(), tolerance));
    }
  }
}

TEST(Offset, GoesRoundCornersAndCusps) {
  const Curve square(
      {.degree = 1, .points = plane_points({{0, 0}, {2, 0}, {2, 2}, {0, 2}}), .closed = true});
  const Curve outside(offset_curve(square, -1, 1e-9));
  EXPECT_NEAR(arc_length(outside, outside.domain()), 8 + 2 * std::numbers::pi, 1e-9);
  const Curve cusp({.points = plane_points({{0, 0}, {1, 1}, {0, 1}, {1, 0}})});
  const Curve round(offset_curve(cusp, 0.01, 1e-6));
  EXPECT_EQ(parameters_where(round, 1, 0.755).size(), 2U);
  EXPECT_TRUE(refuses([] { offset_curve(twisted_cubic(), 1, 1e-3); }, Fault::conflict, "level"));
  EXPECT_TRUE(refuses([&] { offset_curve(square, 1, 0); }, Fault::tolerance, "at least"));
}

TEST(Frames, TheTwistedCubicHasItsTextbookTorsion) {
  for (const double t : {0.0, 0.3, 1.0})
    EXPECT_NEAR(torsion_at(twisted_cubic(), t).value_or(0),
                3 / (9 * std::pow(t, 4) + 9 * t * t + 1), 1e-12);
}

TEST(Frames, TheRotationMinimisingOneLagsFrenetsByTheIntegralOfTorsion) {
  double integral = 0;
  for (int k = 0; k < 2000; ++k) {
    const double t = (k + 0.5) / 2000;
    integral += 3 / (9 * std::pow(t, 4) + 9 * t * t + 1) * Point(1, 2 * t, 3 * t * t).norm() / 2000;
  }
  const MovingFrame end = rotation_minimising_frames(twisted_cubic(), std::array{0.0, 1.0})[1];
  const Point binormal = Point(6, -6, 2).normalized();
  EXPECT_TRUE(near(
      end.normal, std::cos(integral) * cross(binormal, end.tangent) - std::sin(integral) * binormal,
      1e-6));
}

}  // namespace
}  // namespace batten
