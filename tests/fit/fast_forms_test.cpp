// The fast forms of fitting, beside the plain forms of the same work.

#include "fit/approximate/span_sums.hpp"
#include "fit/interpolate/cubic_spline.hpp"
#include "fit/smooth/smoothing_solution.hpp"
#include "fit/stray/sag_bounds.hpp"
#include "support/fits.hpp"
#include "support/lanes.hpp"

namespace batten {
namespace {

/// Round the lengths at which a loop over lanes, or a stretch of a sweep, ends.
constexpr std::array awkward_counts{2, 3, 4, 5, 6, 7, 127, 128, 129, 130, 131, 256, 257, 400};

/// Noise of a unit size round `centre`, at steps that differ by up to a thousand times. By `shape`
/// it is a graph, a plane path, or a path in space.
Samples uneven_samples(Random& random, int count, int shape, double unit, double centre = 0) {
  Samples samples{.dimension = shape == 2 ? 3 : 2, .is_graph = shape == 0};
  for (int i = 0; i < count; ++i) {
    const Point point = random.point() + Point::Constant(centre);
    samples.points.emplace_back(shape == 0 ? 0 : point.x(), point.y(), shape == 2 ? point.z() : 0);
    samples.t.push_back(i == 0 ? unit
                               : samples.t.back() + unit * std::pow(10, random.between(-3, 0)));
  }
  return samples;
}

/// To within a share of the size of the plain one.
void expect_same_polygon(const CurveDefinition& fast, const CurveDefinition& plain, double share) {
  ASSERT_EQ(fast.knots, plain.knots);
  ASSERT_EQ(fast.points.size(), plain.points.size());
  const Bounds bounds = bounds_of(plain.points);
  for (size_t i = 0; i < fast.points.size(); ++i) {
    ASSERT_TRUE(near(fast.points[i], plain.points[i],
                     share * bounds.diagonal() + 1e-14 * bounds.magnitude()))
        << "point " << i << " of " << fast.points.size();
  }
}

TEST(FastForms, AnOpenCubicIsItsMomentsCubicAndPassesThroughItsData) {
  on_each_width([] {
    Random random(401);
    for (const int count : awkward_counts) {
      for (const double unit : {1e-8, 1.0, 1e8}) {
        const Samples samples = uneven_samples(random, count, random.below(3), unit, 1e3);
        FitDefinition fit;
        if (random.below(2) == 0) fit.start = with_derivative(1, random.point(1 / unit));
        if (random.below(3) == 0) fit.end = EndCondition{EndCondition::Kind::not_a_knot};
        const CurveDefinition fast = cubic_spline(samples, fit).curve;
        expect_same_polygon(fast, cubic_from_moments(samples, cubic_moments(samples, fit)), 1e-12);
        const Curve curve(fast);
        const double rounding = 1e-13 * bounds_of(fast.points).magnitude();
        for (int i = 0; i < count; ++i)
          ASSERT_TRUE(near(de_boor(curve, samples.t[i]), samples.points[i], rounding));
      }
    }
  });
}

void expect_sweep_to_match_banded_solver(const Samples& samples, const std::vector<double>& shares,
                                         const FitDefinition& fit, double rho) {
  const SmoothingSystem below(samples, shares, fit, rho);
  const SmoothingSystem above(samples, shares, fit, 1.004 * rho);
  const SmoothingSystem::Solution low = below.solve(true);
  const SmoothingSystem::Solution high = above.solve(true);
  expect_same_polygon(smoothed_curve(below),
                      cubic_from_moments({.points = low.values, .t = samples.t}, low.moments),
                      1e-8);
  double squares = 0;
  for (int i = 0; i < samples.count(); ++i) {
    const Point miss = (low.values[i] + high.values[i]) / 2 - samples.points[i];
    if (below.share(i) > 0) squares += miss.squaredNorm() / below.share(i);
  }
  const SmoothingBracket bracket = bracket_of(below, above);
  EXPECT_NEAR(bracket.squares, squares, 1e-8 * squares + 1e-12);
  EXPECT_NEAR(bracket.log_determinant_rise, high.log_determinant - low.log_determinant, 1e-8);
}

TEST(FastForms, TheSmoothingSweepAgreesWithTheBandedSolver) {
  on_each_width([] {
    Random random(402);
    for (const int count : awkward_counts) {
      for (const double unit : {1e-8, 1.0, 1e8}) {
        const Samples samples = uneven_samples(random, count, random.below(3), unit, 10);
        std::vector<double> shares(random.below(2) == 0 ? count : 0);
        for (double& share : shares) share = random.below(10) == 0 ? 0 : random.between(0.1, 10);
        FitDefinition fit;
        if (random.below(2) == 0) fit.start = with_derivative(1, random.point(1 / unit));
        if (random.below(2) == 0) fit.end = with_derivative(1, random.point(1 / unit));
        const double rho = std::pow(unit, 3) * std::pow(10, random.between(-8, 6));
        expect_sweep_to_match_banded_solver(samples, shares, fit, rho);
      }
    }
  });
}

TEST(FastForms, ACubicSpansSumsAreThoseOfAnyDegree) {
  on_each_width([] {
    Random random(403);
    for (const int count : awkward_counts) {
      const Samples samples = uneven_samples(random, count, 2, 1, 1e6);
      const auto [from, to] = samples.domain();
      const KnotVector knots(3, {from - 9, from - 1e-6, from, from, to, to + 1e3, to + 1e3, 1e9});
      std::vector<double> weights(count % 2 == 0 ? count : 0);
      for (double& weight : weights) weight = random.below(5) == 0 ? 0 : random.between(0, 7);
      const WeightedSamples data{samples, weights, weights.empty() ? 1.0 : 7.0, samples.points[0]};
      SpanSums fast(3);
      SpanSums plain(3);
      sum_over_cubic_span(knots, 3, data, {1, count}, fast);
      sum_over_span(knots, 3, data, {1, count}, plain);
      EXPECT_LE((fast.products - plain.products).norm(), 1e-14 * count);
      EXPECT_LE((fast.sides - plain.sides).norm(), 1e-14 * count);
    }
  });
}

TEST(FastForms, ACubicsSagIsWithinItsBoundAndNotFarBelowIt) {
  on_each_width([] {
    Random random(404);
    for (const int count : awkward_counts) {
      const Samples samples = uneven_samples(random, count, count % 3, 1);
      const Curve curve(cubic_spline(samples, {}).curve);
      std::vector<double> bounds(count - 1);
      SagBounds(curve).from_segments(samples.t, samples.points.data(), samples.is_graph, bounds);
      for (int leg = 0; leg + 1 < count; ++leg) {
        const Point& from = samples.points[leg];
        const Point& to = samples.points[leg + 1];
        double sag = 0;
        double off_chord = 0;
        for (int k = 1; k < 32; ++k) {
          const Point point = de_boor(curve, mix(samples.t[leg], samples.t[leg + 1], k / 32.0));
          const double miss = (point - mix(from, to, k / 32.0)).norm();
          off_chord = std::max(off_chord, miss);
          sag = std::max(sag, samples.is_graph ? miss : distance_to_segment(from, to, point));
        }
        ASSERT_LE(sag, bounds[leg] + 1e-9);
        ASSERT_LE(bounds[leg], 4 * off_chord + 1e-9);
      }
    }
  });
}

TEST(FastForms, EachRowsErrorIsItsDistanceFromItsPointOfTheCurve) {
  on_each_width([] {
    Random random(405);
    for (const Method method : {Method::smoothing, Method::least_squares}) {
      for (const Spacing spacing : {Spacing::x, Spacing::chord}) {
        FitDefinition fit = wavy_fit(random, method, 1030, spacing == Spacing::x ? 2 : 3, 0.01);
        fit.spacing = spacing;
        if (method == Method::smoothing) fit.rho = {1e-6};
        const auto [curve, report] = fit_curve(fit);
        for (size_t row = 0; row < fit.data.size(); ++row) {
          const Point miss = de_boor(curve, report.parameters[row]) - fit.data[row];
          ASSERT_NEAR(report.errors[row], miss.norm(), 1e-12);
        }
      }
    }
  });
}

}  // namespace
}  // namespace batten
