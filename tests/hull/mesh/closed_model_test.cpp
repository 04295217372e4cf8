#include "hull/mesh/closed_model.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>
#include <string>

#include "batten/error.hpp"
#include "hull/mesh/guess_axes.hpp"
#include "hull/mesh/leaks.hpp"
#include "hull/mesh/rims.hpp"
#include "hull/shape.hpp"
#include "support/models.hpp"

namespace batten {
namespace {

ModelFaults faults_at(const ClosedModel& closed, double draft) {
  return faults_of(closed.survey, {Point::UnitZ(), draft}, draft);
}

bool is_watertight(const Shell& shell) {
  Facets all{shell.vertices, shell.skin};
  all.faces.insert(all.faces.end(), shell.lids.begin(), shell.lids.end());
  return rims_of(all).empty();
}

void expect_the_box(const ClosedModel& closed, double tolerance = 1e-9) {
  const Submerged part = under(closed, 4);
  EXPECT_NEAR(part.volume, 65 * 12 * 4, 3120 * tolerance);
  EXPECT_NEAR(part.wetted_area, 65 * 12 + 2 * 4 * (65 + 12), 1396 * tolerance);
  EXPECT_NEAR(part.waterplane_moments(1, 1), 65.0 * 12 * 12, 9360 * 3 * tolerance);
  EXPECT_NEAR(under(closed, 9).volume, 65 * 12 * 8, 6240 * tolerance);
  EXPECT_TRUE(is_watertight(closed.shell));
}

void remove_faces_near(Facets& facets, const Point& place, double reach) {
  std::erase_if(facets.faces, [&](const Facets::Face& face) {
    return (facets.centre_of(face) - place).norm() < reach;
  });
}

std::string refusal_of_model(Facets facets) {
  try {
    close_model(placed(std::move(facets)));
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

TEST(ClosedModel, ABoxIsTheSameWhicheverSidesAndLidsAreGiven) {
  for (const unsigned open :
       {0U, 0U + top_face, 0U + aft_face, top_face | aft_face, top_face | aft_face | fore_face}) {
    for (const double centre : {0.0, 17.5}) {
      for (int sides = 0; sides < 3; ++sides) {
        SCOPED_TRACE(testing::Message() << open << ' ' << centre << ' ' << sides);
        Facets facets;
        add_box(facets,
                {{0, centre - (sides == 0 ? 0 : 6), 0}, {65, centre + (sides == 1 ? 0 : 6), 8}},
                open | (sides == 0   ? 0U + starboard_face
                        : sides == 1 ? 0U + port_face
                                     : 0U));
        const ClosedModel closed = close_model(placed(facets));
        expect_the_box(closed);
        EXPECT_EQ(closed.survey.has_both_sides, sides == 2);
        EXPECT_NEAR(closed.survey.centre_plane, centre, 1e-9);
        EXPECT_TRUE(faults_at(closed, 4).warnings.empty());
        for (const std::vector<Point>& line : closed.shell.sheer)
          EXPECT_EQ(bounds_of(line).low.z(), 8);
        EXPECT_FALSE(closed.shell.sheer.empty());
      }
    }
  }
}

TEST(ClosedModel, BearsFacesThatAreTurnedRepeatedAndApart) {
  std::mt19937 random(17);
  const auto noise = [&] { return 1e-3 * (static_cast<double>(random() % 2001) / 1000 - 1); };
  for (int trial = 0; trial < 6; ++trial) {
    const Facets box = box_model(trial % 2 == 0 ? 0U : top_face);
    Facets soup;
    for (Facets::Face face : box.faces) {
      if (random() % 2 == 0) std::swap(face[0], face[1]);
      for (int& corner : face) {
        const Point shift{noise(), noise(), noise()};
        soup.points.emplace_back(box.points[corner] + shift);
        corner = static_cast<int>(soup.points.size()) - 1;
      }
      soup.faces.push_back(face);
      if (random() % 9 == 0) soup.faces.push_back({face[2], face[1], face[0]});
    }
    const ClosedModel closed = close_model(placed(soup));
    expect_the_box(closed, 1e-3);
    EXPECT_TRUE(faults_at(closed, 4).warnings.empty());
  }
}

TEST(ClosedModel, AnEllipsoidOfUnevenPatchesHasItsVolume) {
  constexpr double pi = std::numbers::pi;
  Facets facets;
  for (const int half : {0, 1}) {
    add_patch(facets, 50 + 7 * half, 40 + 9 * half, [&](double u, double v) {
      const double round = pi * (half + v) / 2;
      return Point(-30 * std::cos(pi * u), -5 * std::sin(pi * u) * std::sin(round),
                   4 - 4 * std::sin(pi * u) * std::cos(round));
    });
  }
  const ClosedModel closed = close_model(placed(facets));
  const double volume = pi * 30 * 5 * 9 * (12 - 3) / 48;
  EXPECT_NEAR(under(closed, 3).volume, volume, 2e-3 * volume);
  EXPECT_TRUE(closed.survey.uses_starboard);
  EXPECT_TRUE(closed.shell.lids.empty());
  EXPECT_TRUE(closed.survey.openings.empty());
  EXPECT_TRUE(is_watertight(closed.shell));
}

TEST(ClosedModel, AHoleIsPatchedAndShownWhereItIs) {
  for (const double side : {-6.0, 6.0}) {
    Facets facets = box_model(top_face);
    const Point place = facets.centre_of(
        *std::find_if(facets.faces.begin(), facets.faces.end(), [&](const Facets::Face& face) {
          const Point centre = facets.centre_of(face);
          return centre.y() == side && centre.x() > 25 && centre.z() > 2 && centre.z() < 4;
        }));
    remove_faces_near(facets, place, 0.1);
    const ClosedModel closed = close_model(placed(facets));
    expect_the_box(closed);
    const ModelFaults faults = faults_at(closed, 4);
    ASSERT_EQ(faults.leaks.size(), 1U);
    EXPECT_LT(bounds_of(faults.leaks[0]).distance_to(place), 1e-9);
    EXPECT_TRUE(faults.warnings[0].starts_with("It leaks below the water"));
    EXPECT_TRUE(faults_at(closed, 0.5).leaks.empty());
    EXPECT_EQ(faults_at(closed, 0.5).warnings.size(), 1U);
  }
}

TEST(ClosedModel, WhateverIsMissingTheVolumeIsRightOrItSaysSo) {
  std::mt19937 random(5);
  const Facets whole = pointed_model();
  for (int trial = 0; trial < 60; ++trial) {
    Facets facets = whole;
    if (trial % 2 == 0) keep_port_side(facets, 0);
    for (int k = 0; k <= trial % 3; ++k)
      remove_faces_near(facets, facets.centre_of(facets.faces[random() % facets.faces.size()]),
                        1.0 + trial % 4);
    const ClosedModel closed = close_model(placed(facets));
    EXPECT_TRUE(is_watertight(closed.shell)) << trial;
    EXPECT_TRUE(std::abs(under(closed, 2.5).volume - 600) < 1e-6 ||
                !faults_at(closed, 2.5).leaks.empty())
        << trial;
  }
}

TEST(ClosedModel, AKeelThatStopsShortOfTheCentrePlaneLeaks) {
  Facets facets;
  add_box(facets, {{0, 0.1, 0}, {65, 6, 8}}, top_face | starboard_face);
  const ClosedModel closed = close_model(placed(facets));
  expect_the_box(closed);
  EXPECT_FALSE(faults_at(closed, 4).leaks.empty());
}

TEST(ClosedModel, SaysHowMuchTheSidesDiffer) {
  Facets facets;
  add_box(facets, {{0, -5.7, 0}, {65, 6, 8}});
  const ClosedModel closed = close_model(placed(facets, {.centre_plane = 0}));
  expect_the_box(closed);
  EXPECT_NEAR(closed.survey.asymmetry, 0.05, 1e-9);
  EXPECT_EQ(faults_at(closed, 4).warnings.size(), 1U);
}

TEST(ClosedModel, LeavesOutTanksAndBulkheadsButKeepsASecondHull) {
  Facets facets = box_model(top_face);
  add_box(facets, {{10, -2, 1}, {20, 2, 3}});
  add_patch(facets, 1, 1, [](double u, double v) { return Point(39, 12 * u - 6, 8 * v); });
  const ClosedModel closed = close_model(placed(facets));
  expect_the_box(closed);
  EXPECT_EQ(closed.survey.parts_left_out, 2);

  Facets twins;
  for (const double y : {-9.0, 6.0}) add_box(twins, {{0, y, 0}, {30, y + 3, 4}}, top_face);
  const ClosedModel catamaran = close_model(placed(twins));
  EXPECT_NEAR(under(catamaran, 2).volume, 360, 1e-9);
  EXPECT_TRUE(faults_at(catamaran, 2).warnings.empty());
}

TEST(ClosedModel, WarnsOfABodyThatOverlapsTheHull) {
  Facets facets = box_model();
  add_box(facets, {{20, -0.5, -3}, {30, 0.5, 1}});
  EXPECT_NEAR(close_model(placed(facets)).survey.overlapping_volume, 40, 1e-9);
}

TEST(ClosedModel, KeepsABridgeThatTouchesBothHulls) {
  Facets facets;
  for (const double y : {-5.0, 3.0}) add_box(facets, {{0, y, 0}, {20, y + 2, 3}}, 0);
  add_box(facets, {{0, -3, 2}, {20, 3, 3}}, 0);
  EXPECT_NEAR(under(close_model(placed(facets)), 2.5).volume, 260, 1e-9);
}

TEST(ClosedModel, ATrimaranHasNoDeckEdgeAtItsFloatsAndSaysThatItsOffsetsLoseThem) {
  Facets facets;
  add_box(facets, {{0, -1, 0}, {20, 1, 3}}, 0);
  for (const double y : {-5.0, 4.0}) add_box(facets, {{5, y, 0.5}, {15, y + 1, 3}}, 0);
  const HullShape shape({}, close_model(placed(facets)));
  EXPECT_NEAR(shape.plating().below({Point::UnitZ(), 2.5}).volume, 140, 1e-9);
  for (const std::vector<Point>& line : shape.plating().shell().sheer)
    EXPECT_EQ(bounds_of(line).low.z(), 3);
  EXPECT_GT(shape.survey()->lost_in_offsets, 0.2);
}

TEST(GuessAxes, WhatStandsToOneSideNeitherTurnsAHullNorMovesItsCentrePlane) {
  for (const Bounds& extra : {Bounds{{5, 2, 6}, {7, 4, 8}}, Bounds{{10, -8, 0}, {20, -6, 6}}}) {
    Facets facets;
    add_box(facets, {{0, -5, 0}, {40, 5, 6}}, 0);
    add_box(facets, extra, 0);
    const PlacedModel model = placed(facets);
    EXPECT_EQ(guess_axes(*model.model, {}, {}).up, Way::plus_z);
    const ClosedModel closed = close_model(model);
    EXPECT_EQ(closed.survey.centre_plane, 0);
    EXPECT_GT(closed.survey.asymmetry, 0.003);
  }
}

TEST(ClosedModel, RefusesWhatIsNoHull) {
  Facets plate;
  add_patch(plate, 2, 2, [](double u, double v) { return Point(9 * u, v, 0); });
  EXPECT_TRUE(refusal_of_model(plate).starts_with("it is flat"));
  Facets wall = box_model();
  add_box(wall, {{0.05, -5.95, 0.05}, {64.95, 5.95, 8}}, top_face);
  std::erase_if(wall.faces,
                [&](const Facets::Face& face) { return wall.centre_of(face).z() == 8; });
  const std::array<Point, 4> outer{Point(0, -6, 8), {65, -6, 8}, {65, 6, 8}, {0, 6, 8}};
  for (int k = 0; k < 4; ++k) {
    add_patch(wall, 1, 1, [&](double u, double v) -> Point {
      const Point at = (1 - u) * outer[k] + u * outer[(k + 1) % 4];
      return at + 0.05 * v * Point(at.x() > 0 ? -1 : 1, at.y() > 0 ? -1 : 1, 0);
    });
  }
  EXPECT_TRUE(refusal_of_model(wall).starts_with("it is a wall"));
}

TEST(GuessAxes, FindsTheBowAndTheDeckHoweverTheModelLies) {
  for (const Way bow : {Way::plus_x, Way::minus_x, Way::plus_y, Way::minus_y, Way::minus_z}) {
    for (const Way up : {Way::plus_x, Way::plus_y, Way::plus_z}) {
      for (const bool is_half : {false, true}) {
        if (axis_of(bow) == axis_of(up)) continue;
        Facets facets = pointed_model();
        if (is_half) keep_port_side(facets, 0);
        const Placing placing{.bow = bow, .up = up};
        for (Point& point : facets.points) point = Point(ship_axes(placing).transpose() * point);
        EXPECT_EQ(guess_axes(HullModel(facets), {}, {}), placing)
            << key_of(bow) << key_of(up) << is_half;
        EXPECT_NEAR(under(close_model(placed(facets, placing)), 2).volume, 480, 1e-9);
      }
    }
  }
}

}  // namespace
}  // namespace batten
