#include "scene/file/scene_file.hpp"
#include "steps/algorithms.hpp"
#include "support/desk.hpp"
#include "view/curve/refine_commands.hpp"
#include "view/diagram_pane.hpp"
#include "view/editor/practice.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

constexpr Notation other_course{.exact = true, .by_order = true, .first_index = 1};

CurveDefinition homework_arch() {
  return {.degree = 2, .points = plane_points({{0, 0}, {1, 2}, {3, 3}})};
}

TEST(Notation, IsSavedOnlyIfChosenAndOutlastsASceneThatNamesNone) {
  Desk desk;
  const Document plain = desk.editor.document();
  EXPECT_EQ(write_scene(plain).find("notation"), std::string::npos);
  set_notation(desk.editor, other_course);
  EXPECT_TRUE(Editor(read_scene(write_scene(desk.editor.document()))).notation == other_course);
  desk.editor.open(plain);
  EXPECT_TRUE(desk.editor.notation == other_course);
  desk.editor.open(read_scene(R"({"batten": 1, "items": [], "view": {"notation": {}}})"));
  EXPECT_TRUE(desk.editor.notation == Notation{});
  EXPECT_TRUE(refuses(
      [] { read_scene(R"({"batten": 1, "items": [], "view": {"notation": {"first_index": 2}}})"); },
      Fault::syntax, "view.notation.first_index is 2; it must be 0 or 1"));
}

TEST(Notation, RenamesWhatIsDrawnButNoHandle) {
  Desk desk;
  const Pixel first = Desk::place(desk.canvas, "point:0");
  set_notation(desk.editor, other_course);
  EXPECT_TRUE(has_label(desk.canvas.draw(), "P₇"));
  EXPECT_FALSE(has_label(desk.canvas.draw(), "P₀"));
  EXPECT_TRUE(has_label(desk.plot.draw(), "u₅ = 1/4"));
  EXPECT_EQ(Desk::place(desk.canvas, "point:0"), first);

  Desk basis(BasisDefinition{2, {0, 1, 2, 3}});
  basis.editor.set_u(1.5);
  set_notation(basis.editor, other_course);
  EXPECT_TRUE(has_label(basis.plot.draw(), "N₁,₃"));
  EXPECT_TRUE(has_label(basis.plot.draw(), " = 3/4"));
}

TEST(Notation, NoWalkthroughHasASubscriptZeroOrADegreeInAnotherCourse) {
  Random random(193);
  for (int trial = 0; trial < 12; ++trial) {
    CurveDefinition curve = random.curve(1, 4);
    // A closed curve's functions from before its period are numbered back from its start.
    if (curve.closed) continue;
    const Item item("", curve);
    for (const Algorithm algorithm : algorithms_for(item)) {
      const double u = random.in(item.curve()->domain());
      const std::string text =
          worked_solution(*make_walkthrough(item, algorithm, u, other_course), 4);
      for (const char* const old : {"P₀", "Q₀", "B₀", "N₀", "u₀", "w₀", ",₀", "degree"})
        EXPECT_EQ(text.find(old), std::string::npos) << old << text;
    }
  }
}

TEST(Notation, AReplayIsToldAfreshAtItsStep) {
  Desk desk(homework_arch());
  refine_selected(desk.editor, Algorithm::degree_elevation);
  desk.editor.steps.player.go_to(1);
  set_notation(desk.editor, other_course);
  ASSERT_TRUE(desk.editor.steps.is_replaying());
  EXPECT_EQ(desk.editor.steps.player.step(), 1);
  EXPECT_EQ(plain_text(desk.editor.steps.walkthrough()->text(1, 4).formula[0]),
            "P₂ = (1/3) A₁ + (2/3) A₂");
}

TEST(Notation, TheTriangleHasItsSharesInFractions) {
  Desk desk(homework_arch());
  DiagramPane diagram(desk.editor, desk.look);
  diagram.set_frame({0, 0, 300, 300});
  desk.editor.set_u(1.0 / 3);
  desk.editor.steps.player.go_to(1);
  EXPECT_TRUE(has_label(diagram.draw(), "0.67"));
  set_notation(desk.editor, {.exact = true});
  EXPECT_TRUE(has_label(diagram.draw(), "2/3"));
}

TEST(Notation, ExactPracticeAsksForFractionsAndTakesNothingLess) {
  Desk desk(homework_arch());
  Editor& editor = desk.editor;
  editor.set_u(1.0 / 3);
  set_notation(editor, {.exact = true});
  set_practice(editor, true);
  answer_with_ratio(editor, "0.333");
  EXPECT_EQ(current_verdict(editor)->text, "Close, but not exact: give t in fractions.");
  answer_with_ratio(editor, "2/6");
  EXPECT_EQ(current_verdict(editor)->text, "Right: t = 1/3. Now find P₀¹.");
  answer_with_coordinates(editor, "0.333, 0.667");
  EXPECT_FALSE(current_verdict(editor)->is_right);
  answer_with_coordinates(editor, "(1/3, 2/3)");
  EXPECT_EQ(current_verdict(editor)->text, "Right: that is P₀¹ = (1/3, 2/3).");
  answer_with_coordinates(editor, "5/3 7/3");
  EXPECT_EQ(question_text(editor, *open_exercise(editor), 4),
            "Find P₀², between P₀¹ = (1/3, 2/3) and P₁¹ = (5/3, 7/3).");

  editor.set_u(std::sqrt(0.5));
  EXPECT_TRUE(question_text(editor, *open_exercise(editor), 4).ends_with("answer in decimals."));
  answer_with_ratio(editor, "0.71");
  EXPECT_TRUE(current_verdict(editor)->is_right);
}

}  // namespace
}  // namespace batten
