#include "batten/conics.hpp"
#include "batten/evaluate.hpp"
#include "fit/construct/construction_parts.hpp"
#include "spline/chain.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

Point at_share(const Curve& curve, double t) { return de_boor(curve, curve.domain().at(t)); }

TEST(Constructions, ARuledSurfaceIsExactWhateverItsCurves) {
  Random random(77);
  for (int trial = 0; trial < 20; ++trial) {
    const Curve a(random.curve(1, 4));
    const Curve b(random.curve(1, 4));
    const Place place{random.between(0, 1), random.between(0, 1)};
    EXPECT_TRUE(near(point_at(Surface(ruled_surface(a, b)), place),
                     mix(at_share(a, place[0]), at_share(b, place[0]), place[1]), 1e-11));
  }
}

TEST(Constructions, ALoftPassesThroughEverySection) {
  Random random(78);
  for (int count = 2; count <= 6; ++count) {
    std::vector<Curve> sections;
    while (count_of(sections) < count) sections.emplace_back(random.curve(1, 3));
    const Surface surface(lofted_surface(sections));
    const std::vector<double> at = loft_parameters(sections);
    for (int k = 0; k < count; ++k) {
      const double u = random.between(0, 1);
      EXPECT_TRUE(near(point_at(surface, {u, at[k]}), at_share(sections[k], u), 1e-9));
    }
  }
}

TEST(Constructions, ACoonsPatchIsItsFormulaWithItsSidesInAnyOrder) {
  Random random(79);
  for (int trial = 0; trial < 12; ++trial) {
    const std::array corners{random.point(), random.point(), random.point(), random.point()};
    std::vector<Curve> sides;
    for (const auto& [from, to] : {std::pair(0, 1), {2, 3}, {0, 2}, {1, 3}}) {
      CurveDefinition side = in_clamped_form(random.curve(1, 3));
      side.points.front() = corners[from];
      side.points.back() = corners[to];
      sides.emplace_back(side);
    }
    const double u = random.between(0, 1);
    const double v = random.between(0, 1);
    const Point expected = mix(at_share(sides[0], u), at_share(sides[1], u), v) +
                           mix(at_share(sides[2], v), at_share(sides[3], v), u) -
                           mix(mix(corners[0], corners[1], u), mix(corners[2], corners[3], u), v);
    std::swap(sides[1], sides[1 + trial % 3]);
    for (int k = 1; k < 4; ++k) {
      if (random.below(2) == 0) sides[k] = Curve(run_backwards(sides[k].definition()));
    }
    EXPECT_TRUE(near(point_at(Surface(coons_patch(sides)), {u, v}), expected, 1e-10));
    sides[2] = Curve(straight_link({5, 5, 5}, {6, 5, 5}));
    EXPECT_TRUE(refuses([&] { coons_patch(sides); }, Fault::conflict, "there is a gap"));
  }
}

TEST(Constructions, ACircleSweptRoundACircleIsATorus) {
  const Curve path(elliptic_arc(Point::Zero(), 5, 5, {0, 360}));
  for (const Point& drawn_at : {Point(0, 0, 0), Point(20, 7, 0)}) {
    const Surface torus(swept_surface(Curve(elliptic_arc(drawn_at, 1, 1, {0, 360})), path));
    for (const double t : evenly_spaced({0, 1}, 50)) {
      const Point point = point_at(torus, {std::fmod(7.3 * t, 1), t});
      EXPECT_NEAR(std::hypot(point.head<2>().norm() - 5, point.z()), 1, 1.5e-4);
    }
  }
}

TEST(Constructions, ASweepMitresCornersAndClosesALoopInSpace) {
  const Curve ring(elliptic_arc(Point::Zero(), 0.2, 0.2, {0, 360}));
  const Surface elbow(
      swept_surface(ring, Curve({.degree = 1, .points = {{0, 0, 0}, {0, 0, 3}, {3, 0, 3}}})));
  EXPECT_TRUE(near(point_at(elbow, {0, 0.5}), {0.2, 0, 2.8}, 1e-12));
  EXPECT_TRUE(near(point_at(elbow, {0, 1}), {3, 0, 2.8}, 1e-12));
  const Curve loop(
      {.points = {{4, 0, 0}, {2, 4, 3}, {-3, 3, -2}, {-4, -1, 4}, {0, -4, 1}}, .closed = true});
  const Surface tube(swept_surface(ring, loop));
  EXPECT_TRUE(near(point_at(tube, {0.3, 0}), point_at(tube, {0.3, 1}), 1e-9));
  for (const double v : evenly_spaced({0, 1}, 30))
    EXPECT_NEAR((point_at(tube, {v, v}) - de_boor(loop, v)).norm(), 0.2, 1.2e-4);
}

TEST(Constructions, ALoopIsTurnedToStartBesideAnother) {
  const Curve circle(elliptic_arc({0, 0, 50}, 2, 2, {0, 360}));
  const Curve square(
      {.degree = 1, .points = plane_points({{-2, -2}, {-2, 2}, {2, 2}, {2, -2}}), .closed = true});
  const Curve turned(untwisted(square, circle).value());
  EXPECT_TRUE(near(de_boor(turned, turned.domain().from), Point(2, 0, 0), 1e-12));
  EXPECT_TRUE(near(de_boor(turned, turned.domain().at(0.25)), Point(0, 2, 0), 1e-12));
  EXPECT_FALSE(untwisted(turned, circle));
}

}  // namespace
}  // namespace batten
