#include "spline/exact/exact_refine.hpp"
#include "spline/exact/fraction.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

TEST(Fractions, OnlyTheNearestDoubleStandsForAFraction) {
  EXPECT_EQ(Fraction::of(-17.0 / 6).text(), "-17/6");
  EXPECT_EQ(Fraction::of(0.35).text(), "7/20");
  for (const double value : {0.1 + 0.2, std::sqrt(2.0), std::nextafter(1.0 / 3, 1), std::nan("")})
    EXPECT_EQ(Fraction::of(value).state(), Fraction::State::inexact) << value;
}

TEST(Fractions, RoundToTheQuotientOfTheirParts) {
  Random random(191);
  for (int trial = 0; trial < 500; ++trial) {
    const int above = random.below(200'000) - 100'000;
    const int below = 1 + random.below(100'000);
    const Fraction fraction = Fraction(above) / below;
    ASSERT_EQ(fraction.nearest_double(), static_cast<double>(above) / below);
    ASSERT_TRUE((Fraction::of(fraction.nearest_double()) - fraction).is_zero()) << fraction.text();
  }
}

TEST(Fractions, AnUnknownPassesThroughArithmeticWithItsReason) {
  EXPECT_EQ((Fraction(1) / 0).state(), Fraction::State::inexact);
  Fraction power = Fraction(2) / 3;
  for (int i = 0; i < 40; ++i) power = power * power;
  EXPECT_EQ((power + 1).state(), Fraction::State::too_long);
  EXPECT_EQ((power * Fraction()).state(), Fraction::State::inexact);
}

TEST(ExactRefinement, LeavesInexactCurvesAsTheLibraryMakesThem) {
  Random random(192);
  for (int trial = 0; trial < 20; ++trial) {
    const Curve curve(random.curve());
    const double u = random.in(curve.domain());
    EXPECT_EQ(insert_knot_exactly(curve, u).points, insert_knot(curve, u).result.points);
    EXPECT_EQ(elevate_degree_exactly(curve).points, elevate_degree(curve).result.points);
  }
}

TEST(ExactRefinement, KeepsTheShapeWhereKnotsAreFarFromTheirFractions) {
  CurveDefinition stamped = seven_point_cubic();
  stamped.knots.assign(4, 1700000000.1);
  stamped.knots.insert(stamped.knots.end(), {1700000000.2, 1700000000.4, 1700000000.7});
  stamped.knots.resize(11, 1700000000.9);
  const Curve curve(stamped);
  const double u = 1700000000.3;
  for (const CurveDefinition& refined :
       {insert_knot_exactly(curve, u), elevate_degree_exactly(curve),
        refine_at_midpoints_exactly(curve)})
    EXPECT_TRUE(near(textbook_point(Curve(refined), u), textbook_point(curve, u), 1e-9));
}

}  // namespace
}  // namespace batten
