#include <gtest/gtest.h>

#include "batten/error.hpp"
#include "exercises/exercise_file.hpp"
#include "exercises/mark_book.hpp"
#include "io/disk.hpp"

namespace batten::exercises {
namespace {

constexpr auto right = Ruling::Outcome::right;
constexpr auto wrong = Ruling::Outcome::wrong;
constexpr auto uncounted = Ruling::Outcome::uncounted;

bool mentions(const std::string& text, const char* part) {
  return text.find(part) != std::string::npos;
}

const Step a_point{.form = AnswerForm::point,
                   .values = {7.0 / 3, -2},
                   .hint = "Hint.",
                   .mistakes = {{{1, 1}, "A likely one."}}};
/// (3 − u)² / 2.
const Step a_polynomial{.form = AnswerForm::polynomial, .values = {4.5, -3, 0.5}};

TEST(Answers, APointMayBeTypedInManyWays) {
  for (const char* typed : {"(7/3, -2)", "7/3,-2", " 7/3 −2 ", "7/3; -2", "[14/6, -2]", "7/3 ,-2",
                            "((1 + 6)/3, 1 - 3)", "(2 + 1/3, -2.0)", "(7/3), (-2)"})
    EXPECT_EQ(judge(a_point, typed).outcome, right) << typed;
}

TEST(Answers, APolynomialMayBeTypedInManyWays) {
  for (const char* typed : {"(3-u)^2/2", "(u² − 6u + 9)/2", "1/2 u^2 - 3u + 9/2", "0,5(3-U)(3-u)",
                            "u(u/2 - 3) + 4.5", "(3-u)/2*(3-u)", "u u/2 - 3 u + 9/2"})
    EXPECT_EQ(judge(a_polynomial, typed).outcome, right) << typed;
  for (const char* typed : {"(3-u)^2", "(3-u)^2/2 + u^3 - u", "0", "-(3-u)^2/2"})
    EXPECT_EQ(judge(a_polynomial, typed).outcome, wrong) << typed;
}

TEST(Answers, WhatCannotBeReadIsNoTry) {
  for (const char* typed : {"", "7/3", "1, 2, 3", "(1/0, 2)", "$x$", "(1, 2", "2 1/3, -2"})
    EXPECT_EQ(judge(a_point, typed).outcome, uncounted) << typed;
  for (const char* typed : {"", "x^2", "1/u", "u +", "u = 2", "sin(u)"})
    EXPECT_EQ(judge(a_polynomial, typed).outcome, uncounted) << typed;
}

TEST(Answers, MayStartWithAName) {
  const Step four{.values = {4}};
  for (const char* typed : {"k=4", " j = 4", "α₃ = 8/2", "a_3=4,0"})
    EXPECT_EQ(judge(four, typed).outcome, right) << typed;
  for (const char* typed : {"k=", "=4", "k+1=4", "k−1=4", "k<=4", "k=3=4"})
    EXPECT_EQ(judge(four, typed).outcome, uncounted) << typed;
  EXPECT_EQ(judge(a_point, "C(1/2) = (7/3, -2)").outcome, right);
  EXPECT_EQ(judge(a_polynomial, "N_{1,2}(u) = (3-u)^2/2").outcome, right);
}

TEST(Answers, APointIsNoTryAtANumber) {
  const Step half{.values = {0.5}};
  for (const char* typed : {"(5,3)", "(5, 3)", "[0,5]", "5, 3", "(5; 3)", "k = (5,3)"})
    EXPECT_EQ(judge(half, typed).outcome, uncounted) << typed;
  for (const char* typed : {"0,5", "(1/2)"}) EXPECT_EQ(judge(half, typed).outcome, right) << typed;
}

TEST(Answers, AMixedNumberIsToBeOneFraction) {
  for (const char* typed : {"(3 1/4, 3 1/6)", "(3 1/4,2)", "2; 3 1/4", "3 1/4 3 1/6"}) {
    EXPECT_EQ(judge(a_point, typed).outcome, uncounted) << typed;
    EXPECT_PRED2(mentions, judge(a_point, typed).reply, "13/4") << typed;
  }
  EXPECT_PRED2(mentions, judge({.values = {3.25}}, "3 1/4").reply, "13/4");
  EXPECT_EQ(judge({.form = AnswerForm::point, .values = {3, 0.25}}, "3 1/4").outcome, right);
}

TEST(Answers, ARoundedOneIsNeitherRightNorWrong) {
  for (const char* typed : {"2.33, -2", "2.3333333, -2", "2,33; -2", "2,33 -2", "(2,33, -2)"})
    EXPECT_PRED2(mentions, judge(a_point, typed).reply, "rounded") << typed;
  const Step sixth{.form = AnswerForm::polynomial, .values = {0, 0, 1.0 / 6}};
  for (const char* typed : {"0.167u^2", "0,167u^2"})
    EXPECT_PRED2(mentions, judge(sixth, typed).reply, "rounded") << typed;
  for (const char* typed : {"2.35, -2", "2.33, -2.005", "58/25, -2", "233/100,-2"})
    EXPECT_EQ(judge(a_point, typed).outcome, wrong) << typed;
}

TEST(Answers, LikelyMistakesHaveReplies) {
  EXPECT_EQ(judge(a_point, "1, 1").reply, "A likely one.");
  EXPECT_PRED2(mentions, judge(a_point, "-2, 7/3").reply, "$x$ first");
  EXPECT_PRED2(mentions, judge(a_point, "7/3, 2").reply, "$x$ is right");
  EXPECT_EQ(judge(a_point, "5, 5").reply, "Hint.");
  EXPECT_PRED2(mentions, judge(a_polynomial, "(3-u)^2").reply, "multiple");
}

const ExerciseSet one_bezier{.counts = {1}};

void answer_rightly(Attempt& attempt, int problem = 0) {
  attempt.answer(problem, attempt.problems()[problem].steps[attempt.settled_count(problem)].answer);
}

TEST(Marks, FallWithEachWrongTry) {
  Attempt attempt({one_bezier});
  for (const int wrong_tries : {0, 1, 2}) {
    for (int i = 0; i < wrong_tries; ++i) attempt.answer(0, "99, " + std::to_string(i));
    answer_rightly(attempt);
  }
  EXPECT_TRUE(attempt.is_finished(0));
  EXPECT_EQ(attempt.total(), 1 + 0.5 + 0);
  EXPECT_EQ(attempt.out_of(), 3);
}

TEST(Marks, AreNotLostToASlipOrARepeat) {
  Attempt attempt({one_bezier});
  for (const char* typed : {"what", "99, 1", "(99, 2/2)", ""}) attempt.answer(0, typed);
  answer_rightly(attempt);
  EXPECT_EQ(attempt.total(), 0.5);
}

TEST(Marks, AShownStepEarnsNothingAndTheNextCanStillEarn) {
  Attempt attempt({one_bezier});
  attempt.show_step(0);
  answer_rightly(attempt);
  EXPECT_EQ(attempt.total(), 1);
  for (int i = 0; i < max_tries; ++i) attempt.answer(0, "99, " + std::to_string(i));
  EXPECT_TRUE(attempt.is_finished(0));
  EXPECT_EQ(Attempt(read_hand_in(write_hand_in(attempt.hand_in()))).total(), 1);
}

TEST(HandIns, ComeBackFromTheirFileAndTheirLink) {
  Attempt attempt({{.title = "Łódź \"1\"", .is_varied = true}, "Zoë $\\", {}, 2});
  attempt.answer(0, "99, 1");
  attempt.show_step(3);
  EXPECT_EQ(read_hand_in(write_hand_in(attempt.hand_in())), attempt.hand_in());
  EXPECT_EQ(read_hand_in("See <http://a/" + hand_in_fragment(attempt.hand_in()) + ">."),
            attempt.hand_in());
  EXPECT_EQ(read_set(set_fragment(attempt.hand_in().set)), attempt.hand_in().set);
}

TEST(HandIns, OfTheFirstEditionKeepTheirMarks) {
  const Attempt attempt(read_hand_in(read_file(BATTEN_TEST_DATA "/exercises-1-hand-in.json")));
  EXPECT_EQ(attempt.out_of(), 75);
  // One step is right at the second try, one at the third, and one was shown.
  EXPECT_EQ(attempt.total(), 75 - 0.5 - 1 - 1);
}

std::string file_of(const char* student, int right_steps, const ExerciseSet& set = one_bezier) {
  Attempt attempt({set, student});
  for (int i = 0; i < right_steps; ++i) answer_rightly(attempt);
  return write_hand_in(attempt.hand_in());
}

TEST(MarkBook, AccountsForEveryFile) {
  MarkBook book;
  book.add("other.json", file_of("Cy", 3, {.seed = 2, .counts = {1}}));
  book.add("b.json", file_of("Bo", 1));
  book.add("a.json", file_of("Ann", 2));
  book.add("a copy.json", file_of("Ann", 2));
  book.add("b2.json", file_of("bo", 3, {.title = "Mended", .counts = {1}}));
  book.add("x.json", file_of("", 0));
  book.add("y.json", file_of("", 0));
  book.add("cut.json", file_of("Di", 3).substr(0, 90));
  const ResultTable table = book.table();
  ASSERT_EQ(table.labels.size(), 7U);
  EXPECT_EQ(std::vector(table.labels.begin(), table.labels.begin() + 5),
            (std::vector<std::string>{"No name (x.json)", "No name (y.json)", "Ann", "Bo (b.json)",
                                      "bo (b2.json)"}));
  EXPECT_PRED2(mentions, table.labels[5], "cut.json: the JSON is cut short");
  EXPECT_PRED2(mentions, table.labels[6], "another set");
  EXPECT_EQ(table.values[2 * table.width()], 2);
  book.choose({.seed = 2, .counts = {1}});
  EXPECT_EQ(book.rows().size(), 1U);
}

TEST(MarkBook, RefusesAnswersThatTheSetHasNoPlaceFor) {
  MarkBook book;
  book.add("a", write_hand_in({one_bezier, "A", {{}, {}}}));
  book.add("b", write_hand_in({one_bezier, "B", {std::vector<StepWork>(4)}}));
  EXPECT_PRED2(mentions, book.unmarked()[0].reason, "2 problems");
  EXPECT_PRED2(mentions, book.unmarked()[1].reason, "4 steps");
  EXPECT_THROW(book.table(), Error);
}

}  // namespace
}  // namespace batten::exercises
