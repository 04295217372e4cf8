#include <cmath>
#include <numbers>

#include "hull/afloat/section_areas.hpp"
#include "hull/textbook.hpp"
#include "support/hulls.hpp"

namespace batten {
namespace {

TEST(Attitude, ATrimmedBoxIsExact) {
  const HullShape box(box_hull());
  const Hydrostatics at = hydrostatics(box, {.draft = 1.5, .trim = 1});
  EXPECT_NEAR(at.volume, 150, 1e-10);
  EXPECT_NEAR(at.lcb, 10 - 20 / (12 * 1.5), 1e-10);
  EXPECT_NEAR(at.kb, 0.75 + 1 / (24 * 1.5), 1e-10);
  EXPECT_NEAR(at.waterplane_area, 5 * std::hypot(20, 1), 1e-9);
  EXPECT_NEAR(at.waterline_length, std::hypot(20, 1), 1e-9);
  EXPECT_NEAR(at.length, 20, 1e-10);
  EXPECT_NEAR(at.wetted_area, 175, 1e-9);
  EXPECT_NEAR(at.sections.front().area, 10, 1e-10);
  EXPECT_NEAR(textbook(box, 1.5, 1, at.perpendiculars).lcb, at.lcb, 1e-8);
  for (const Point& point : SectionAreas(box).curve(at.water))
    EXPECT_NEAR(point.y(), 5 * (2 - point.x() / 20), 1e-9);
}

TEST(Attitude, AHeeledBoxIsExact) {
  const double tangent = 0.4;
  const double angle = std::atan(tangent);
  const double bm = 25.0 / 18;
  const Hydrostatics at = hydrostatics(
      HullShape(box_hull()), {.draft = 1.5, .kg = 1, .heel = angle * 180 / std::numbers::pi});
  EXPECT_NEAR(at.volume, 150, 1e-9);
  EXPECT_NEAR(at.tcb, -bm * tangent, 1e-10);
  EXPECT_NEAR(at.kb, 0.75 + bm * tangent * tangent / 2, 1e-10);
  EXPECT_NEAR(at.bmt, bm / std::pow(std::cos(angle), 3), 1e-9);
  EXPECT_NEAR(at.beam, 5 / std::cos(angle), 1e-9);
  EXPECT_NEAR(at.gz.value_or(0), std::sin(angle) * (bm - 0.25 + bm * tangent * tangent / 2), 1e-10);
  EXPECT_NEAR(at.sections[0].area, 7.5, 1e-10);
  EXPECT_NEAR(at.sections[0].moment, 7.5 * at.kb, 1e-9);
}

TEST(Attitude, WaterThatMissesTheHullIsRefused) {
  const HullShape box(box_hull());
  EXPECT_TRUE(refuses([&] { hydrostatics(box, {.draft = 9, .trim = 1}); }, Fault::outside_domain,
                      "under water"));
  EXPECT_TRUE(refuses([&] { hydrostatics(box, {.draft = -2, .heel = 5}); }, Fault::outside_domain,
                      "clear of the water"));
}

TEST(Attitude, AnEllipsoidIsRightAtEveryDraft) {
  constexpr double pi = std::numbers::pi;
  constexpr double a = 30;
  constexpr double b = 5;
  constexpr double c = 4;
  HullForm form;
  for (const double along : evenly_spaced({0, pi}, 31)) {
    const double size = along > 0 && along < pi ? std::sin(along) : 0;
    std::vector<Point> points;
    for (const double round : evenly_spaced({0, pi}, size > 0 ? 21 : 1))
      points.emplace_back(b * size * std::sin(round), c - c * size * std::cos(round), 0);
    form.stations.push_back({a - a * std::cos(along), fair_offsets(points)});
  }
  const HullShape shape(form);
  for (const double draft : evenly_spaced({0.1, 7.6}, 26)) {
    const Hydrostatics at = hydrostatics(shape, {draft});
    const double k = 1 - std::pow(1 - draft / c, 2);
    const double volume = pi * a * b * draft * draft * (3 * c - draft) / (3 * c * c);
    EXPECT_NEAR(at.waterplane_area / (pi * a * b * k), 1, 0.003) << draft;
    EXPECT_NEAR(at.bml / (pi * a * a * a * b * k * k / 4 / volume), 1, 0.01) << draft;
  }
}

}  // namespace
}  // namespace batten
