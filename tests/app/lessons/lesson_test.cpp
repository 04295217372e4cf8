#include <fmt/format.h>
#include <gtest/gtest.h>

#include "app/lessons/controls.hpp"
#include "app/lessons/model/goal_doubts.hpp"
#include "app/lessons/model/lesson_file.hpp"
#include "app/lessons/writer/goal_offers.hpp"
#include "app/workspace.hpp"
#include "draw/maths/markup.hpp"
#include "scene/edits/point_edits.hpp"
#include "support/fake_host.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

std::string lesson_of(std::string_view pages) {
  return fmt::format(R"({{"batten": 1, "pages": [{}]}})", pages);
}

std::string doubt_for(std::string_view conditions, std::string_view example = "cubic-bezier") {
  const std::string page =
      fmt::format(R"({{"task": "a", "example": "{}", "goal": [{}]}})", example, conditions);
  return goal_doubt(read_lesson(lesson_of(page)).pages[0]);
}

void weigh_second_point(Workspace& workspace, double weight) {
  workspace.editor().apply(with_weight(workspace.editor().item()->recipe(), 1, weight));
  workspace.keep_edits();
}

const std::string three_pages = lesson_of(R"(
    {"task": "a", "example": "cubic-bezier", "goal": [{"field": "/items/0/weights/1", "is": 3}],
     "mistakes": [{"when": [{"field": "/items/0/weights/1", "at_most": 0.9}], "reply": "More."}]},
    {"task": "b", "ask": {"number": "3/8", "mistakes": [{"number": "5/8", "reply": "1 − t"}]}},
    {"text": "c", "example": "circle"})");

TEST(Lessons, AGoalThatCanNeverHoldIsReported) {
  for (const char* goal :
       {R"({"field": "/items/0/wieghts/1", "at_least": 3})",
        R"({"field": "/item/0/degree", "is": 3})", R"({"field": "/items/first/degree", "is": 3})",
        R"({"field": "/items/0/degree/1", "is": 3})",
        R"({"field": "/items/0/points/1", "at_least": 3})",
        R"({"field": "/view/show/combe", "is": true})",
        R"({"field": "/view/shading", "is": "zebras"})",
        R"({"field": "/view/show/polygon", "is": true})",
        R"({"measure": "u", "at_least": 0.6, "at_most": 0.5})",
        R"({"measure": "degree", "is": 2}, {"measure": "degree", "at_least": 3})",
        R"({"measure": "gm", "at_most": 0})"})
    EXPECT_TRUE(doubt_for(goal).starts_with("This goal can never hold: ")) << goal;

  FakeHost host;
  Workspace workspace(host, "");
  workspace.open_file("a.json", lesson_of(R"({"text": "a", "example": "circle"},
                         {"task": "b", "goal": [{"field": "/items/0/degre", "is": 3}]})"));
  ASSERT_TRUE(workspace.lesson()) << "Such a file opened before, and still must.";
  EXPECT_NE(workspace.message()->text.find("Page 2: This goal can never hold"), std::string::npos);
}

TEST(Lessons, AFieldThatSaveLeavesOutForNowIsNotDoubted) {
  for (const char* goal :
       {R"({"field": "/items/0/weights/1", "at_least": 3})",
        R"({"field": "/items/0/closed", "is": true})",
        R"({"field": "/items/0/points/9/1", "at_least": 3})",
        R"({"field": "/items/1/degree", "is": 3})", R"({"field": "/view/show/comb", "is": true})",
        R"({"field": "/view/show/polygon", "is": false})",
        R"({"field": "/view/show/polygon", "is": null})",
        R"({"field": "/view/algorithm", "is": "subdivision"})",
        R"({"field": "/view/plot", "is": "curvature"})"})
    EXPECT_EQ(doubt_for(goal), "") << goal;
  EXPECT_EQ(doubt_for(R"({"field": "/view/hull_view", "is": "simpson"})", "trawler"), "");
}

TEST(Lessons, BattensOwnHaveSoundGoalsAndControlsAndAreWrittenBackWhole) {
  for (const CatalogueEntry& entry : lesson_catalogue()) {
    const Lesson lesson = built_in_lesson(entry.name);
    for (const LessonPage& page : lesson.pages) {
      SCOPED_TRACE(entry.name + ": " + page.title);
      EXPECT_EQ(goal_doubt(page), "");
      for (const Item& item : page.start.scene.items) item.finish();
      const Editor editor(page.start);
      EXPECT_TRUE(page.goal.empty() || !all_hold(page.goal, editor));
      for (const std::string& name : page.controls.value_or(std::vector<std::string>{}))
        EXPECT_TRUE(find_control(name)->applies(editor)) << name;
    }
    const std::string written = write_lesson(lesson);
    EXPECT_EQ(write_lesson(read_lesson(written)), written) << entry.name;
  }
}

TEST(Lessons, TextWithoutTheLatexFieldIsShownAsItIs) {
  const Lesson lesson =
      read_lesson(lesson_of(R"({"text": "$5 or $6 \\frac{", "example": "circle"})"));
  EXPECT_EQ(spoken_markup(lesson.pages[0].text), R"($5 or $6 \frac{)");
  EXPECT_EQ(read_lesson(write_lesson(lesson)).pages[0].text, lesson.pages[0].text);
}

TEST(Lessons, EachPagesWorkIsKeptUntilItIsResetOrTheLessonChanges) {
  FakeHost host;
  Workspace first(host, "");
  first.open_file("a.json", three_pages);
  weigh_second_point(first, 0.5);
  EXPECT_EQ(first.lesson()->verdict()->reply, "More.");
  weigh_second_point(first, 3);
  first.turn_to_page(1);
  EXPECT_FALSE(first.can_undo());
  first.answer_question("0.625");
  EXPECT_EQ(first.lesson()->verdict()->reply, "1 − t");
  first.answer_question("0,375");
  first.turn_to_page(2);

  Workspace later(host, "");
  later.open_lesson(read_lesson(three_pages));
  EXPECT_EQ(later.lesson()->page_index(), 2);
  EXPECT_EQ(later.lesson()->progress().done_count(), 3);
  later.turn_to_page(1);
  EXPECT_EQ(later.editor().item()->weight(1), 3) << "It goes on from the work on the first page.";
  later.turn_to_page(0);
  later.turn_to_page(0);
  EXPECT_EQ(later.editor().item()->weight(1), 1);
  EXPECT_EQ(later.lesson()->progress().done_count(), 2);

  Lesson reworded = read_lesson(three_pages);
  reworded.pages[1].task = "Another question";
  EXPECT_EQ(read_progress(host, read_lesson(write_lesson(reworded))).done_count(), 0);
}

TEST(Lessons, DamagedProgressOrAFullStorageLeavesTheLessonWorking) {
  FakeHost host;
  const Lesson lesson = read_lesson(three_pages);
  host.stored["lesson-" + lesson.edition] = R"({"page": 1, "pages": [7]})";
  host.is_full = true;
  Workspace workspace(host, "");
  workspace.open_lesson(lesson);
  weigh_second_point(workspace, 3);
  workspace.turn_to_page(2);
  workspace.turn_to_page(0);
  EXPECT_TRUE(workspace.lesson()->is_done());
}

TEST(Lessons, ALessonCountsInItsOwnWayAndGivesTheUsersBack) {
  FakeHost host;
  Workspace workspace(host, "");
  const Notation own{.exact = true, .by_order = true, .first_index = 1};
  set_notation(workspace.editor(), own);
  workspace.open_file("a.json", three_pages);
  EXPECT_TRUE(workspace.editor().notation == Notation{.exact = true});
  workspace.close_lesson();
  EXPECT_TRUE(workspace.editor().notation == own);
}

TEST(Lessons, EveryGoalOfferedToAnAuthorHoldsNowAndDidNotAtTheStart) {
  for (const double weight : {0.013, 0.97, 2.0, 41.7}) {
    LessonPage page = read_lesson(three_pages).pages[0];
    Editor editor(page.start);
    editor.apply(with_weight(editor.item()->recipe(), 1, weight));
    editor.set_u(0.123);
    editor.show.comb = true;
    editor.show.labels = false;
    const std::vector<GoalOffer> offers = goal_offers(page.start, editor);
    EXPECT_GE(offers.size(), 4U);
    for (const GoalOffer& offer : offers) {
      page.goal = {offer.condition};
      SCOPED_TRACE(condition_title(offer.condition));
      EXPECT_TRUE(all_hold(page.goal, editor));
      EXPECT_FALSE(all_hold(page.goal, Editor(page.start)));
      EXPECT_EQ(goal_doubt(page), "");
    }
  }
}

TEST(Lessons, WritingOneLeavesTheUsersOwnWorkAlone) {
  FakeHost host;
  Workspace workspace(host, "");
  weigh_second_point(workspace, 7);
  workspace.open_draft(read_lesson(three_pages));
  weigh_second_point(workspace, 2);
  EXPECT_EQ(Workspace(host, "").editor().item()->weight(1), 7);
  EXPECT_EQ(Workspace(host, host.fragment).draft()->lesson.pages.size(), 3U);
}

}  // namespace
}  // namespace batten
