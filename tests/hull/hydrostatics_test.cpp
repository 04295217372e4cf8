#include "hull/lines.hpp"
#include "hull/suspects.hpp"
#include "hull/textbook.hpp"
#include "support/hulls.hpp"

namespace batten {
namespace {

TEST(Hydrostatics, ABoxIsExact) {
  const Hydrostatics box = hydrostatics(HullShape(box_hull()), {.draft = 1.5, .kg = 1});
  const std::vector<std::pair<double, double>> answers{
      {box.volume, 150},
      {box.displacement, 153.75},
      {box.kb, 0.75},
      {box.lcb, 10},
      {box.waterplane_area, 100},
      {box.lcf, 10},
      {box.bmt, 25.0 / 18},
      {box.bml, 200.0 / 9},
      {box.wetted_area, 175},
      {box.tpc, 1.025},
      {box.length, 20},
      {box.beam, 5},
      {box.cb, 1},
      {box.cm, 1},
      {box.cp, 1},
      {box.cw, 1},
      {box.cvp, 1},
      {box.gm.value_or(0), 25.0 / 18 - 0.25},
      {box.mct, 153.75 * (200.0 / 9 - 0.25) / 2000}};
  for (const auto& [actual, expected] : answers) EXPECT_NEAR(actual, expected, 1e-12 * expected);
}

TEST(Hydrostatics, AVeePrismAndAChinedOneAreExact) {
  const Hydrostatics vee = floating(prism(plane_points({{0, 0}, {4, 4}}), {0, 30}), 3);
  EXPECT_NEAR(vee.volume, 270, 1e-10);
  EXPECT_NEAR(vee.kb, 2, 1e-12);
  EXPECT_NEAR(vee.bmt, 30 * 216.0 / 12 / 270, 1e-12);
  EXPECT_NEAR(vee.wetted_area, 180 * std::sqrt(2) + 18, 1e-9);
  const Hydrostatics chined =
      floating(prism(plane_points({{0, 0}, {3, 1}, {3, 4}}), {0, 1, 10}), 2);
  EXPECT_NEAR(chined.volume, 90, 1e-10);
  EXPECT_NEAR(chined.kb, (3 * 2.0 / 3 + 6 * 1.5) / 9, 1e-12);
}

TEST(Hydrostatics, TheWigleyHullIsWithinItsBounds) {
  std::vector<double> with_halves = evenly_spaced({0, 100}, 21);
  with_halves.insert(with_halves.begin() + 1, 2.5);
  with_halves.insert(with_halves.end() - 1, 97.5);
  for (const HullForm& form : {wigley_hull(), wigley_hull(with_halves)}) {
    const Hydrostatics found = floating(form, 6.25);
    EXPECT_NEAR(found.volume / (4 * 100 * 10 * 6.25 / 9), 1, 5e-4);
    EXPECT_NEAR(found.kb / (5 * 6.25 / 8), 1, 5e-4);
    EXPECT_NEAR(found.waterplane_area / (2000.0 / 3), 1, 5e-4);
    EXPECT_NEAR(found.bmt / (300 / (35 * 6.25)), 1, 1e-3);
    EXPECT_NEAR(found.bml / (30000 / (40 * 6.25)), 1, 1e-3);
    EXPECT_NEAR(found.lcb, 50, 1e-9);
  }
}

TEST(Hydrostatics, ASectionMayTurnBackAndABulbMayBeLeftOut) {
  HullForm form = prism(plane_points({{0, 1}, {1, 1}, {1, 0}, {3, 0}, {3, 4}}), {0, 10});
  for (Station& station : form.stations) station.section.corners = {1, 2, 3};
  EXPECT_NEAR(floating(form, 2).volume, 100, 1e-10);
  const Hydrostatics in_tunnel = floating(form, 0.5);
  EXPECT_NEAR(in_tunnel.waterplane_area, 40, 1e-10);
  EXPECT_NEAR(in_tunnel.bmt, 10 * 2 * (27 - 1) / 3.0 / 20, 1e-10);

  form = prism(plane_points({{0, 2}, {2, 4}}), {0, 10});
  for (Station& station : form.stations)
    station.bulb = fair_offsets(plane_points({{0, 0}, {1, 1}, {0, 2}}));
  EXPECT_NEAR(floating(form, 3).volume, 30, 1e-10);
  form.counts_bulbs = false;
  EXPECT_NEAR(floating(form, 3).volume, 10, 1e-10);
}

TEST(Hydrostatics, AMeasuredWaterlineGivesTheWaterplaneAtItsDraft) {
  HullForm form = box_hull();
  form.waterlines.push_back({2, fair_offsets(plane_points({{0, 2.5}, {20, 1.5}}))});
  EXPECT_NEAR(floating(form, 2).waterplane_area, 80, 1e-10);
  EXPECT_NEAR(floating(form, 1.9).waterplane_area, 100, 1e-10);
}

TEST(Hydrostatics, ASectionAboveTheWaterHasNoArea) {
  HullForm form = box_hull();
  form.stations.push_back({22, fair_offsets(plane_points({{0, 2}, {1, 3}}))});
  EXPECT_EQ(floating(form, 1).sections.back().area, 0);
}

TEST(Hydrostatics, RefusesWhatCannotFloat) {
  EXPECT_TRUE(refuses([] { floating(box_hull(), -1); }, Fault::outside_domain, "keel"));
  EXPECT_TRUE(refuses([] { floating(box_hull(), 3.5); }, Fault::outside_domain, "3.5"));
  EXPECT_TRUE(refuses(
      [] {
        floating(prism(plane_points({{1, 0}, {-2, 1}}), {0, 1}), 1);
      },
      Fault::outside_domain, "station 0"));
  EXPECT_TRUE(refuses(
      [] {
        floating(prism(plane_points({{1, 0}, {1, 1}}), {0}), 1);
      },
      Fault::point_count, "2 stations"));
}

HullForm random_hull(Random& random) {
  HullForm form;
  double x = random.between(-50, 50);
  for (int i = 2 + random.below(8); i > 0; --i) {
    std::vector<Point> points{{0, random.between(0, 1), 0}};
    for (int k = 1 + random.below(7); k > 0; --k)
      points.emplace_back(points.back() + Point(random.between(0, 2), random.between(0.1, 1), 0));
    points.emplace_back(points.back().x(), 9, 0);
    form.stations.push_back({x += random.between(0.001, 9), fair_offsets(points)});
  }
  return form;
}

TEST(Hydrostatics, ScalesAsItShouldAndNoHalfBreadthIsNegative) {
  Random random(71);
  for (int trial = 0; trial < 25; ++trial) {
    const HullForm form = random_hull(random);
    HullForm doubled = form;
    for (Station& station : doubled.stations) {
      station.x = 2 * station.x + 7;
      for (Point& point : station.section.data) point *= 2;
    }
    const double draft = random.between(1.5, 8);
    const Hydrostatics one = floating(form, draft);
    const Hydrostatics two = floating(doubled, 2 * draft);
    EXPECT_NEAR(two.volume / one.volume, 8, 1e-9);
    EXPECT_NEAR(two.bmt / one.bmt, 2, 1e-9);
    EXPECT_NEAR(two.lcb, 2 * one.lcb + 7, 1e-8);
    EXPECT_GT(floating(form, draft + 0.5).volume, one.volume);
    EXPECT_GE(HullShape(form).bounds().low.y(), 0);
  }
}

TEST(Textbook, HalfStationsGiveTheUsualMultipliers) {
  const Textbook sums =
      textbook(HullShape(wigley_hull({0, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 95, 100})), 6.25);
  const std::vector<double> usual{0.5, 2, 1.5, 4, 2, 4, 2, 4, 2, 4, 1.5, 2, 0.5};
  ASSERT_EQ(sums.rows.size(), usual.size());
  for (size_t i = 0; i < usual.size(); ++i) EXPECT_NEAR(sums.rows[i].multiplier, usual[i], 1e-12);
  EXPECT_FALSE(sums.is_resampled);
  // Ten trapezoids under a parabola fall short by 1/400 of it.
  EXPECT_NEAR(sums.volume, 4 * 100 * 10 * 6.25 / 9 * (1 - 1.0 / 400), 1e-8);
  EXPECT_TRUE(textbook(HullShape(wigley_hull({0, 7, 20, 42, 50, 81, 100})), 6.25).is_resampled);
}

TEST(Textbook, SimpsonsRulesIntegrateACubicOverAnOddRun) {
  const std::vector<double> places = evenly_spaced({0, 5}, 6);
  const std::vector<double> weights = simpson_weights(places).value_or(std::vector<double>(6));
  double sum = 0;
  for (size_t i = 0; i < places.size(); ++i) sum += weights[i] * std::pow(places[i], 3);
  EXPECT_NEAR(sum, 625.0 / 4, 1e-10);
}

TEST(Lines, EveryCutLiesOnTheWigleyHull) {
  const HullLines lines = lines_of(HullShape(wigley_hull()));
  Polylines all;
  for (const auto& cut : lines.waterlines)
    all.insert(all.end(), cut.lines.begin(), cut.lines.end());
  for (const auto& cut : lines.buttocks) all.insert(all.end(), cut.lines.begin(), cut.lines.end());
  for (const auto& cut : lines.diagonals) all.insert(all.end(), cut.lines.begin(), cut.lines.end());
  ASSERT_GT(all.size(), 10U);
  for (const std::vector<Point>& line : all) {
    for (const Point& at : line)
      ASSERT_NEAR(at.y(),
                  5 * (1 - std::pow(at.x() / 50 - 1, 2)) * (1 - std::pow(1 - at.z() / 6.25, 2)),
                  0.02);
  }
}

TEST(Lines, AFlatOfBottomIsDrawnAtItsEdgeAndIsNoMistake) {
  const HullForm form = prism(plane_points({{0, 0}, {4, 0}, {5.5, 1}, {6, 2}, {6, 4}}), {0, 5, 10});
  EXPECT_TRUE(find_suspects(form).empty());
  const HullLines lines = lines_of(HullShape(form));
  ASSERT_EQ(lines.waterlines.at(0).at, 0);
  for (const Point& at : lines.waterlines[0].lines.at(0)) EXPECT_NEAR(at.y(), 4, 1e-3);
}

TEST(Suspects, ASlippedDecimalPointIsFoundAndAFairHullIsLeftAlone) {
  HullForm form = wigley_hull();
  EXPECT_TRUE(find_suspects(form).empty());
  Point& slipped = form.stations[7].section.data[4];
  const double meant = slipped.x();
  slipped.x() *= 10;
  const std::vector<Suspect> found = find_suspects(form);
  ASSERT_EQ(found.size(), 1U);
  EXPECT_EQ(std::pair(found[0].station, found[0].point), std::pair(7, 4));
  EXPECT_NEAR(found[0].expected.x(), meant, 0.1);
}

}  // namespace
}  // namespace batten
