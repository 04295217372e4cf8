#include "text/numbers.hpp"

#include "support/curves.hpp"
#include "text/expression.hpp"

namespace batten {
namespace {

TEST(Numbers, FieldsTakeDecimalCommasFractionsAndFormulas) {
  EXPECT_EQ(parse_typed_number("0,5"), 0.5);
  EXPECT_EQ(parse_typed_number(" −1/3 "), -1.0 / 3);
  EXPECT_EQ(parse_typed_number("sqrt(2)/2"), std::sqrt(2) / 2);
  EXPECT_EQ(parse_typed_number("1,5e-3"), 0.0015);
  EXPECT_DOUBLE_EQ(parse_typed_number("cos(π/3)"), 0.5);
}

TEST(Numbers, ABadOneIsQuoted) {
  EXPECT_TRUE(
      refuses([] { parse_typed_number("2*abc"); }, Fault::syntax, R"("abc" is not understood)"));
  EXPECT_TRUE(
      refuses([] { parse_typed_number("sqrt(2"); }, Fault::syntax, "a bracket is not closed"));
  EXPECT_TRUE(refuses([] { parse_typed_number("1,2,3"); }, Fault::syntax, "1,2,3"));
  for (const char* text : {"1/0", "NaN", "sqrt(-1)", "1e999"}) {
    EXPECT_TRUE(refuses([&] { parse_typed_number(text); }, Fault::not_finite, text));
  }
}

TEST(Functions, ReadAsPeopleWriteThem) {
  EXPECT_EQ(parse_function("-x^2")(3), -9);
  EXPECT_EQ(parse_function("0,5*X**2")(4), 8);
  EXPECT_EQ(parse_function("max(x,1) + (x >= 2)")(2), 3);
  EXPECT_DOUBLE_EQ(parse_function("ln(e) − log(x)")(1), 1);
}

TEST(Functions, AnyNumberButZeroIsTrue) {
  EXPECT_EQ(parse_function("x * (0.5 && 1)")(3), 3);
  EXPECT_EQ(parse_function("x * (0 || 1e12)")(3), 3);
  EXPECT_EQ(parse_function("x && 0.5")(0), 0);
}

TEST(Functions, AFaultIsGivenItsPosition) {
  for (const auto& [text, words] : {std::pair("sin(2x)", "position 6: an operator is missing"),
                                    {"1 + foo(x)", "position 5"},
                                    {"x + * 2", "position 5"},
                                    {"sin(x", "position 5: a bracket"},
                                    {"x = 2", "position 3"}}) {
    EXPECT_TRUE(refuses([text = text] { parse_function(text); }, Fault::syntax, words)) << text;
  }
}

TEST(Numbers, AListMayBePartedInAnyUsualWay) {
  for (const char* text : {"0 0.5 1", "0 0,5 1", "0, 0.5, 1", "0,0.5,1", "[0; 0,5; 1]",
                           "(0, 1/2, 1)", "0\t(1 + 1)/4\n1"}) {
    EXPECT_EQ(parse_typed_list(text), (std::vector<double>{0, 0.5, 1})) << text;
  }
}

TEST(Numbers, PrintedOnesReadBackExactly) {
  Random random(10);
  for (int trial = 0; trial < 300; ++trial) {
    const double value = trial % 2 == 0
                             ? random.between(-1, 1) * std::pow(10, random.between(-90, 90))
                             : random.below(500) / (1.0 + random.below(60));
    EXPECT_EQ(parse_decimal(exact_text(value)), value);
    EXPECT_EQ(parse_typed_number(typed_text(value)), value);
  }
  EXPECT_EQ(typed_text(2.0 / 3), "2/3");
}

TEST(Numbers, RoundedOnesKeepWholeDigitsAndHideNoise) {
  EXPECT_EQ(rounded_text(-6.23333), "−6.233");
  EXPECT_EQ(rounded_text(123456.7), "123457");
  EXPECT_EQ(text_to_resolution(-1e-17, 0.001), "0");
  EXPECT_EQ(text_to_resolution(1000000.2512, 0.005), "1000000.251");
  EXPECT_EQ(round_to_decimal(0.1 + 0.2, 1e-9), 0.3);
}

}  // namespace
}  // namespace batten
