#include "support/desk.hpp"
#include "view/editor/step_commands.hpp"
#include "view/plots/knot_ruler.hpp"

namespace batten {
namespace {

TEST(FormsPlot, HermitesBasisKeepsOffTheRulerAndDropsTheSumOfTheBSplines) {
  Desk desk;
  set_algorithm(desk.editor, Algorithm::cubic_forms);
  desk.editor.steps.player.go_to(0);
  EXPECT_TRUE(has_label(desk.plot.draw(), " = 1") && has_label(desk.plot.draw(), " + "));

  desk.editor.steps.player.go_to(2);
  const Drawing drawing = desk.plot.draw();
  EXPECT_FALSE(has_label(drawing, " + "));
  double lowest = 0;
  for (const auto& shape : drawing.shapes) {
    const auto* stroke = std::get_if<Stroke>(&shape);
    if (!stroke || stroke->pen.colour != desk.look.theme.level(4)) continue;
    for (const Pixel& at : stroke->points) lowest = std::max(lowest, at.y());
  }
  const double ruler_top = drawing.frame.bottom - KnotRuler::height;
  EXPECT_LT(lowest, ruler_top);
  EXPECT_GT(lowest, ruler_top - 15);
}

}  // namespace
}  // namespace batten
