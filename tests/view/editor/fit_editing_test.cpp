#include "scene/edits/fit_edits.hpp"
#include "scene/file/scene_file.hpp"
#include "steps/walkthrough.hpp"
#include "support/awkward.hpp"
#include "support/desk.hpp"
#include "view/diagram_pane.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/framing.hpp"
#include "view/fit/fit_commands.hpp"

namespace batten {
namespace {

void edit_at_random(Desk& desk, Random& random) {
  Editor& editor = desk.editor;
  FitDefinition fit = *editor.recipe<FitDefinition>();
  if (editor.point_count() > 0) editor.selected_points = {random.below(editor.point_count())};
  const int kind = random.below(8);
  if (kind == 0)
    editor.apply(
        Recipe(with_method(fit, method_names[random.below(count_of(method_names))].method)));
  if (kind == 1) editor.apply(Recipe(with_closed(fit, !fit.closed)));
  if (kind == 2) delete_selected_points(editor);
  if (kind == 3)
    insert_point(editor, count_of(fit.data),
                 fit.data.empty() ? Point(1, 1, 0) : fit.data[random.below(count_of(fit.data))],
                 false);
  if (kind == 4 && !fit.data.empty())
    toggle_selected_rows(editor, static_cast<RowProperty>(random.below(3)));
  if (kind == 5) {
    fit.spacing = static_cast<Spacing>(random.below(5));
    editor.apply(Recipe(fit));
  }
  if (const std::vector<Handle> handles = desk.canvas.handles(); kind > 5 && !handles.empty()) {
    const Pixel from = handles[random.below(count_of(handles))].at;
    Desk::drag(desk.canvas, from, from + 80 * random.point().head<2>());
  }
  editor.work(std::numeric_limits<double>::infinity());
}

TEST(FitEdits, RandomOnesGiveACurveOrAMessageAndNeverNaN) {
  Random random(51);
  for (int trial = 0; trial < 42; ++trial) {
    Desk desk(
        with_method(wavy_fit(random, Method::cubic, 3 + random.below(8), 2 + trial % 3 / 2, 0.3),
                    method_names[trial % method_names.size()].method));
    DiagramPane diagram(desk.editor, desk.look);
    diagram.set_frame({0, 0, 300, 300});
    for (int edit = 0; edit < 30; ++edit) {
      edit_at_random(desk, random);
      ASSERT_TRUE(desk.editor.curve() || !desk.editor.item()->solution().problem.empty());
      desk.editor.steps.player.go_to(random.below(6));
      ASSERT_TRUE(is_finite(desk.canvas.draw()) && is_finite(diagram.draw()))
          << write_scene(desk.editor.document());
      if (!desk.editor.curve()) continue;
      desk.plot.set_plot(edit % 2 == 0 ? Plot::residuals : Plot::motion, 0);
      ASSERT_TRUE(is_finite(desk.plot.draw()));
      ASSERT_EQ(worked_solution(*desk.editor.steps.walkthrough(), 4).find("nan"),
                std::string::npos);
    }
  }
}

TEST(FitEdits, FittingTheViewBringsInTheTangentsHandles) {
  const FitDefinition fit{.data = plane_points({{0, 0}, {2, 1}, {4, 0}}),
                          .method = Method::hermite};
  Desk desk(with_tangent(fit, 2, Point(30, 30, 0)));
  fit_view(desk.editor);
  EXPECT_TRUE(desk.canvas.frame().contains(Desk::place(desk.canvas, "tangent:2")));
}

TEST(FitEdits, AGivenSlopeDoesNotFlattenLongDataInView) {
  FitDefinition fit{.method = Method::cubic};
  for (int i = 0; i < 2000; ++i) fit.data.emplace_back(i / 20.0, std::sin(i / 4.0), 0);
  Desk desk(with_tangent(fit, 0, Point(1, 5, 0)));
  fit_view(desk.editor);
  EXPECT_NEAR(desk.editor.camera.centre.y(), 0, 0.1);
}

}  // namespace
}  // namespace batten
