#include <cmath>

#include "support/hull_desk.hpp"
#include "view/hull/stability/heeled_section.hpp"
#include "view/hull/stability/stability_layout.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

double wall_sided_lever(double heel, double gm) {
  const double angle = heel * radians_in_a_degree;
  return std::sin(angle) * (gm + 1.5 * std::pow(std::tan(angle), 2));
}

SternView section_in(const HullDesk& desk) {
  return whole_section_view(stability_study(desk.editor),
                            lay_out_stability(desk.frame, false).section);
}

TEST(StabilityView, DraggingTheTagHeelsHerAndChangesNothingInTheScene) {
  HullDesk desk({.draft = 4, .kg = 4}, HullView::stability);
  const Pixel towards_30(std::sin(30 * radians_in_a_degree), -std::cos(30 * radians_in_a_degree));
  Desk::drag(desk.pane(), Desk::place(desk.pane(), "heel"),
             section_in(desk).centre() + 90 * towards_30);
  EXPECT_EQ(desk.editor.choices.heel, 30);
  EXPECT_FALSE(desk.editor.history().can_undo());
  // It needs none of the slow work.
  EXPECT_TRUE(has_label(desk.pane().draw(), "GZ 0.750 m"));
  const SternView view = section_in(desk);
  const Pixel buoyancy = view.place(stability_study(desk.editor).now()->submerged.centre);
  EXPECT_NEAR((buoyancy.x() - Desk::place(desk.pane(), "gravity").x()) / view.scale(), 0.75, 1e-6);
}

TEST(StabilityView, TheHeelFollowsADragOnTheCurveAndTheArrowKeys) {
  HullDesk desk({.draft = 4, .kg = 4}, HullView::stability);
  desk.finished();
  const Pixel to = Desk::place(desk.pane(), "heel-in-curve") + Pixel(30, 0);
  Desk::drag(desk.pane(), Desk::place(desk.pane(), "heel-in-curve"), to);
  EXPECT_NEAR(Desk::place(desk.pane(), "heel-in-curve").x(), to.x(), 1);
  show_heel(desk.editor, 0);
  EXPECT_TRUE(own_views(desk.editor)->take_arrows(desk.editor, {-10, 1}));
  EXPECT_EQ(desk.editor.choices.heel, -10);
  const double kg = hull_loading(desk.editor).kg.value_or(0);
  EXPECT_GT(kg, 4);
  EXPECT_NEAR(righting_arm(*stability_study(desk.editor).now()), wall_sided_lever(10, 5 - kg),
              1e-6);
}

TEST(StabilityView, TheFirstDragOfAnAssumedGSetsIt) {
  HullDesk desk({.draft = 4}, HullView::stability);
  show_heel(desk.editor, 0);
  EXPECT_TRUE(has_label(desk.finished(), "No KG is given"));
  EXPECT_TRUE(has_label(desk.finished(), "She floats upright"));
  const double assumed = stability_study(desk.editor).condition().gravity.z();
  Desk::drag_by(desk.pane(), "gravity", {9, section_in(desk).scale()});
  EXPECT_NEAR(hull_loading(desk.editor).kg.value_or(0), assumed - 1, 0.01);
  EXPECT_EQ(hull_loading(desk.editor).tcg, 0);
  EXPECT_FALSE(has_label(desk.finished(), "No KG"));
  desk.editor.undo();
  EXPECT_FALSE(hull_loading(desk.editor).kg);
}

TEST(StabilityView, TheCurveFollowsGWithinTheDrag) {
  HullDesk desk({.draft = 4, .kg = 4}, HullView::stability);
  show_heel(desk.editor, 0);
  desk.finished();
  const Pixel from = Desk::place(desk.pane(), "gravity");
  desk.pane().press({from});
  desk.pane().move({from - Pixel(0, 1.2 * section_in(desk).scale())});
  // tan² φ = −2 GM / BM
  EXPECT_TRUE(has_label(desk.pane().draw(), "Loll 20.1°"));
  EXPECT_TRUE(has_label(desk.pane().draw(), "GM −0.200 m"));
  desk.pane().cancel();
  Desk::drag_by(desk.pane(), "gravity", {12, 0}, true);
  EXPECT_LT(hull_loading(desk.editor).tcg, 0);
  EXPECT_TRUE(has_label(desk.finished(), "to starboard, as G is"));
}

TEST(StabilityView, SaysWhenSheIsLost) {
  const auto says = [](const Loading& loading, std::string_view text) {
    return has_label(HullDesk(loading, HullView::stability).finished(), text);
  };
  EXPECT_TRUE(says({.draft = 4, .kg = 7}, "She capsizes"));
  EXPECT_TRUE(says({.draft = 9, .kg = 4}, "She sinks"));
  EXPECT_TRUE(says({.draft = -1}, "no volume under water"));
}

TEST(StabilityView, AHeeledLoadingKeepsItsDisplacement) {
  const HullDesk desk({.draft = 1, .kg = 3, .heel = 25}, HullView::stability);
  // The water cuts a triangle from the section.
  const double slope = std::tan(25 * radians_in_a_degree);
  EXPECT_NEAR(stability_study(desk.editor).condition().volume,
              65 * std::pow(1 + 6 * slope, 2) / (2 * slope), 1e-6);
}

TEST(StabilityView, SlicesOfWorkEndInTheCurveOfTheLastDraft) {
  HullDesk desk({.draft = 2, .kg = 4}, HullView::stability);
  for (int slice = 0; slice < 10; ++slice) EXPECT_TRUE(desk.pane().work(0));
  desk.editor.apply(Recipe(HullDefinition{barge_form(), {.draft = 4, .kg = 4}}));
  for (int slice = 0; desk.pane().work(0); ++slice) ASSERT_LT(slice, 1000);
  EXPECT_NEAR(stability_study(desk.editor).curve().gz(25), wall_sided_lever(25, 1), 1e-6);
  EXPECT_TRUE(stability_study(desk.editor).cross_curves().is_finished());
}

TEST(StabilityView, AFigureIsCompleteAndHasTheCriteria) {
  HullDesk desk({.draft = 4, .kg = 4}, HullView::stability);
  desk.frame = {0, 0, 1500, 1020};
  desk.pane().become_figure();
  for (const char* text : {"Area to 40°", "Passes", "openings", "75°", "GM 1.000 m"})
    EXPECT_TRUE(has_label(desk.pane().draw(), text)) << text;
}

TEST(StabilityView, ASmallFrameSwapsItsTwoPlots) {
  HullDesk desk({.draft = 4, .kg = 4}, HullView::stability);
  desk.frame = {0, 0, 390, 400};
  EXPECT_FALSE(has_label(desk.finished(), "KN in m"));
  Desk::drag_by(desk.pane(), "other-plot", {0, 0});
  EXPECT_TRUE(has_label(desk.finished(), "KN in m"));
}

TEST(StabilityView, KeepsToItsFrameAtAnySizeAndHeel) {
  Random random(1704);
  for (int round = 0; round < 4; ++round) {
    HullDesk desk({.draft = random.between(0.5, 7.5),
                   .kg = random.between(1, 8),
                   .trim = random.between(-1, 1),
                   .tcg = random.between(-0.3, 0.3),
                   .free_surface = random.between(0, 300)},
                  HullView::stability);
    for (int size = 0; size < 8; ++size) {
      desk.frame = {10, 20, random.between(340, 1300), random.between(260, 1000)};
      show_heel(desk.editor, random.between(-180, 180));
      const Drawing drawing = desk.finished();
      EXPECT_TRUE(is_finite(drawing) && keeps_to_frame(drawing, desk.look))
          << round << ", " << size;
      for (const Handle& handle : desk.pane().handles())
        EXPECT_TRUE(desk.frame.contains(handle.at)) << handle.id();
    }
  }
}

}  // namespace
}  // namespace batten
