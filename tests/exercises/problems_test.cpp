#include <gtest/gtest.h>

#include "batten/evaluate.hpp"
#include "draw/maths/markup.hpp"
#include "exercises/answers.hpp"
#include "exercises/picture_drawing.hpp"
#include "exercises/plain_text.hpp"
#include "exercises/problems/dice.hpp"
#include "text/hash.hpp"

namespace batten::exercises {
namespace {

/// The notation goes round its four choices with the seed.
ExerciseSet both_forms(int seed) {
  return {.seed = seed,
          .counts = {2, 2, 2, 2, 2, 2, 2},
          .notation = {.by_order = seed % 2 == 1, .first_index = seed / 2 % 2}};
}

std::vector<std::string> statements_of(const ExerciseSet& set, std::string_view student = "") {
  std::vector<std::string> statements;
  for (const Problem& problem : problems_of(set, student)) statements.push_back(problem.statement);
  return statements;
}

TEST(Dice, HashIsFnv1a) { EXPECT_EQ(hash_of("foobar"), 0x85944171F73967E8); }

TEST(Dice, IsSplitMix64) {
  // The reference sequence for this seed starts 6457827717110365317, 3203168211198807973.
  Dice dice(1234567);
  EXPECT_EQ(dice.between(0, 999'999), 365317);
  EXPECT_EQ(dice.between(0, 999'999), 807973);
}

TEST(Problems, AreMarkedOutOfTheSameForEverySeed) {
  const std::vector<size_t> expected{3, 6, 6, 10, 5, 6, 4, 5, 8, 6, 4, 5, 3, 4};
  for (int seed = 0; seed < 40; ++seed) {
    std::vector<size_t> counts;
    for (const Problem& problem : problems_of(both_forms(seed), ""))
      counts.push_back(problem.steps.size());
    EXPECT_EQ(counts, expected) << seed;
  }
}

TEST(Problems, TakeTheirOwnAnswersAndHaveWordsForEveryStep) {
  for (int seed = 0; seed < 8; ++seed) {
    for (const Problem& problem : problems_of(both_forms(seed), "")) {
      for (const Step& step : problem.steps) {
        EXPECT_EQ(judge(step, step.answer).outcome, Ruling::Outcome::right) << step.answer;
        for (const std::string& text :
             {problem.statement, step.question, step.working, step.hint}) {
          EXPECT_FALSE(text.empty());
          EXPECT_NO_THROW(spoken_markup(text)) << text;
          EXPECT_EQ(as_plain_text(text).find_first_of("\\{}"), std::string::npos) << text;
        }
        for (const Mistake& mistake : step.mistakes)
          EXPECT_NO_THROW(spoken_markup(mistake.reply)) << mistake.reply;
      }
    }
  }
}

TEST(Problems, ChangeOnlyTheirWordsAndTheSpanWithTheNotation) {
  for (int seed = 3; seed < 24; seed += 4) {
    ExerciseSet set = both_forms(seed);
    const std::vector<Problem> problems = problems_of(set, "");
    set.notation = {};
    const std::vector<Problem> plain = problems_of(set, "");
    for (size_t i = 0; i < plain.size(); ++i) {
      for (size_t k = 0; k < plain[i].steps.size(); ++k) {
        const Step& step = problems[i].steps[k];
        std::vector<double> expected = plain[i].steps[k].values;
        if (step.question.starts_with("Find the $j$")) ++expected[0];
        EXPECT_EQ(step.values, expected);
        std::string words = step.hint;
        for (const Mistake& mistake : step.mistakes) words += mistake.reply;
        for (const char* stray : {"degree", "_0", "_{0", "$p", "$n"})
          EXPECT_EQ(words.find(stray), std::string::npos) << words;
      }
    }
  }
}

TEST(Problems, AreDrawnOnAGridOfWholeNumbers) {
  const Look look{light_theme(),
                  [](std::string_view text, TextStyle) { return 4.0 * count_of(text); }};
  for (int seed = 0; seed < 20; ++seed) {
    const Picture picture = problems_of({.seed = seed, .counts = {1}}, "")[0].picture;
    const Drawing drawing = draw_picture(picture, {}, {0, 0, 1400, 900}, look);
    EXPECT_GT(drawing.labels.size(), 6U);
    for (const Label& label : drawing.labels) EXPECT_EQ(label.text.find('.'), std::string::npos);
  }
}

TEST(Problems, DrawNoAnswerBeforeItIsSettled) {
  for (int seed = 0; seed < 20; ++seed) {
    for (const Problem& problem : problems_of(both_forms(seed), "")) {
      for (const Picture::Dot& dot : problem.picture.dots) {
        for (int step = dot.after; step < count_of(problem.steps); ++step)
          EXPECT_FALSE(
              as_plain_text(problem.steps[step].question).starts_with("Find " + dot.name + "."));
      }
      if (problem.kind != Kind::basis_function && problem.kind != Kind::evaluate_spline) continue;
      for (const Picture::Line& line : problem.picture.lines)
        EXPECT_TRUE(line.role == Picture::Role::given || line.after > 1);
    }
  }
}

TEST(Problems, DrawAPointWhenItsStepIsSettled) {
  const Look look{light_theme(),
                  [](std::string_view text, TextStyle) { return 4.0 * count_of(text); }};
  const Picture picture = problems_of({.counts = {1}}, "")[0].picture;
  for (int settled = 0; settled <= 3; ++settled) {
    const Drawing drawing = draw_picture(picture, {settled}, {0, 0, 900, 700}, look);
    EXPECT_EQ(
        std::count_if(drawing.shapes.begin(), drawing.shapes.end(),
                      [](const auto& shape) { return std::holds_alternative<Marker>(shape); }),
        3 + settled);
  }
}

TEST(Problems, EndOnThePointThatTheirSceneGives) {
  for (int seed = 0; seed < 20; ++seed) {
    for (const Problem& problem : problems_of({.seed = seed, .counts = {2, 2}}, "")) {
      const Point point =
          de_boor(*problem.document.scene.items[0].curve(), *problem.document.view.u);
      EXPECT_NEAR(point.x(), problem.steps.back().values[0], 1e-12);
      EXPECT_NEAR(point.y(), problem.steps.back().values[1], 1e-12);
    }
  }
}

TEST(Problems, OfOneKindStayWhenOthersAreAdded) {
  EXPECT_EQ(statements_of({.counts = {0, 0, 1}})[0], statements_of({.counts = {1, 1, 3}})[2]);
}

TEST(Problems, VaryByNameOnlyIfAsked) {
  EXPECT_EQ(statements_of({}, "Ann"), statements_of({}, "Bo"));
  EXPECT_NE(statements_of({.is_varied = true}, "Ann"), statements_of({.is_varied = true}, "Bo"));
  EXPECT_EQ(statements_of({.is_varied = true}, "Ann Lee"),
            statements_of({.is_varied = true}, " ann\u00A0 LEE\n"));
}

TEST(PlainText, ReadsAsItIsTyped) {
  EXPECT_EQ(as_plain_text(R"(A B-spline: $P_{3}^{1} = \frac{1}{3} \cdot (2, -1)$.)"),
            "A B-spline: P₃¹ = 1/3 · (2, −1).");
  EXPECT_EQ(as_plain_text(R"($\alpha_i = \frac{u - u_i}{u_{i+2} - u_i} \le N_{2,1}$)"),
            "α_i = (u − u_i)/(u_(i+2) − u_i) ≤ N₂,₁");
}

}  // namespace
}  // namespace batten::exercises
