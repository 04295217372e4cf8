#include <fmt/format.h>

#include <random>

#include "io/disk.hpp"
#include "io/offsets/offset_label.hpp"
#include "io/open.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "support/hulls.hpp"

namespace batten {
namespace {

std::string offsets_file(const std::string& name) {
  return read_file(BATTEN_TEST_DATA "/offsets/" + name);
}

/// A table, read as the app reads it.
struct Ship {
  Opened opened;

  explicit Ship(const std::string& text, const TableChoices& choices = {})
      : opened(open_bytes("ship.txt", text, choices)) {}
  Ship(const std::string& text, const OffsetChoices& offsets)
      : Ship(text, TableChoices{.offsets = offsets}) {}

  const HullShape& shape() const { return *hull_solution(opened.document.scene.items.at(0)).shape; }
  const std::vector<Station>& stations() const { return shape().form().stations; }
  Hydrostatics at(double draft) const { return hydrostatics(shape(), {draft}); }
  std::string warnings() const {
    std::string text;
    for (const Warning& warning : opened.warnings) text += warning.text;
    return text;
  }
};

TEST(OffsetLayouts, StationsKeepTheNamesThatTheirFilesGiveThem) {
  using Names = std::vector<std::string>;
  const auto names_in = [](const std::string& text, const OffsetChoices& choices) {
    return station_names(Ship(text, choices).shape().form());
  };
  EXPECT_EQ(
      names_in("Station,x,WL0,WL1\nAP,0,1,2\nFr 7,4.2,2,3\nFP,20,1,1\n", {.waterline_spacing = 1}),
      (Names{"AP", "Fr 7", "FP"}));
  EXPECT_EQ(names_in("Station,WL0,WL1\n1,1,2\n2,2,3\n3,2,3\n5,1,1\n",
                     {.station_spacing = 3, .waterline_spacing = 1}),
            (Names{"1", "2", "3", "5"}));
  EXPECT_EQ(
      names_in(
          "Frame,x,half-breadth,z\n1,0,1,0\n1,0,2,2\n7,4.2,2,0\n7,4.2,3,2\n30,20,1,0\n30,20,1,2\n",
          {}),
      (Names{"1", "7", "30"}));
  EXPECT_EQ(names_in("0,2,stern\n1,0\n1,2\n9.5,2,bow\n1,0\n1,2\n", {}), (Names{"stern", "bow"}));
}

TEST(OffsetLayouts, BoxesInEveryLayoutHaveTheirVolumes) {
  struct Case {
    const char* file;
    OffsetChoices offsets;
    double draft;
    double volume;
  };
  for (const auto& [file, offsets, draft, volume] : std::vector<Case>{
           {"wl_from_1.csv",
            {.length = 20, .waterline_spacing = 1, .base_is_lowest = true},
            2,
            160},
           {"list_norm.csv", {.length = 20, .waterline_spacing = 2, .beam = 4}, 2, 160},
           {"half_station.csv", {.length = 20, .waterline_spacing = 1}, 1, 80},
           {"list5.csv", {}, 1, 80},
           {"list_named.csv", {}, 1, 80},
           {"two_headers.csv", {}, 1, 80},
           {"deck_columns.csv", {.length = 40}, 1, 160},
           {"stacked.csv", {}, 0.5, 4.5},
           {"barge.gf", {}, 0.3048, 2000 * std::pow(0.3048, 3)}}) {
    const Ship ship(offsets_file(file), offsets);
    EXPECT_NEAR(ship.at(draft).volume, volume, 1e-9) << file;
    EXPECT_EQ(ship.warnings(), "") << file;
  }
}

TEST(OffsetLayouts, RangesSheersBareMatricesAndBilges) {
  EXPECT_NEAR(Ship(offsets_file("midbody_range.csv"), OffsetChoices{.length = 100}).at(1).lcb, 50,
              1e-9);
  const Ship sheer(offsets_file("deck_columns.csv"), OffsetChoices{.length = 40});
  ASSERT_EQ(sheer.stations().size(), 5U);
  EXPECT_EQ(sheer.stations()[2].section.data.back(), Point(2, 2.5, 0));
  EXPECT_EQ(sheer.stations()[4].section.data.back(), Point(2, 3.5, 0));
  const Ship bare(offsets_file("bare_mono.txt"),
                  OffsetChoices{.length = 30, .waterline_spacing = 1, .beam = 4});
  ASSERT_EQ(bare.stations().size(), 4U);
  EXPECT_EQ(bare.stations()[0].section.data,
            plane_points({{0, 0}, {0.4, 0}, {1, 1}, {1.6, 2}, {1.8, 3}}));
  // A bilge of radius 1.2.
  EXPECT_NEAR(Ship(offsets_file("bilge_list.csv")).at(1).volume, 375.4, 0.003 * 375.4);
}

TEST(OffsetLayouts, WhatCouldBeMisreadIsAsked) {
  const auto asks = [](const char* file, const OffsetChoices& offsets, const char* words) {
    return refuses([&] { Ship(offsets_file(file), offsets); }, Fault::ambiguous, words);
  };
  EXPECT_TRUE(asks("wl_from_1.csv", {.length = 20, .waterline_spacing = 1}, "base line"));
  EXPECT_TRUE(asks("millimetres.csv", {}, "1.25 or 1250"));
  EXPECT_TRUE(asks("wigley_down.csv", {}, "beam"));
  OffsetChoices wigley{.length = 100, .waterline_spacing = 6.25, .beam = 10};
  EXPECT_TRUE(asks("wigley_down.csv", wigley, "downwards"));
  wigley.z_runs_down = true;
  EXPECT_NEAR(Ship(offsets_file("wigley_down.csv"), wigley).at(6.25).cb, 4.0 / 9, 0.001);
  EXPECT_NEAR(
      Ship(offsets_file("millimetres.csv"), TableChoices{DecimalMark::point}).at(0.5).volume, 12.5,
      1e-9);
}

TEST(OffsetLayouts, WhatNoShipHasBringsAWarning) {
  const auto warns = [](const Ship& ship, const char* words) {
    return ::testing::AssertionResult(ship.warnings().find(words) != std::string::npos)
           << ship.warnings();
  };
  EXPECT_TRUE(warns(Ship(offsets_file("millimetres.csv"), TableChoices{DecimalMark::comma}),
                    "0.0025 m wide"));
  EXPECT_TRUE(
      warns(Ship(offsets_file("wl_from_1.csv"),
                 OffsetChoices{.length = 20, .waterline_spacing = 1, .base_is_lowest = false}),
            "keel is 1 m above"));
  EXPECT_TRUE(
      warns(Ship(offsets_file("wigley_down.csv"),
                 OffsetChoices{
                     .length = 100, .waterline_spacing = 6.25, .beam = 10, .z_runs_down = false}),
            "Cm is 1."));
  EXPECT_TRUE(warns(Ship("Station,0 m,1 m,2 m\nTransom,2,2,2\n5,2,2,2\n15,2,2,2\n"),
                    R"("Transom" have no number)"));
}

TEST(OffsetLayouts, LabelsAreReadAsNavalArchitectsWriteThem) {
  for (const auto& [text, numbers] :
       std::vector<std::pair<const char*, std::vector<double>>>{{"St 1/2", {0.5}},
                                                                {"St. 9½", {9.5}},
                                                                {"9-3/4", {9.75}},
                                                                {"St.5", {5}},
                                                                {"WL-2", {2}},
                                                                {"St -1/2", {-0.5}},
                                                                {"0,5 m", {0.5}},
                                                                {"8 to 10", {8, 9, 10}},
                                                                {"4,5,6", {4, 5, 6}},
                                                                {"8 & 9", {8, 9}},
                                                                {"2-6-0", {2.5}},
                                                                {"2' 6\"", {2.5}},
                                                                {"WL A", {}},
                                                                {"z/T", {}}})
    EXPECT_EQ(OffsetLabel(text).numbers(), numbers) << text;
  const Ship lettered("Station,WL A,WL B,WL C\n0,2,2,2\n10,2,2,2\n",
                      OffsetChoices{.waterlines = {0, 0.5, 3}});
  EXPECT_NEAR(lettered.at(3).volume, 120, 1e-9);
}

TEST(OffsetLayouts, HeadingsGiveUnitsAndSayWhatIsNoHalfBreadth) {
  // Each is a box of 20 × 4 × 2 m.
  for (const char* text :
       {"x (cm),WL 0 cm,WL 200 cm\n0,200,200\n2000,200,200\n",
        "x,WL 0 m,WL 1 m,Deck (mm),Deck z (mm)\n0,2,2,2000,2000\n20,2,2,2000,2000\n",
        "x (m),WL 0 m,WL 2 m,B 3 m,Area to 4 m\n0,2,2,1,16\n20,2,2,1,16\n",
        "Full breadths (m)\nx,WL 0 m,WL 2 m\n0,4,4\n20,4,4\n",
        "Frame,Half-breadth at 0 m,Half-breadth at 2 m\n0,2,2\n20,2,2\n",
        "x,0,0.5,2\n0,2,2,2\n20,2,2,2\n",
        "x (m),z (m),half-breadth (m)\n0,0,2\n,2,2\n20,0,2\n,2,2\n",
        "Station;LA 0;LA 1;Cubierta\nAltura (m);0;1,5;2\n0;2;2;2\n20;2;2;2\n"}) {
    const Ship ship(text);
    EXPECT_TRUE(near(ship.shape().bounds().high, {20, 2, 2}, 1e-9)) << text;
    EXPECT_NEAR(ship.at(2).volume, 160, 1e-9) << text;
  }
  const Ship inches("x (ft)\tWL 0\"\tWL 12\"\n0\t2' 6\"\t30\"\n10\t2' 6\"\t30\"\n");
  EXPECT_TRUE(near(inches.shape().bounds().high, {3.048, 0.762, 0.3048}, 1e-9));
}

TEST(OffsetLayouts, ASpacingGoesToTheNumbersAndDistancesMayRunAft) {
  const char* both = "Station,x (m),WL 0 m,WL 2 m\n0,0,2,2\n1,5,2,2\n2,10,2,2\n";
  EXPECT_EQ(Ship(both, OffsetChoices{.station_spacing = 5}).stations().back().x, 10);
  const Ship from_bow("Distance aft of FP (m),WL 0 m,WL 2 m\n0,0,0\n10,1,1\n20,2,2\n");
  EXPECT_NEAR(from_bow.at(1).lcb, 20.0 / 3, 1e-9);
}

TEST(OffsetLayouts, OneSectionGivesItsAreaAndMoment) {
  // A V, 4 wide and 3 deep: its centroid is 2 above the keel.
  for (const char* text : {"0 0\n1 1.5\n2 3\n", "z,half-breadth\n0,0\n1.5,1\n3,2\n",
                           "y,z\n-2,3\n0,0\n2,3\n", "Station,0 m,1.5 m,3 m\n5,0,1,2\n"}) {
    const Immersed cut = Ship(text, TableChoices{.role = TableRole::hull}).at(3).sections[0];
    EXPECT_NEAR(cut.area, 6, 1e-12) << text;
    EXPECT_NEAR(cut.moment, 12, 1e-12) << text;
  }
}

TEST(OffsetLayouts, ABoatbuildersTableRunsFromTheBowWithItsStationsInInches) {
  const Ship boat(
      "Station,Stem,1,Transom\nPosition,0,60,120\nHeights\nSheer,2-0-0,2-0-0,2-0-0\nChine,0-0-0,0-"
      "0-0,0-0-0\n"
      "Half-breadths\nSheer,0-6-0,2-0-0,1-6-0\nChine,0-6-0,2-0-0,1-6-0\n");
  ASSERT_EQ(boat.stations().size(), 3U);
  EXPECT_NEAR(boat.stations()[2].x, 3.048, 1e-12);
  EXPECT_TRUE(near(boat.stations()[0].section.data.back(), {0.4572, 0.6096, 0}, 1e-12));
}

TEST(OffsetLayouts, TwinHullsKeepTheirTunnel) {
  std::string text = "x,y,z\n";
  for (const int x : {0, 10, 20})
    text += fmt::format("{0},3,0\n{0},4,0\n{0},4,2\n{0},3,2\n{0},3,0\n", x);
  EXPECT_NEAR(Ship(text).at(1).volume, 40, 1e-9);
}

/// A made-up hull's half-breadths, by station and waterline.
using Breadths = std::vector<std::vector<double>>;

std::string as_matrix(const Breadths& ys, bool across, const std::string& gap, bool has_words) {
  const size_t rows = across ? ys[0].size() : ys.size();
  const size_t columns = across ? ys.size() : ys[0].size();
  const auto label = [&](bool is_station, size_t index) {
    return fmt::format("{}{}", !has_words ? "" : is_station ? "St " : "WL ", index);
  };
  std::string text = "Table of offsets\n\n" + std::string(gap == " " ? "" : gap);
  for (size_t column = 0; column < columns; ++column)
    text += (column > 0 ? gap : "") + label(across, column);
  for (size_t row = 0; row < rows; ++row) {
    text += '\n' + label(!across, row);
    for (size_t column = 0; column < columns; ++column)
      text += gap + fmt::format("{}", across ? ys[column][row] : ys[row][column]);
  }
  return text + "\n\nChecked against the drawing\n";
}

std::string as_list(const Breadths& ys, bool has_both_sides) {
  std::string text = "x,y,z\n";
  for (size_t station = 0; station < ys.size(); ++station) {
    for (size_t level = ys[0].size(); level-- > 0;)
      text += fmt::format("{},{},{}\n", 7 * station, ys[station][level], 2 * level);
    for (size_t level = 1; has_both_sides && level < ys[0].size(); ++level)
      text += fmt::format("{},{},{}\n", 7 * station, -ys[station][level], 2 * level);
  }
  return text;
}

TEST(OffsetLayouts, ARandomHullIsTheSameInEveryLayout) {
  std::mt19937 random(16);
  for (int trial = 0; trial < 6; ++trial) {
    Breadths ys(7 + random() % 5, std::vector<double>(5 + random() % 5));
    for (size_t station = 0; station < ys.size(); ++station) {
      const double along = (1.0 + static_cast<double>(station)) / (1.0 + count_of(ys));
      for (size_t level = 1; level < ys[0].size(); ++level)
        ys[station][level] = std::round(64 * (ys[station][level - 1] +
                                              (2 + 0.01 * static_cast<double>(random() % 100)) *
                                                  along * (1 - along))) /
                             64;
    }
    std::vector<Ship> ships{Ship(as_list(ys, false)), Ship(as_list(ys, true))};
    for (const char* gap : {",", "\t", " ", ";"})
      ships.emplace_back(as_matrix(ys, random() % 2 == 0, gap, random() % 2 == 0),
                         OffsetChoices{.station_spacing = 7, .waterline_spacing = 2});
    for (const Ship& ship : ships) {
      ASSERT_EQ(ship.stations().size(), ys.size());
      for (size_t station = 0; station < ys.size(); ++station) {
        std::vector<Point> expected;
        for (const double y : ys[station]) expected.emplace_back(y, 2.0 * count_of(expected), 0);
        EXPECT_EQ(ship.stations()[station].x, 7.0 * static_cast<double>(station));
        EXPECT_EQ(ship.stations()[station].section.data, expected);
      }
    }
  }
}

}  // namespace
}  // namespace batten
