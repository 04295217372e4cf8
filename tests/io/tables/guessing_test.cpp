#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <numbers>
#include <random>
#include <string>
#include <vector>

#include "io/disk.hpp"
#include "io/open.hpp"
#include "io/results/result_table.hpp"
#include "io/tables/dates.hpp"
#include "support/curves.hpp"

namespace batten {
namespace {

std::string table_file(const std::string& name) {
  return read_file(BATTEN_TEST_DATA "/tables/" + name);
}

struct Guessed {
  CurveDefinition curve;
  std::string notes;

  explicit Guessed(const std::string& bytes, const TableChoices& choices = {},
                   const Item* selected = nullptr) {
    const Opened opened = open_bytes("table", bytes, choices, selected);
    curve = *opened.document.scene.items.at(0).as<CurveDefinition>();
    notes = fmt::format("{}", fmt::join(opened.notes, " "));
  }

  std::vector<double> along(int axis) const {
    std::vector<double> values(curve.points.size());
    for (size_t i = 0; i < values.size(); ++i) values[i] = curve.points[i][axis];
    return values;
  }
  ::testing::AssertionResult says(std::string_view words) const {
    return ::testing::AssertionResult(notes.find(words) != std::string::npos) << notes;
  }
};

using GuessedNumbers = std::vector<double>;

::testing::AssertionResult guess_refused(const std::string& bytes, Fault fault,
                                         std::string_view words) {
  return refuses([&] { Guessed{bytes}; }, fault, words);
}

TEST(TableGuess, HeadersAreFoundInQuotesAndComments) {
  EXPECT_EQ(Guessed(table_file("multiline_header.csv")).curve.points[0], Point(10, 0, 0));
  const Guessed track(table_file("track.csv"));
  EXPECT_EQ(track.curve.points, plane_points({{0, 0}, {10, 0}, {10, 10}, {0, 10}}));
  EXPECT_TRUE(track.curve.weights.empty());
}

TEST(TableGuess, WhatSurroundsTheNumbersIsLeftOut) {
  for (const char* form :
       {"| x | y |\n|:--|--:|\n| 1 | 2 |\n| 3 | 5 |\n", "Rate,100\nOperator,7\nx,y\n1,2\n3,5\n",
        "x,kind,y\n1,keel 2,2\n3,\"a, # b\nc\",5\n",
        "x,x error,y,y error\n1,NA,2,0.1\n3,0.1,5,oops\n", ",0,1\n0,1,2\n1,3,5\n",
        "date,x,y\n01/02/2024,1,2\n02/02/2024,3,5\n", "x,y\n1,2\nx,y\n3,5\n",
        "name,x,y\nPoint #1,1,2\nPoint #2,3,5\nMean,2,3.5\nStd. dev.,1,1.5\n",
        "1 2\n3 5\n\nCopyright 2020\n12 March\n"}) {
    SCOPED_TRACE(form);
    EXPECT_EQ(Guessed(form).curve.points, plane_points({{1, 2}, {3, 5}}));
  }
  const Guessed total(table_file("total.csv"));
  EXPECT_EQ(total.along(0), (GuessedNumbers{0, 1, 3, 4}));
  EXPECT_TRUE(total.says("line 6"));
  const Guessed foil(table_file("foil_footer.dat"));
  EXPECT_EQ(foil.curve.points.size(), 5U);
  EXPECT_TRUE(foil.says("footer in lines 8 and 9"));
  EXPECT_TRUE(Guessed("0,0\n1,2\n3,3\n4,1\n8,6\n").says("may be a total"));
  EXPECT_EQ(Guessed("a,0,0\nmax,1,9\nb,2,0\n").curve.points.size(), 3U);
}

TEST(TableGuess, RowsWithAMissingValueAreListed) {
  for (const std::string gap : {"", "NA", "NaN", "null", "-", "#N/A", "#NV", "n/a"}) {
    const Guessed guessed(fmt::format("x,y\n0,{0}\n1,2\n{0},4\n5,6\n7,{0}\n", gap));
    EXPECT_EQ(guessed.along(0), (GuessedNumbers{1, 5})) << gap;
    EXPECT_TRUE(guessed.says("Left out lines 2, 4 and 6"));
  }
  // Nothing tells which cell the short row lacks.
  EXPECT_EQ(Guessed("1 2 3\n4 6\n7 8 9\n", {.columns = "xy_"}).along(0), (GuessedNumbers{1, 7}));
  EXPECT_TRUE(guess_refused("x0,y0,z0,x1,y1,z1\n0,0,0,1,0,0\n0,1,,1,1,0\n0,2,0,1,2,0\n",
                            Fault::missing, "line 3, column 3"));
}

TEST(TableGuess, OnlyTheColumnsThatAreUsedAreJudged) {
  for (const char* letters : {"_xy", "__xy"}) {
    EXPECT_EQ(Guessed(table_file("na.csv"), {.columns = letters}).curve.points,
              plane_points({{1, 2}, {2, 4}, {3, 6}, {4, 8}}));
  }
  EXPECT_TRUE(guess_refused("x,y,depth\n0,0,1\n1,1,NA\n2,0,3\n", Fault::ambiguous, "3 columns"));
  EXPECT_TRUE(guess_refused("1,0,0\n2,1,NA\n3,2,2\n4,5,5\n", Fault::ambiguous, "3 columns"));
  EXPECT_EQ(Guessed("a,1,b,2\nc,3,d,5\n", {.columns = "_y_x"}).along(0), (GuessedNumbers{2, 5}));
  EXPECT_TRUE(guess_refused("x,y,z\n0,1m,2\n1,2m,3\n", Fault::syntax, "line 2, column 2"));
}

TEST(TableGuess, AnErrorValueIsRefusedInAnyLanguage) {
  EXPECT_TRUE(guess_refused(table_file("es_error.csv"), Fault::syntax, "line 4, column 1"));
  for (const char* error : {"#DIV/0!", "#WERT!", "#¿NOMBRE?", "#ДЕЛ/0!", "#####", "Err:502"}) {
    EXPECT_TRUE(guess_refused(fmt::format("x;y\n0;0\n{};5\n3;2\n", error), Fault::syntax,
                              "line 3, column 1"));
    EXPECT_TRUE(guess_refused(fmt::format("x;y\n0;0\n3;2\n4;{}\n", error), Fault::syntax,
                              "line 4, column 2"));
  }
}

TEST(TableGuess, SpacesMayGroupThousands) {
  EXPECT_EQ(Guessed(table_file("thousands.csv")).along(0),
            (GuessedNumbers{0, 1002.5, 2010, 3000.25}));
  EXPECT_EQ(Guessed("0,5 100,5\n1,5 200,5\n").along(1), (GuessedNumbers{100.5, 200.5}));
  EXPECT_EQ(Guessed("1 000;2 000\n3 000;4 000\n").along(1), (GuessedNumbers{2000, 4000}));
}

TEST(TableGuess, DatesAndTimesCountFromTheFirstRow) {
  const Guessed dates(table_file("dates.csv"));
  EXPECT_EQ(dates.along(0), (GuessedNumbers{0, 1, 3, 4}));
  EXPECT_TRUE(dates.says(R"(days from "2001-01-01")"));
  const auto step = [](const char* from, const char* to) {
    return Guessed(fmt::format("when;level\n{};1\n{};2\n", from, to)).along(0).at(1);
  };
  EXPECT_EQ(step("28/02/2024", "01/03/2024"), 2);
  EXPECT_EQ(step("2/28/23", "3/2/23"), 2);
  EXPECT_EQ(step("1.2.2024", "1.3.2024"), 29);
  EXPECT_EQ(step("Dec 31, 1999", "3-ene-2000"), 3);
  EXPECT_EQ(step("2024-01", "2024-02"), 31);
  EXPECT_EQ(step("11/2024", "12/2024"), 30);
  EXPECT_EQ(step("2024年1月1日", "2024年1月5日"), 4);
  EXPECT_EQ(step("2024-03-31T01:00+01:00", "2024-03-31T05:00+02:00"), 3);
  EXPECT_EQ(step("11:30 AM", "2:30 PM"), 3);
  EXPECT_EQ(step("23:50:00", "00:10:00"), 20);
  EXPECT_EQ(step("2024-01-01 10:00:00.25", "2024-01-01 10:00:01.35"), 1.1);
  EXPECT_EQ(Guessed("2024-01-01 22:00 5\n2024-01-02 01:00 6\n").along(0).at(1), 3);
  EXPECT_EQ(Guessed("5,2024-01-01\n6,2024-01-04\n").along(0).at(1), 3);
}

TEST(TableGuess, ADoubtfulDateIsAskedAbout) {
  const std::string text = "01/02/2024,1\n01/03/2024,2\n";
  EXPECT_TRUE(guess_refused(text, Fault::ambiguous, "the day or with the month"));
  EXPECT_EQ(Guessed(text, {.date_order = DateOrder::day_first}).along(0)[1], 29);
  EXPECT_EQ(Guessed(text, {.date_order = DateOrder::month_first}).along(0)[1], 1);
  EXPECT_TRUE(guess_refused("13/01/2024,1\n01/14/2024,2\n", Fault::syntax, "line 2, column 1"));
  EXPECT_TRUE(guess_refused("2023-02-28,1\n2023-02-29,2\n2023-03-01,2\n", Fault::syntax, "line 2"));
  EXPECT_TRUE(
      guess_refused("day,a,b\n2024-01-01,1,2\n2024-01-02,3,4\n", Fault::ambiguous, "3 columns"));
}

TEST(TableGuess, AWorkbooksDatesKeepTheirDistances) {
  EXPECT_EQ(serial_date_text(45293.5, false, false), "2024-01-02 12:00:00");
  EXPECT_EQ(serial_date_text(45293 - 1462, true, false), "2024-01-02");
  EXPECT_EQ(serial_date_text(1.5, false, true), "36:00:00");
  std::mt19937 random(1);
  for (int trial = 0; trial < 500; ++trial) {
    const double serial = 61 + random() % 80'000 + random() % 1440 / 1440.0;
    const auto moment = cell_moment(serial_date_text(serial, false, false), DateOrder::day_first);
    EXPECT_NEAR(moment.value().seconds, (serial - 25'569) * 86'400, 1e-3);
  }
}

TEST(TableGuess, WorkbooksAreReadAsTheyAreShown) {
  EXPECT_TRUE(guess_refused(table_file("date56.xlsx"), Fault::syntax, R"(cell B3: "2024-01-02")"));
  EXPECT_GE(Guessed(table_file("workbook2.xlsx")).curve.points.size(), 2U);
  const std::string book = table_file("hidden_sheet.xlsx");
  EXPECT_TRUE(Workbook(book).is_hidden(0));
  EXPECT_EQ(Guessed(book).curve, Guessed(book, {.sheet = "points"}).curve);
  EXPECT_NE(Guessed(book).curve, Guessed(book, {.sheet = "old"}).curve);
}

TEST(TableGuess, ACellMayBeAFormulaButNotARangeOrADate) {
  const auto value = [](const char* cell) { return cell_number(cell, DecimalMark::point); };
  EXPECT_EQ(value("1/3"), 1.0 / 3);
  EXPECT_EQ(value("-sqrt(2)/2"), -std::sqrt(2) / 2);
  EXPECT_EQ(value("3*π/4"), 3 * std::numbers::pi / 4);
  EXPECT_EQ(value("-1 1/2"), -1.5);
  EXPECT_EQ(value("-2^2"), -4);
  for (const char* cell : {"1-9", "2-3-4", "1/2/2024", "01/02", "1/2-3/4", "(5)", "e", "m/s", "1 2",
                           "1+", "2^3^2", "10:30", "0/0", "1 3/2"})
    EXPECT_FALSE(is_number(cell)) << cell;
}

TEST(TableGuess, ScriptsGiveTheirPoints) {
  for (const char* script :
       {"% pts\nclear all; close all\nP = [0 1; 1/2 -2; ...\n 1 4];% 3\nplot(P(:,1), 'o-')\n",
        "x = 0:0.5:1, y = [1 -2 2^2]';\n", "x = linspace(0, 1, 3);\nh = 2;\ny = [1, -h, h + h];\n",
        "P = [0 .5 1\n     1 -2 4]';", "x = [0 .5 1]; y = [1 -2 4]; P = [x' y'];",
        "import numpy as np\npts = np.array([[0, 1],  # a\n [0.5, -2], [1, 4]], dtype=float)\n",
        "import numpy as np\nx = np.arange(3) / 2\ny = [1,\n -2, 4]\n",
        "points = [(0, 1), (0.5, -2), (1, 4)]", "(0, 1)\n(0.5, -2)\n(1, 4)\n",
        "range = [0 10]\n0 1\n0.5 -2\n1 4\n"}) {
    SCOPED_TRACE(script);
    EXPECT_EQ(Guessed(script).curve.points, plane_points({{0, 1}, {0.5, -2}, {1, 4}}));
  }
}

TEST(TableGuess, AScriptMayHoldAWholeCurve) {
  const CurveDefinition arc =
      Guessed("s = sqrt(2)/2;\nP = [1 0; 1 1; 0 1];\nw = [1 s 1];\nU = [zeros(1,3) 2*ones(1,3)];\n")
          .curve;
  EXPECT_EQ(arc.weights, (GuessedNumbers{1, std::sqrt(2) / 2, 1}));
  EXPECT_EQ(arc.knots, (GuessedNumbers{0, 0, 0, 2, 2, 2}));
  const CurveDefinition line =
      Guessed("c.ctrlpts = [[0, 0], [1, 1], [2, 0]]\nc.knotvector = [0]*2 + [0.25] + [1]*2\n")
          .curve;
  EXPECT_EQ(line.degree, 1);
  EXPECT_EQ(line.knots, (GuessedNumbers{0, 0, 0.25, 1, 1}));
}

TEST(TableGuess, WhatAScriptDoesUnseenIsNeverTakenAsDone) {
  for (const char* script :
       {"x = 1:3;\ny = zeros(1,3);\nfor i = 1:3\n y(i) = i^2;\nend\n", "P = [0 0; 1 1; 2 0] * R;",
        "P = [0 0; 1 1; 2 0];\nP(2,:) = [];\n", "P = [0 0; 1; 2 0; 3 3];"})
    EXPECT_THROW(Guessed{script}, Error) << script;
  EXPECT_TRUE(guess_refused("P = [0 0; 1 one; 2 0];", Fault::syntax, R"(row 2, column 2: "one")"));
  EXPECT_TRUE(guess_refused("x = 1:1e9;", Fault::too_large, "it may have 2000000"));
  EXPECT_THROW(Guessed{"x = " + std::string(10'000, '[') + "1"}, Error);
}

TEST(TableGuess, KnotsSetTheDegree) {
  const Item five("five", Guessed(table_file("five-points.csv")).curve);
  const auto with_knots = [&](const std::string& bytes, std::optional<int> degree = {}) {
    return Guessed(bytes, {.role = TableRole::knots, .degree = degree}, &five);
  };
  EXPECT_EQ(with_knots(table_file("knots-0-7.txt")).curve.degree, 2);
  EXPECT_EQ(with_knots(table_file("knots-0-6.txt")).curve.degree, 3);
  EXPECT_TRUE(
      with_knots(table_file("knots-0-6.txt")).says("short form, which was taken, or degree 1"));
  EXPECT_EQ(with_knots(table_file("knots-0-6.txt"), 1).curve.degree, 1);
  const CurveDefinition thirds = with_knots(table_file("knots.m")).curve;
  EXPECT_EQ(thirds.degree, 2);
  EXPECT_EQ(thirds.knots, (GuessedNumbers{0, 0, 0, 1.0 / 3, 2.0 / 3, 1, 1, 1}));
  EXPECT_EQ(with_knots("0:7").curve.degree, 2);
  EXPECT_EQ(with_knots("0 0 1 2 3 3").curve.degree, 2);
  EXPECT_THROW(with_knots("0 0 0 0 1 2 2 2"), Error);
  EXPECT_THROW(with_knots("0,0,0,one,1,2,3,3,3"), CellError);
}

TEST(TableGuess, StoredKnotsThatNoLongerFitAreLeftOutWithANote) {
  const Guessed edited("x,y\n0,0\n1,1\n2,0\n3,1\n# degree: 2\n# knots: 0 0 0 1 1 1\n");
  EXPECT_TRUE(edited.curve.knots.empty());
  EXPECT_TRUE(edited.says("Left out the file’s degree and knots"));
}

TEST(TableGuess, TheTableTellsWhichCellsItUsed) {
  Sheet sheet = split_cells("Survey\nname,2023,2024\na,1,2\nb,NA,3\nc,4,5\nTotal,5,10\n");
  sheet.rows[1].is_header = true;
  const Table table = read_table(sheet, {});
  EXPECT_EQ(table.header_line, 2);
  EXPECT_EQ(table.lines, (std::vector<int>{3, 5}));
  EXPECT_EQ(table.columns[1].source, 2);
  EXPECT_EQ(table.columns[1].header, "2024");
  sheet.rows.back().is_data = true;
  EXPECT_EQ(read_table(sheet, {}).lines.back(), 6);
  sheet.rows[2].cells[2] = "two";
  sheet.origins = {3, 5, 7};
  try {
    read_table(sheet, {});
    ADD_FAILURE();
  } catch (const CellError& error) {
    EXPECT_EQ(error.cell(), (CellAt{3, 7}));
  }
}

TEST(TableGuess, WrittenNumbersReadBackUnderEitherMark) {
  std::mt19937 random(2);
  for (int trial = 0; trial < 300; ++trial) {
    ResultTable table{"", {"x", "y"}};
    const double divisor = std::pow(10.0, trial % 7);
    for (int k = 0; k < 6; ++k) table.values.push_back((random() % 20'000 - 10'000.0) / divisor);
    const std::string text =
        write_csv(table, trial % 2 == 0 ? DecimalMark::point : DecimalMark::comma);
    const Guessed read(text);
    for (int k = 0; k < 6; ++k)
      ASSERT_EQ(read.curve.points.at(k / 2)[k % 2], table.values[k]) << text;
  }
}

TEST(TableGuess, AnyTextGivesRisingRowsAndFiniteNumbersOrAMessage) {
  const std::vector<std::string> parts{
      "1", "2.5", "-3", "1/3", ",", ",",  ";", " ", "\n",         "\n",    "\"",    "#", "[",
      "]", "(",   ")",  "x=",  "y", "NA", ":", "'", "2024-01-02", "10:30", "Total", "*", "..."};
  std::mt19937 random(3);
  for (int trial = 0; trial < 3000; ++trial) {
    std::string text;
    for (int k = random() % 30; k > 0; --k) text += parts[random() % parts.size()];
    SCOPED_TRACE(text);
    try {
      const Sheet sheet = split_cells(text);
      for (size_t k = 1; k < sheet.rows.size(); ++k)
        ASSERT_LT(sheet.rows[k - 1].line, sheet.rows[k].line);
      const Table table = read_table(sheet, {.columns = trial % 3 == 0 ? "x_y" : ""});
      for (const TableColumn& column : table.columns) {
        ASSERT_EQ(column.values.size(), table.lines.size());
        for (const double value : column.values) ASSERT_TRUE(std::isfinite(value));
      }
    } catch (const Error& error) {
      ASSERT_NE(error.what()[0], '\0');
    }
  }
}

TEST(TableGuess, AScriptMaySetOneElementAndCallItsDegreeP) {
  const Guessed matrix("P = [0 0; 1 2; 3 3; 4 1; 6 0];\nP(2,2) = 5;\np = 2;\n");
  EXPECT_EQ(matrix.along(1), (std::vector<double>{0, 5, 3, 1, 0}));
  EXPECT_EQ(matrix.curve.degree, 2);
  EXPECT_EQ(Guessed("x = [0 1 2]; y = [0 1 4]; y(2) = 1/2;").along(1),
            (std::vector<double>{0, 0.5, 4}));
}

}  // namespace
}  // namespace batten
