#include "support/desk.hpp"
#include "view/editor/practice.hpp"

namespace batten {
namespace {

using Values = std::vector<double>;

TEST(Ruler, KnotsSnapTogetherAndPullApart) {
  Desk desk;
  const Pixel quarter = Desk::place(desk.plot, "knot:4");
  const Pixel half = Desk::place(desk.plot, "knot:5");
  Desk::drag(desk.plot, quarter, half - Pixel(5, 0));
  EXPECT_EQ(desk.curve().knots, (Values{0, 0, 0, 0, 0.5, 0.5, 0.75, 1, 1, 1, 1}));
  EXPECT_TRUE(has_label(desk.plot.draw(), "0.5 (×2, C¹)"));
  Desk::drag(desk.plot, half, quarter);
  EXPECT_EQ(desk.curve().knots, (Values{0, 0, 0, 0, 0.25, 0.5, 0.75, 1, 1, 1, 1}));
}

TEST(Ruler, ShiftMovesAWholePile) {
  CurveDefinition curve = seven_point_cubic();
  curve.knots = {0, 0, 0, 0, 1, 1, 3, 4, 4, 4, 4};
  Desk desk(curve);
  Desk::drag(desk.plot, Desk::place(desk.plot, "knot:4"), Desk::place(desk.plot, "knot:6"), true);
  EXPECT_EQ(desk.curve().knots, (Values{0, 0, 0, 0, 3, 3, 3, 4, 4, 4, 4}));
}

TEST(Ruler, AKnotStopsShortOfAFullPile) {
  Desk desk;
  Desk::drag_by(desk.plot, "knot:6", {2000, 0});
  EXPECT_GT(desk.curve().knots[6], 0.98);
  EXPECT_LT(desk.curve().knots[6], 1);
}

TEST(Ruler, UFollowsAShrinkingDomainAndComesBackWithIt) {
  Desk desk;
  desk.editor.set_u(0.05);
  const Pixel start = Desk::place(desk.plot, "knot:3");
  desk.plot.press({start});
  desk.plot.move({mix(start, Desk::place(desk.plot, "knot:4"), 0.8)});
  EXPECT_EQ(desk.editor.u(), 0.2);
  desk.plot.move({start});
  desk.plot.release();
  EXPECT_EQ(desk.editor.u(), 0.05);
  EXPECT_FALSE(desk.editor.history().can_undo());
}

TEST(Ruler, TheStepsKnotIntervalIsNamed) {
  Desk desk;
  desk.editor.steps.player.go_to(5);
  EXPECT_TRUE(has_label(desk.plot.draw(), "u₄ = 0.25"));
  EXPECT_TRUE(has_label(desk.plot.draw(), "u₆ = 0.75"));
}

TEST(Ruler, InPracticeItNamesTheKnotsOfTheStepThatIsAskedFor) {
  Desk desk;
  desk.editor.steps.player.go_to(4);
  set_practice(desk.editor, true);
  // (0.4 − 0.25) / (0.75 − 0.25)
  EXPECT_NEAR(open_exercise(desk.editor)->ratio, 0.3, 1e-12);
  EXPECT_TRUE(has_label(desk.plot.draw(), "u₄ = 0.25 (C²)"));
  EXPECT_TRUE(has_label(desk.plot.draw(), "u₆ = 0.75 (C²)"));
}

TEST(Plot, ShowsTheRationalBasisAtU) {
  Desk desk(quarter_circle());
  desk.editor.set_u(0.5);
  std::string labels;
  for (const Label& label : desk.plot.draw().labels) labels += label.text;
  EXPECT_NE(labels.find("0.2 + 0.4 + 0.4 = 1"), std::string::npos) << labels;
}

}  // namespace
}  // namespace batten
