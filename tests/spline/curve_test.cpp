#include "support/curves.hpp"

namespace batten {
namespace {

::testing::AssertionResult cubic_refuses(const std::function<void(CurveDefinition&)>& spoil,
                                         Fault fault, std::string_view words) {
  CurveDefinition definition = seven_point_cubic();
  spoil(definition);
  return refuses([&] { const Curve curve(definition); }, fault, words);
}

::testing::AssertionResult knots_refused(const std::vector<double>& knots, Fault fault,
                                         std::string_view words) {
  return cubic_refuses([&](auto& curve) { curve.knots = knots; }, fault, words);
}

TEST(Curve, IllegalKnotsAreRefusedWithTheirValues) {
  EXPECT_TRUE(knots_refused({0, 0, 0, 0, 1, 2, 3, 3, 3, 3}, Fault::knot_count,
                            "7 points of degree 3 need 11 knots; there are 10"));
  EXPECT_TRUE(knots_refused({0, 0, 0, 0, 2, 1, 3, 4, 4, 4, 4}, Fault::knot_order,
                            "knot 4 is 2 and knot 5 is 1"));
  EXPECT_TRUE(knots_refused({0, 0, 0, 0, 0, 1, 3, 4, 4, 4, 4}, Fault::knot_multiplicity,
                            "the knot 0 has multiplicity 5; degree 3 allows at most 4"));
  EXPECT_TRUE(
      knots_refused({0, 0, 0, 0, 1, NAN, 3, 4, 4, 4, 4}, Fault::not_finite, "knot 5 is nan"));
  EXPECT_TRUE(refuses(
      [] {
        KnotVector(2, {0, 1, 2, 2, 3, 4});
      },
      Fault::empty_domain, "both are 2"));
}

TEST(Curve, AFullListTwoKnotsShortIsNotTakenForTheShortForm) {
  EXPECT_TRUE(knots_refused({0, 0, 0, 0, 1, 2, 2, 2, 2}, Fault::knot_count, "there are 9"));
}

TEST(Curve, AFaultInTheShortFormIsNumberedAsTheUserListedIt) {
  EXPECT_TRUE(knots_refused({0, 0, 0, 2, 1, 3, 4, 4, 4}, Fault::knot_order, "knot 3 is 2"));
}

TEST(Curve, IllegalPointsAndWeightsAreRefusedWithTheirValues) {
  EXPECT_TRUE(cubic_refuses([](auto& c) { c.degree = 7; }, Fault::point_count,
                            "at least 8 points; it has 7"));
  EXPECT_TRUE(cubic_refuses([](auto& c) { c.degree = -1; }, Fault::degree, "-1"));
  EXPECT_TRUE(cubic_refuses([](auto& c) { c.points[2].y() = INFINITY; }, Fault::not_finite,
                            "y of point 2 is inf"));
  EXPECT_TRUE(cubic_refuses(
      [](auto& c) {
        c.weights = {1, 2};
      },
      Fault::weight_count, "7 weights; there are 2"));
  EXPECT_TRUE(cubic_refuses([](auto& c) { c.weights = {1, 1, 0, 1, 1, 1, 1}; }, Fault::weight,
                            "weight 2 is 0"));
  EXPECT_TRUE(cubic_refuses([](auto& c) { c.weights = {1, 1, 1, NAN, 1, 1, 1}; }, Fault::weight,
                            "weight 3 is nan"));
}

TEST(Curve, AClosedCurveIsWrittenOutInFull) {
  const Curve curve({.degree = 2,
                     .points = plane_points({{0, 0}, {1, 0}, {1, 1}, {0, 1}}),
                     .weights = {1, 2, 3, 4},
                     .closed = true});
  EXPECT_EQ(curve.points(), plane_points({{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}, {1, 0}}));
  EXPECT_EQ(curve.weights(), (std::vector<double>{1, 2, 3, 4, 1, 2}));
  EXPECT_EQ(curve.knots().values(),
            (std::vector<double>{-0.5, -0.25, 0, 0.25, 0.5, 0.75, 1, 1.25, 1.5}));
}

TEST(Curve, TheSeamOfAClosedCurveCountsBothEndsOfThePeriod) {
  EXPECT_TRUE(cubic_refuses(
      [](auto& c) {
        c.closed = true;
        c.knots = {0, 0, 0, 1, 2, 3, 3, 3};
      },
      Fault::knot_multiplicity, "at the seam with multiplicity 5"));
}

}  // namespace
}  // namespace batten
