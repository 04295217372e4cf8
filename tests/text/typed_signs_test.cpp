#include <numbers>
#include <random>

#include "support/curves.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

TEST(TypedSigns, AreReadAsTheyAreWritten) {
  constexpr double pi = std::numbers::pi;
  for (const auto& [text, value] : {std::pair("10³", 1000.0),
                                    {"10⁻³", 0.001},
                                    {"-2²", -4},
                                    {"2²⁺¹", 8},
                                    {"3×10²", 300},
                                    {"2³+1", 9},
                                    {"π", pi},
                                    {"2π", 2 * pi},
                                    {"1-2π", 1 - 2 * pi},
                                    {"3π/4", 0.75 * pi},
                                    {"π²", pi * pi},
                                    {"√2", std::sqrt(2)},
                                    {"√2/2", std::sqrt(0.5)},
                                    {"2√3", std::sqrt(12)},
                                    {"√(3²+4²)", 5},
                                    {"√√16", 2},
                                    {"√0,25+1", 1.5},
                                    {"√1e-2", 0.1},
                                    {"√abs(-9)*2", 6},
                                    {"√π", std::sqrt(pi)},
                                    {"45°", pi / 4},
                                    {"-90º", -pi / 2},
                                    {"cos(60°)", 0.5},
                                    {"cos(60 deg)", 0.5},
                                    {"45degrees", pi / 4},
                                    {"(30+15)°", pi / 4},
                                    {"１．５", 1.5},
                                    {"1÷4", 0.25}}) {
    EXPECT_NEAR(parse_typed_number(text), value, 1e-12) << text;
  }
}

TEST(TypedSigns, FunctionsHaveTheirTextbookNamesInEnglishAndInSpanish) {
  constexpr double pi = std::numbers::pi;
  for (const auto& [text, value] : {std::pair("sen(30°)", 0.5),
                                    {"Tg(π/3)", std::sqrt(3)},
                                    {"senh(ln(2))", 0.75},
                                    {"tgh(ln(2))", 0.6},
                                    {"arcsin(1)", pi / 2},
                                    {"arcsen(0,5)", pi / 6},
                                    {"arccos(0,5)", pi / 3},
                                    {"arctan(√3)", pi / 3},
                                    {"4*arctg(1)", pi}}) {
    EXPECT_NEAR(parse_typed_number(text), value, 1e-12) << text;
  }
  EXPECT_NEAR(parse_function("x*sen(x)")(pi / 6), pi / 12, 1e-12);
}

TEST(TypedSigns, ADeadKeyRaisesOnlyTheFirstSignOfAnExponent) {
  for (const auto& [text, value] : {std::pair("2¹0", 1024.0),
                                    {"10⁻3", 0.001},
                                    {"4⁰,5", 2},
                                    {"8⁽1/3)", 2},
                                    {"2ˆ3", 8},
                                    {"2ê", std::pow(2, std::numbers::e)}}) {
    EXPECT_NEAR(parse_typed_number(text), value, 1e-12) << text;
  }
  std::mt19937 random(5);
  for (int i = 0; i < 50; ++i) {
    const int power = static_cast<int>(random() % 60);
    EXPECT_EQ(parse_typed_number("2" + superscript(power)), std::ldexp(1, power));
  }
}

TEST(TypedSigns, WhatPeopleReadInTwoWaysIsRefused) {
  for (const char* text : {"1/2π", "1/-2π", "2^3π", "√2π", "2³π", "√", "²", "°", "45°30", "√-"})
    EXPECT_TRUE(refuses([&] { parse_typed_number(text); }, Fault::syntax, text)) << text;
}

TEST(TypedSigns, AFieldOfDegreesTakesTheSignAsItsUnit) {
  EXPECT_EQ(parse_typed_number("45°", AngleUnit::degrees), 45);
  EXPECT_EQ(parse_typed_number("(90° - 30°)/2", AngleUnit::degrees), 30);
  EXPECT_NEAR(parse_typed_number("40*sin(30°)", AngleUnit::degrees), 20, 1e-12);
}

TEST(TypedSigns, AFaultsPositionCountsTheCharactersTyped) {
  EXPECT_EQ(parse_function("√x + x²")(4), 18);
  EXPECT_TRUE(refuses([] { parse_function("√x + π*x² + foo"); }, Fault::syntax, "position 13"));
}

}  // namespace
}  // namespace batten
