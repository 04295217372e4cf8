#include "scene/edits/mesh_edits.hpp"
#include "support/app_window.hpp"
#include "support/desk.hpp"

namespace batten {
namespace {

TEST(Pointer, ASliderFollowsADragThatEndsBeforeTheNextFrame) {
  AppWindow window(1366, 768);
  const Player& player = window.workspace().editor().steps.player;
  window.flick("slider:step", {-400, 0});
  EXPECT_EQ(player.step(), 0);
  window.flick("slider:step", {400, 0});
  EXPECT_EQ(player.step(), player.step_count() - 1);
}

TEST(Pointer, TheSplitterFollowsADragThatEndsBeforeTheNextFrame) {
  AppWindow window(1366, 768);
  const double before = window.place_of("splitter").y();
  window.flick("splitter", {0, -100});
  EXPECT_NEAR(window.place_of("splitter").y(), before - 100, 2);
}

TEST(Pointer, ATapOnAFaceSelectsItThoughAFingerCouldDragAPointFromThere) {
  Desk desk(cube_cage(1));
  desk.editor.camera = {.width = 4, .height = 4};
  const Pixel corner = Desk::place(desk.canvas, "point:4");
  const Pixel inwards = (Desk::place(desk.canvas, "point:6") - corner).normalized();
  const auto tap = [&](double distance) {
    desk.editor.selected_points.clear();
    desk.canvas.press({.at = corner, .grip = -distance * inwards});
    desk.canvas.release();
    return desk.editor.selected_points;
  };
  EXPECT_EQ(tap(10), std::set{4});
  EXPECT_EQ(tap(24), (std::set{4, 5, 6, 7}));
  EXPECT_EQ(tap(-24), std::set{4});
}

}  // namespace
}  // namespace batten
