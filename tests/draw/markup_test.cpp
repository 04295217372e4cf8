#include "draw/maths/markup.hpp"

#include <gtest/gtest.h>

#include <random>

#include "batten/error.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// In a typeface whose every character is half an em wide.
TypeBox in_even_type(std::string_view markup, double width = 400) {
  return set_markup(markup, width, 14, [](std::string_view text, const TypeFace& face) {
    return face.size / 2 * count_of(code_points(text));
  });
}

const TypeRun& run_of(const TypeBox& box, std::string_view text) {
  const auto found = std::find_if(box.runs.begin(), box.runs.end(),
                                  [&](const TypeRun& run) { return run.text == text; });
  return box.runs.at(found - box.runs.begin());
}

std::string markup_fault(std::string_view markup) {
  try {
    in_even_type(markup);
    return "";
  } catch (const Error& error) {
    return error.what();
  }
}

TEST(Markup, ScriptsAndFractionsStandWhereTheyShould) {
  const TypeBox box = in_even_type(R"($$x_a^b + \frac{m}{n}$$)");
  const auto y = [&](const char* text) { return run_of(box, text).origin.y(); };
  EXPECT_GT(y("a"), y("x"));
  EXPECT_LT(y("b"), y("x"));
  EXPECT_LT(run_of(box, "a").face.size, run_of(box, "x").face.size);
  EXPECT_TRUE(run_of(box, "x").face.is_slanted);
  EXPECT_FALSE(run_of(box, "+").face.is_slanted);
  ASSERT_EQ(box.strokes.size(), 1U);
  EXPECT_LT(y("m"), box.strokes[0][0].y());
  EXPECT_GT(y("n"), box.strokes[0][0].y() + 7);
  EXPECT_NEAR(run_of(box, "x").origin.x(), 400 - box.width, 1) << "A display is centred.";
}

TEST(Markup, RowsAlignAtTheirMarksAndAWideDisplayShrinks) {
  const TypeBox box = in_even_type(R"($$long &= a \\ b &< c$$)");
  EXPECT_DOUBLE_EQ(run_of(box, "=").origin.x(), run_of(box, "<").origin.x());
  EXPECT_LE(in_even_type("$$a + b + c + d + e + f$$", 60).width, 60.5);
}

TEST(Markup, OnlyNumberedSymbolsStandForSomething) {
  const TypeBox box = in_even_type(R"($P_3 P_i P_{12}^2 N_{2,3} P_0^p P_{1+i}$)");
  ASSERT_EQ(box.symbols.size(), 3U);
  EXPECT_EQ(box.symbols[0].first.index, 3);
  EXPECT_EQ(box.symbols[1].first.index, 12);
  EXPECT_EQ(box.symbols[1].first.level, 2);
  EXPECT_EQ(box.symbols[2].first.letter, 'N');
  EXPECT_EQ(box.symbols[2].first.second_index, 3);
}

TEST(Markup, ItIsSpokenInPlainWords) {
  EXPECT_EQ(spoken_markup(R"(A \textbf{knot}: $\frac{u - a}{2} \le \sqrt{x}$, 5\%.)"),
            "A knot: (u − a)/2 ≤ √x, 5%.");
}

TEST(Markup, WhatALecturerPastesIsTaken) {
  EXPECT_EQ(spoken_markup(R"(B\'ezier and B\"{o}hm, ``\S 2'', pp.~10--12)"),
            "Bézier and Böhm, “§ 2”, pp. 10–12");
  EXPECT_EQ(
      spoken_markup(R"(\begin{align*} a &= \lVert\bar{x}\rVert \label{a} \\ &= 1 \end{align*})"),
      spoken_markup(R"($$a &= \|x\| \\ &= 1$$)"));
  const TypeBox box =
      in_even_type(R"(\begin{equation}\begin{pmatrix}1&2\\3&4\end{pmatrix}\end{equation})");
  EXPECT_DOUBLE_EQ(run_of(box, "2").origin.x(), run_of(box, "4").origin.x());
  EXPECT_DOUBLE_EQ(run_of(box, "3").origin.y(), run_of(box, "4").origin.y());
}

TEST(Markup, AFaultIsNamedWithItsPlace) {
  EXPECT_EQ(markup_fault(R"(See $\frc12$)"),
            R"(there is no command \frc in formulas, at “See $\frc”)");
  EXPECT_EQ(markup_fault("It costs $5"), "a closing $ is missing, at “It costs $5”");
  EXPECT_EQ(markup_fault(R"(\input{x})"),
            R"(there is no command \input outside formulas, at “\input”)");
  EXPECT_NE(markup_fault("$" + std::string(9000, '{')).find("too deeply"), std::string::npos);
}

TEST(Markup, AnyPlainTextCanBeShownAsItIs) {
  for (const std::string text :
       {R"(C:\new {a} $5 and $6 ~ 50% _^ \textbackslash \\)", "\\", "Łódź $$", "a---b ``c'' ~n"})
    EXPECT_EQ(spoken_markup(as_markup(text)), text);
}

TEST(Markup, RandomMarkupIsRefusedOrFitsItsWidth) {
  const std::array tokens{"$",           "$$",      "{",      "}",        "^",
                          "_",           "&",       " ",      "\\\\",     "\\frac",
                          "\\sum",       "\\left(", "x",      "\\right]", "\n\n",
                          "\\sqrt",      "é",       "\\text", "\\textbf", "1",
                          "+",           "\\",      "'",      "\xC3",     "\\begin{cases}",
                          "\\end{cases}"};
  std::mt19937 random(7);
  int set_count = 0;
  for (int trial = 0; trial < 4000; ++trial) {
    std::string markup;
    for (size_t i = random() % 9; i > 0; --i) markup += tokens[random() % tokens.size()];
    if (trial % 2 == 0) markup.insert(0, "$$").append("$$");
    if (!markup_fault(markup).empty()) continue;
    const TypeBox box = in_even_type(markup, 30);
    EXPECT_LE(box.width, 31) << markup;
    EXPECT_TRUE(std::isfinite(box.descent)) << markup;
    ++set_count;
  }
  EXPECT_GT(set_count, 500);
}

}  // namespace
}  // namespace batten
