#include "hull/outline.hpp"
#include "spline/de_boor.hpp"
#include "spline/nearest.hpp"
#include "support/fits.hpp"

namespace batten {
namespace {

Curve fair_through(std::vector<Point> points) {
  return curve_through({.data = std::move(points), .method = Method::fair})
      .value_or(Curve(quarter_circle()));
}

TEST(FairCurve, KeepsTheFlatOfBottomAndTheFlatOfSide) {
  const Curve section =
      fair_through(plane_points({{0, 0}, {4, 0}, {5, 0.268}, {5.732, 1}, {6, 2}, {6, 4}, {6, 8}}));
  for (const double u : evenly_spaced(section.domain(), 400)) {
    const Point at = de_boor(section, u);
    const double miss = at.x() <= 4 ? at.y() : at.y() >= 2 ? at.x() - 6 : 0;
    EXPECT_NEAR(miss, 0, 1e-12);
    if (at.x() > 4 && at.y() < 2) {
      EXPECT_NEAR((at - Point(4, 2, 0)).norm(), 2, 0.01);
    }
  }
}

TEST(FairCurve, PassesThroughRisingOffsetsWithoutTurningBack) {
  Random random(72);
  for (int trial = 0; trial < 100; ++trial) {
    std::vector<Point> points{Point::Zero()};
    for (int k = 1 + random.below(12); k > 0; --k)
      points.emplace_back(points.back() +
                          Point(std::max(random.between(-1, 3), 0.0), random.between(0.01, 2), 0));
    const Curve curve = fair_through(points);
    for (const Point& point : points)
      EXPECT_TRUE(near(de_boor(curve, nearest(curve, point).u), point, 1e-7));
    Point last = points[0];
    for (const double u : evenly_spaced(curve.domain(), 100)) {
      const Point at = de_boor(curve, u);
      ASSERT_GE((at - std::exchange(last, at)).minCoeff(), -1e-12);
    }
  }
}

}  // namespace
}  // namespace batten
