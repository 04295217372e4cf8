#include "support/app_window.hpp"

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

}  // namespace
}  // namespace batten
