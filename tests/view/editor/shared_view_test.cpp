#include "scene/file/scene_file.hpp"
#include "support/desk.hpp"
#include "view/curve/refine_commands.hpp"
#include "view/editor/practice.hpp"

namespace batten {
namespace {

Document arch_to_share() {
  const CurveDefinition arch{.degree = 2,
                             .points = {{0, 0, 0}, {1, 3, 0}, {4, 4, 0}, {6, 1, 0}, {8, 2, 0}}};
  return {{.items = {Item("Arch", arch)}}, {.u = 0.4}};
}

Editor shared_copy(const Editor& editor) {
  return Editor(read_scene(write_scene(editor.document())));
}

TEST(SharedView, EveryRefinementsReplayOpensAtItsStep) {
  for (const Algorithm algorithm :
       {Algorithm::knot_insertion, Algorithm::midpoint_refinement, Algorithm::subdivision,
        Algorithm::bezier_pieces, Algorithm::degree_elevation}) {
    Editor editor(arch_to_share());
    refine_selected(editor, algorithm);
    const int last = editor.steps.player.step_count() - 1;
    editor.steps.player.go_to(last);
    const Editor opened = shared_copy(editor);
    EXPECT_TRUE(opened.steps.is_replaying()) << name_of(algorithm).key;
    EXPECT_EQ(opened.steps.algorithm(), algorithm);
    EXPECT_EQ(opened.steps.player.step(), last);
    EXPECT_EQ(opened.steps.player.step_count(), last + 1);
  }
}

TEST(SharedView, AReplayThatDoesNotLeadToTheCurveIsDropped) {
  Editor editor(arch_to_share());
  refine_selected(editor, Algorithm::knot_insertion);
  const Document shared = editor.document();
  for (const auto& [algorithm, u] : {std::pair(Algorithm::knot_insertion, 0.5),
                                     {Algorithm::knot_insertion, 7},
                                     {Algorithm::fitting, 0.4},
                                     {Algorithm::subdivision, 0.4}}) {
    Document edited = shared;
    edited.view.replay = Replay{arch_to_share().scene.items[0], algorithm, u};
    const Editor opened(edited);
    EXPECT_FALSE(opened.steps.is_replaying());
    EXPECT_EQ(opened.steps.player.step(), 0);
  }
}

TEST(SharedView, KeepsPracticeTheSelectionAndEverySwitch) {
  Editor editor(arch_to_share());
  editor.steps.player.go_to(1);
  set_practice(editor, true);
  editor.steps.player.set_speed_index(4);
  editor.selected_points = {1, 3};
  editor.snap_to_grid = true;
  editor.plots = {.plot = Plot::formulas, .basis_formulas = true, .local_powers = false};
  editor.choices = {.cross_curves = true, .along = along_v};
  const Editor opened = shared_copy(editor);
  EXPECT_TRUE(open_exercise(opened).has_value());
  EXPECT_EQ(opened.steps.player.speed(), 4);
  EXPECT_EQ(opened.selected_points, (std::set{1, 3}));
  EXPECT_TRUE(opened.snap_to_grid);
  EXPECT_TRUE(opened.plots == editor.plots);
  EXPECT_TRUE(opened.choices == editor.choices);
}

TEST(SharedView, ASweepOpensPaused) {
  Editor editor(arch_to_share());
  editor.steps.player.start_sweep();
  const Editor opened = shared_copy(editor);
  EXPECT_TRUE(opened.steps.player.is_sweeping());
  EXPECT_FALSE(opened.steps.player.is_running());
}

}  // namespace
}  // namespace batten
