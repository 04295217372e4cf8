// The loops over lanes, beside the plain forms of the same work.

#include "support/lanes.hpp"

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "spline/lanes/scans.hpp"
#include "spline/mesh/flatten.hpp"
#include "support/surfaces.hpp"

namespace batten {
namespace {

/// Of a unit size, with some knots repeated, and spans whose lengths differ by up to a million
/// times.
CurveDefinition awkward_cubic(Random& random, double weight_spread) {
  CurveDefinition curve{.dimension = 3, .knots = {0, 0, 0, 0}};
  const int count = 4 + random.below(40);
  for (int i = 0; i < count; ++i) {
    curve.points.push_back(i > 0 && random.below(8) == 0 ? curve.points.back() : random.point());
    if (weight_spread > 1) curve.weights.push_back(std::pow(weight_spread, random.between(0, 1)));
    const double last = curve.knots.back();
    const bool repeats = curve.knots[i + 1] < last && random.below(6) == 0;
    const double step = random.below(6) == 0 ? 1e-6 : random.between(0.1, 1);
    curve.knots.push_back(i > count - 4 || (repeats && i < count - 4) ? last : last + step);
  }
  return curve;
}

void expect_points_of_de_boor(const Curve& curve, const std::vector<double>& us) {
  std::vector<Point> points(us.size());
  points_at(curve, us, points);
  for (size_t i = 0; i < us.size(); ++i)
    ASSERT_TRUE(near(points[i], de_boor(curve, us[i]), 1e-12)) << "u = " << us[i];
}

TEST(Lanes, PointsAgreeWithDeBoorScatteredAscendingAndAtTheKnots) {
  on_each_width([] {
    Random random(301);
    for (int trial = 0; trial < 60; ++trial) {
      const Curve curve(trial % 4 == 3 ? random.curve(1, 9)
                                       : awkward_cubic(random, std::pow(20, trial % 4)));
      std::vector<double> knots;
      for (const double knot : curve.knots().values()) knots.push_back(curve.domain().clamp(knot));
      std::vector<double> us(1000 + trial);
      for (double& u : us) u = random.in(curve.domain());
      us.insert(us.end(), knots.begin(), knots.end());
      expect_points_of_de_boor(curve, us);
      std::sort(us.begin(), us.end());
      expect_points_of_de_boor(curve, us);
      expect_points_of_de_boor(curve, knots);
    }
  });
}

TEST(Lanes, ABadParameterIsRefusedWhereverItStands) {
  on_each_width([] {
    const Curve curve(seven_point_cubic());
    Random random(302);
    std::vector<double> scattered(400);
    for (double& u : scattered) u = random.between(0, 1);
    std::vector<Point> points(400);
    for (const std::vector<double>& good : {scattered, evenly_spaced({0, 1}, 400)}) {
      for (const double bad : {std::nan(""), -1e-300, 1.5, 1e300}) {
        for (size_t place = 340; place < 348; ++place) {
          std::vector<double> us = good;
          us[place] = bad;
          EXPECT_TRUE(refuses([&] { points_at(curve, us, points); }, Fault::outside_domain, "u ="));
        }
      }
    }
  });
}

TEST(Lanes, AGridOfAnyLengthAndOrderAgreesWithItsPointsOneByOne) {
  on_each_width([] {
    Random random(303);
    for (size_t length = 1; length <= 30; ++length) {
      const Surface surface(random_surface(random));
      const std::vector<double> us = evenly_spaced(surface.domain(along_u), 3);
      std::vector<double> vs(length);
      for (double& v : vs) v = random.in(surface.domain(along_v));
      if (length % 3 != 0) std::sort(vs.begin(), vs.end());
      std::vector<Point> points(3 * length);
      std::vector<Point> normals(3 * length);
      grid_at(surface, us, vs, points, normals);
      for (size_t k = 0; k < points.size(); ++k) {
        const Place place{us[k / length], vs[k % length]};
        const SurfaceFrame frame = frame_at(surface, place).value_or(SurfaceFrame{Point::Zero()});
        ASSERT_TRUE(near(points[k], point_at(surface, place), 1e-12));
        ASSERT_TRUE(near(normals[k], frame.normal, 1e-9));
      }
    }
  });
}

TEST(Lanes, CubicsAreTessellatedAsPlainHalvingDoesIt) {
  on_each_width([] {
    Random random(304);
    for (int trial = 0; trial < 45; ++trial) {
      const double scale = std::array{1e-8, 1.0, 1e8}[trial / 15];
      CurveDefinition definition = awkward_cubic(random, std::pow(1e4, trial % 3));
      for (Point& point : definition.points) point *= scale;
      const Curve curve(definition);
      const double tolerance = scale * std::pow(10, random.between(-4, 0));
      Polyline plain{{0, curve.points()[0]}};
      for (const int span : curve.knots().spans()) {
        flatten(BezierPiece::of(curve, span, curve.knots().span_interval(span)), tolerance, {},
                plain);
      }
      const Polyline fast = tessellate(curve, curve.domain(), tolerance).at(0);
      ASSERT_EQ(fast.size(), plain.size()) << trial;
      for (size_t i = 0; i < fast.size(); ++i) {
        ASSERT_NEAR(fast[i].u, plain[i].u, 1e-13);
        ASSERT_TRUE(near(fast[i].point, plain[i].point, 1e-14 * scale));
      }
    }
  });
}

TEST(Lanes, ACubicIsHalvedOnlyWhereDetailIsWanted) {
  on_each_width([] {
    Random random(305);
    for (int trial = 0; trial < 30; ++trial) {
      const Curve curve({.points = {random.point(), random.point(), random.point(), random.point()},
                         .weights = {1, random.between(0.1, 9), random.between(0.1, 9), 1}});
      const Point seen = de_boor(curve, random.between(0, 1));
      const DetailOf detail_of = [&](const Bounds& box) {
        return box.distance_to(seen) > 0.01 ? Detail::none : Detail::full;
      };
      Polyline plain{{0, curve.points()[0]}};
      flatten(BezierPiece::of(curve, 3, {0, 1}), 1e-7, detail_of, plain);
      const Polyline fast = tessellate(curve, {0, 1}, 1e-7, detail_of).at(0);
      ASSERT_EQ(fast.size(), plain.size());
      for (size_t i = 0; i < fast.size(); ++i)
        ASSERT_TRUE(near(fast[i].point, plain[i].point, 1e-14));
    }
  });
}

TEST(Lanes, ScansFindOneCulpritAtAnyPlace) {
  on_each_width([] {
    const std::vector<double> rising = evenly_spaced({0, 38}, 39);
    EXPECT_TRUE(are_usable(rising));
    EXPECT_TRUE(are_usable(std::vector<double>(39, -max_magnitude)));
    EXPECT_TRUE(rises_by_more_than(0.5, rising));
    for (size_t place = 1; place < rising.size(); ++place) {
      std::vector<double> numbers = rising;
      numbers[place] = numbers[place - 1];
      EXPECT_FALSE(rises_by_more_than(0, numbers));
      EXPECT_TRUE(rises_by_more_than(0, numbers, 2));
      for (const double bad : {std::nan(""), -1.001 * max_magnitude, HUGE_VAL}) {
        numbers[place] = bad;
        EXPECT_FALSE(are_usable(numbers));
      }
    }
  });
}

}  // namespace
}  // namespace batten
