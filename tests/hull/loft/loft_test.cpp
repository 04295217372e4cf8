#include <map>

#include "batten/evaluate.hpp"
#include "hull/closed_mesh.hpp"
#include "hull/lines.hpp"
#include "support/hulls.hpp"

namespace batten {
namespace {

/// The outermost, on the lofted skin.
double half_breadth_at(const HullShape& shape, double x, double z) {
  return Outline::of_polylines(shape.plating().section_at(x)).below(z).reach;
}

Interval ends_at_height(const HullShape& shape, double z) {
  Bounds ends;
  for (const std::vector<Point>& line : shape.plating().cut({Point::UnitZ(), z}))
    ends.extend(bounds_of(line));
  return {ends.low.x(), ends.high.x()};
}

bool is_watertight(const TriangleMesh& mesh) {
  std::map<std::pair<int, int>, int> balance;
  for (const auto& corners : mesh.triangles()) {
    for (int k = 0; k < 3; ++k) {
      const int from = corners[k].vertex;
      const int to = corners[(k + 1) % 3].vertex;
      balance[std::minmax(from, to)] += from < to ? 1 : -1;
    }
  }
  return std::all_of(balance.begin(), balance.end(), [](auto edge) { return edge.second == 0; });
}

/// The sections of the body b(x, z) > 0, with every zero of theirs that a fine search finds.
template <class Breadth>
HullForm sampled_hull(const std::vector<double>& places, double depth, const Breadth& breadth) {
  HullForm form;
  for (const double x : places) {
    std::vector<Point> points;
    const std::vector<double> heights = evenly_spaced({0, depth}, 25);
    for (size_t k = 0; k < heights.size(); ++k) {
      if (k > 0 && breadth(x, heights[k - 1]) * breadth(x, heights[k]) < 0) {
        Interval bracket{heights[k - 1], heights[k]};
        for (int step = 0; step < 40; ++step) {
          const bool is_low = breadth(x, bracket.at(0.5)) * breadth(x, heights[k]) < 0;
          (is_low ? bracket.from : bracket.to) = bracket.at(0.5);
        }
        points.emplace_back(0, bracket.from, 0);
      }
      points.emplace_back(std::max(breadth(x, heights[k]), 0.0), heights[k], 0);
    }
    form.stations.push_back({x, fair_offsets(points)});
  }
  return form;
}

TEST(Loft, FindsAStemThatIsHollowOverABulb) {
  const auto stem = [](double z) { return 20 + 3 * std::cos(0.9 * (z - 1.5)); };
  const auto breadth = [&](double x, double z) { return 0.2 * (stem(z) - x); };
  const HullShape shape(sampled_hull(evenly_spaced({0.2, 24.2}, 25), 8, breadth));
  for (const double z : evenly_spaced({0.3, 7.7}, 16)) {
    // One line: no loop ahead of the stem or inside it.
    EXPECT_EQ(shape.plating().cut({Point::UnitZ(), z}).size(), 1U) << z;
    EXPECT_NEAR(ends_at_height(shape, z).to, stem(z), 0.25) << z;
    for (const double x : {8.7, 15.7, 17.7, 19.7, 21.7})
      EXPECT_NEAR(half_breadth_at(shape, x, z), std::max(breadth(x, z), 0.0), 0.04)
          << x << " " << z;
  }
}

TEST(Loft, HasNoBreadthWhereItsOffsetsHaveNone) {
  HullForm form = prism(plane_points({{0, 0}, {3, 0.5}, {4, 2}, {4, 4}, {4, 6}}), {0, 10});
  const auto add = [&](double x, std::vector<Point> points) {
    form.stations.push_back({x, fair_offsets(std::move(points))});
  };
  add(20, plane_points({{0, 0}, {1.5, 0.5}, {2, 2}, {2, 4}, {3, 6}}));
  add(30, plane_points(
              {{0, 0}, {0.7, 0.3}, {1, 1}, {0.7, 1.7}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0.5, 6}}));
  add(32, plane_points({{0, 0.1},
                        {0.6, 0.35},
                        {0.9, 1},
                        {0.6, 1.65},
                        {0, 1.9},
                        {0, 3},
                        {0, 4},
                        {0, 5.5},
                        {0.1, 6}}));
  add(34, plane_points({{0, 0.3}, {0.5, 0.5}, {0.7, 1}, {0.5, 1.5}, {0, 1.7}}));
  add(35, plane_points({{0, 0.8}, {0.15, 1}, {0, 1.2}}));
  const Hydrostatics bulbous = floating(form, 3);
  EXPECT_NEAR(bulbous.length, 30, 1e-6);
  EXPECT_NEAR(bulbous.cb, 0.633, 0.002);
  const HullShape shape(form);
  for (const double x : evenly_spaced({30.01, 35}, 12))
    EXPECT_EQ(half_breadth_at(shape, x, 3.5), 0);
}

TEST(Loft, AChineRunsAlongTheHullAndFlatsStayFlat) {
  const auto chine = [](double x) { return Point(2 - 0.01 * x * x, 0.3 + 0.008 * x * x, 0); };
  HullForm chined;
  HullForm barge;
  for (const double x : {0, 2, 3, 6, 8, 10}) {
    chined.stations.push_back(
        {x, fair_offsets({Point::Zero(), chine(x), {chine(x).x() + 0.2, 2.5, 0}})});
    const double flat = 4 - 0.2 * x;
    barge.stations.push_back(
        {x, fair_offsets(plane_points({{0, 0}, {flat, 0}, {5, 2}, {5, 3}, {5, 4}}))});
  }
  const HullShape boat(chined);
  const HullShape box(barge);
  for (const double x : {1.0, 4.5, 7.3, 9.0}) {
    EXPECT_NEAR(half_breadth_at(boat, x, chine(x).y()), chine(x).x(), 0.003);
    EXPECT_NEAR(half_breadth_at(boat, x, chine(x).y() / 2), chine(x).x() / 2, 0.01);
    EXPECT_NEAR(half_breadth_at(box, x, 3.3), 5, 1e-9);
    EXPECT_GT(half_breadth_at(box, x, 1e-9), 1.9);
  }
}

TEST(Loft, AKeelThatRisesBetweenWaterlinesIsNoStaircase) {
  const std::vector<std::vector<double>> table{{0, 0, 0, 2.8, 3.7},     {0, 0, 2.1, 3.5, 4.0},
                                               {0, 0, 3.0, 3.8, 4.2},   {0, 0.08, 3.5, 4.1, 4.4},
                                               {0, 1.4, 3.8, 4.3, 4.5}, {0, 2.7, 4.1, 4.4, 4.5}};
  HullForm form;
  for (const std::vector<double>& row : table) {
    std::vector<Point> points;
    points.reserve(row.size());
    for (const double y : row) points.emplace_back(y, count_of(points), 0);
    form.stations.push_back({3.0 * count_of(form.stations), fair_offsets(points)});
  }
  const HullShape shape(form);
  const auto keel = [&](double x) {
    return bounds_of(shape.plating().section_at(x).at(0)).low.y();
  };
  for (const double x : evenly_spaced({0.5, 15}, 30)) {
    EXPECT_GT(keel(x - 0.5) - keel(x), 0.03) << x;
    // Every waterline widens forward, so no two sections cross.
    for (const double z : {0.5, 1.0, 1.3, 1.6, 2.0, 2.5, 3.0})
      EXPECT_GE(half_breadth_at(shape, x, z), half_breadth_at(shape, x - 0.5, z) - 1e-3)
          << x << " " << z;
  }
  for (size_t i = 0; i < table.size(); ++i) {
    for (int z = 1; z < 5; ++z)
      EXPECT_NEAR(half_breadth_at(shape, form.stations[i].x, z), table[i][z], 1e-6);
  }
}

TEST(Loft, ABreakInTheDeckLeavesTheHullBelowItAlone) {
  HullForm form = prism(plane_points({{0, 0}, {3, 1}, {3, 4}}), {0, 10});
  for (const double x : {10.001, 14.0})
    form.stations.push_back({x, fair_offsets(plane_points({{0, 0}, {3, 1}, {3, 4}, {3, 7}}))});
  EXPECT_NEAR(floating(form, 3).volume, 14 * 15, 1e-6);
  EXPECT_NEAR(HullShape(form).plating().below({Point::UnitZ(), 8}).volume, 14 * 21 + 4 * 18, 0.02);
}

/// Sections with gaps, tips and steps anywhere, as no ship has them.
HullForm broken_hull(Random& random) {
  HullForm form;
  double x = 0;
  for (int i = 2 + random.below(5); i > 0; --i) {
    std::vector<Point> points;
    double z = random.between(0, 2);
    for (int k = 1 + random.below(7); k > 0; --k)
      points.emplace_back(random.below(5) < 2 ? 0 : random.between(0.1, 3),
                          z += random.between(0.1, 1.5), 0);
    form.stations.push_back(
        {x += random.below(6) == 0 ? 0.001 : random.between(0.5, 6), fair_offsets(points)});
  }
  form.stations[random.below(count_of(form.stations))].section =
      fair_offsets(plane_points({{0, 0}, {2, 2}, {3, 6}}));
  if (random.below(3) == 0) form.stem = plane_points({{x - 1, 0}, {x + 1, 2}, {x + 2, 7}});
  return form;
}

TEST(Loft, AnyOffsetsGiveAClosedHullThroughThem) {
  Random random(17);
  for (int trial = 0; trial < 30; ++trial) {
    const HullForm form = broken_hull(random);
    const HullShape rough(form, nullptr, Loft::Finish::rough);
    ASSERT_TRUE(is_watertight(closed_mesh(rough.plating().shell()))) << trial;
    const HullShape shape(form);
    const std::vector<Point>& vertices = shape.plating().shell().vertices;
    ASSERT_TRUE(std::all_of(vertices.begin(), vertices.end(), [](const Point& at) {
      return at.allFinite() && at.y() >= 0;
    })) << trial;
    // Only a closed skin holds the same volume from whichever side it is measured.
    const double volume = shape.plating().below({Point::UnitZ(), 100}).volume;
    const Point slant = Point(1, 2, 3).normalized();
    const double middle = slant.dot(shape.bounds().centre());
    EXPECT_NEAR(shape.plating().below({slant, middle}).volume +
                    shape.plating().below({-slant, -middle}).volume,
                volume, 1e-8 * volume)
        << trial;
    for (const Station& station : form.stations) {
      for (const Point& offset : station.section.data) {
        if (offset.x() == 0 || station.section.data.size() == 1) continue;
        const Point wanted(station.x, offset.x(), offset.y());
        EXPECT_TRUE(std::any_of(vertices.begin(), vertices.end(), [&](const Point& at) {
          return (at - wanted).norm() < 1e-6;
        })) << trial;
      }
    }
  }
}

TEST(Loft, ARoughOneIsWithinAPerCent) {
  const HullShape rough(wigley_hull(), nullptr, Loft::Finish::rough);
  EXPECT_NEAR(hydrostatics(rough, {6.25}).cb, 4.0 / 9, 0.01 * 4 / 9);
}

TEST(Loft, ItsSurfacesAreTheWigleyHull) {
  for (const auto& [name, net] : HullShape(wigley_hull()).surfaces()) {
    if (!name.starts_with("starboard")) continue;
    const Surface strip(net);
    for (const double share : evenly_spaced({0.03, 1}, 7)) {
      const Point at = point_at(strip, {share, strip.domain(along_v).at(share)});
      EXPECT_NEAR(-at.y(),
                  5 * (1 - std::pow(at.x() / 50 - 1, 2)) * (1 - std::pow(1 - at.z() / 6.25, 2)),
                  0.005);
    }
  }
}

}  // namespace
}  // namespace batten
