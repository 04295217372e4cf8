#include "fit/weierstrass.hpp"

#include "support/curves.hpp"

namespace batten {
namespace {

double absolute(double x) { return std::abs(x); }

TEST(Weierstrass, TheSquareIsOffByItsKnownTermAtAnyDegree) {
  const BernsteinApproximation square([](double x) { return x * x; }, {0, 1}, 11);
  for (const int n : {1, 7, 1000, 10000}) {
    const BernsteinPolynomial polynomial = square.polynomial(n);
    for (const double x : {0.0, 1e-9, 0.3, 0.999, 1.0}) {
      EXPECT_NEAR(polynomial(x), x * x + x * (1 - x) / n, 1e-14);
      EXPECT_NEAR(polynomial.derivative()(x), 2 * x + (1 - 2 * x) / n, 1e-11);
    }
  }
}

// At the corner the error is the mean distance of a random walk: C(n, n/2) / 2ⁿ.
TEST(Weierstrass, AbsAtDegreeOneThousand) {
  const BernsteinApproximation corner(absolute, {-1, 1}, 1001);
  const double expected = std::exp(std::lgamma(1001) - 2 * std::lgamma(501) - 1000 * std::log(2));
  EXPECT_NEAR(corner.max_error(corner.polynomial(1000)), expected, 1e-12);
}

TEST(Weierstrass, TheLeastDegreeIsTheFirstThatMeetsTheTolerance) {
  const BernsteinApproximation wavy([](double x) { return std::abs(std::sin(7 * x)); }, {0, 2},
                                    101);
  for (const double tolerance : {0.9, 0.6, 0.4}) {
    int expected = 1;
    while (wavy.max_error(wavy.polynomial(expected)) > tolerance) ++expected;
    EXPECT_EQ(wavy.least_degree(tolerance), expected);
  }
}

TEST(Weierstrass, AFunctionThatIsNotFiniteIsRefusedWithTheX) {
  const auto refused = [](const RealFunction& f, Interval interval, std::string_view words) {
    return refuses([&] { BernsteinApproximation(f, interval, 1001); }, Fault::not_finite, words);
  };
  EXPECT_TRUE(refused([](double x) { return std::sqrt(x); }, {-1, 1}, "at x = -1"));
  EXPECT_TRUE(refused([](double x) { return 1 / x; }, {-1, 2}, "at x = 0"));
  EXPECT_TRUE(refused([](double x) { return std::log(std::abs(x)); }, {-1, 2}, "at x = 0"));
  EXPECT_TRUE(refused([](double x) { return std::tan(x); }, {0, 2}, "near x = 1.570796327"));
}

// At a corner off the samples, the error is the mean distance of a binomial from its mean.
TEST(Weierstrass, WithNoSamplesTheErrorIsTheLargestAnywhere) {
  const BernsteinApproximation corner([](double x) { return std::abs(x - 1.0 / 3); }, {0, 1},
                                      std::nullopt);
  const double chance = std::exp(std::lgamma(301) - std::lgamma(101) - std::lgamma(201) +
                                 100 * std::log(1.0 / 3) + 200 * std::log(2.0 / 3));
  EXPECT_NEAR(corner.max_error(corner.polynomial(300)), 4.0 / 9 * chance, 1e-10);
  const BernsteinApproximation square([](double x) { return x * x; }, {0, 1}, std::nullopt);
  EXPECT_EQ(square.least_degree(0.05), 5);
}

}  // namespace
}  // namespace batten
