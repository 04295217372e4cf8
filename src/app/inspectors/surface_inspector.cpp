// A surface's degrees and knots, its net, and its shape at (u, v).

#include <fmt/format.h>

#include "app/inspectors/inspector.hpp"
#include "app/inspectors/knots_field.hpp"
#include "app/inspectors/points_grid.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "spline/exact/exact_refine.hpp"
#include "text/numbers.hpp"
#include "view/canvas/canvas_handles.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {
namespace {

void show_direction_switch(Ui& ui) {
  const float half = shared_width(2);
  for (const Along along : both_directions) {
    if (along == along_v) ImGui::SameLine();
    if (button(ui, {.id = fmt::format("along-{}", letter_of(along)),
                    .text = fmt::format("Along {}", letter_of(along)),
                    .look = ui.editor.choices.along == along ? ButtonLook::chosen
                                                             : ButtonLook::outlined,
                    .width = half,
                    .height = 28}))
      ui.editor.choices.along = along;
  }
}

void show_surface_refinement(Ui& ui) {
  Editor& editor = ui.editor;
  const Along along = editor.choices.along;
  const float half = shared_width(2);
  if (button(ui, {.id = "insert-knot",
                  .text = "Insert knot",
                  .width = half,
                  .height = 28,
                  .tip = fmt::format("At {}, in every {}", letter_of(along),
                                     line_name(across(along)))})) {
    ui.attempt([&] {
      editor.apply(Recipe(insert_knot_exactly(*editor.surface(), along, editor.parameter(along))));
    });
  }
  ImGui::SameLine();
  if (button(ui, {.id = "elevate",
                  .text = "Raise degree",
                  .width = half,
                  .height = 28,
                  .tip = "Keeps the shape, with more points"})) {
    ui.attempt([&] { editor.apply(Recipe(elevate_degree_exactly(*editor.surface(), along))); });
  }
}

void show_trim(Ui& ui) {
  const int loops = count_of(ui.editor.recipe<SurfaceDefinition>()->trim);
  if (loops == 0) return;
  fact_row(ui, "Trimmed",
           loops == 1   ? "to an outline"
           : loops == 2 ? "with 1 hole"
                        : fmt::format("with {} holes", loops - 1));
  if (button(ui, {.id = "remove-trim",
                  .text = "Remove the trim",
                  .width = shared_width(1),
                  .height = 28,
                  .tip = "Show the whole surface that the face was cut from"})) {
    ui.attempt([&] { remove_trim(ui.editor); });
  }
}

void show_line_buttons(Ui& ui, Along along) {
  Editor& editor = ui.editor;
  const std::string line = line_name(along);
  const bool has_selection = !editor.selected_points.empty();
  row_label(ui, along == along_u ? "Row" : "Column", 60);
  if (button(ui, {.id = "select-" + line,
                  .text = "Select",
                  .width = shared_width(1) - 72,
                  .tip = fmt::format("The selected point’s whole {}, to drag it as one ({})", line,
                                     along == along_u ? 'R' : 'C')}))
    select_line(editor, along);
  ImGui::SameLine();
  if (button(ui, {.id = "add-" + line,
                  .icon = Icon::plus,
                  .tip = fmt::format("Add a {} {}", line,
                                     has_selection ? "after the selected one" : "at the end")})) {
    ui.attempt([&] { insert_line(editor, along); });
  }
  ImGui::SameLine();
  if (button(ui, {.id = "delete-" + line,
                  .icon = Icon::minus,
                  .enabled = has_selection,
                  .tip = has_selection ? "Delete the selected " + line
                                       : "Select a point to delete its " + line})) {
    ui.attempt([&] { delete_lines(editor, along); });
  }
}

/// Zero where it is only rounding, beside a curvature of one over the surface's size.
std::string curvature_text(double curvature, double unit) {
  return rounded_text(std::abs(curvature) > 1e-9 * unit ? curvature : 0);
}

}  // namespace

void show_net(Ui& ui, float height_to_leave) {
  const NetSize size = *ui.editor.net_size();
  heading(ui, fmt::format("{}, {} × {}", ui.editor.subject()->has_data() ? "Data" : "Control net",
                          size.rows, size.columns));
  show_points_grid(ui, grid_of_points(ui), ImGui::GetContentRegionAvail().y - height_to_leave - 36);
  for (const Along along : both_directions) show_line_buttons(ui, along);
}

void shading_dropdown(Ui& ui, float width, float height) {
  const std::span titles =
      std::span(shading_titles).first(ui.editor.has_v() ? shading_titles.size() : 2);
  const auto current = static_cast<size_t>(ui.editor.choices.shading);
  if (const auto chosen = dropdown(ui, "shading", titles[current < titles.size() ? current : 0],
                                   {titles.begin(), titles.end()}, width, height))
    ui.editor.choices.shading = static_cast<Shading>(*chosen);
}

void show_surface_geometry(Ui& ui) {
  Editor& editor = ui.editor;
  const std::optional<Point> point = point_at_place(editor);
  if (!point) return;
  heading(ui, "At the picked point");
  const auto* triangle = editor.recipe<TriangleDefinition>();
  const std::vector<Point>& points =
      triangle ? triangle->points : editor.surface()->definition().points;
  const double inverse_size = 1 / bounds_of(points).diagonal();
  const std::optional<SurfaceFrame> frame =
      triangle ? frame_at(*triangle, editor.place()) : frame_at(*editor.surface(), editor.place());
  fact_row(ui, "S", Precision(points, 3, {}, 4).point(*point));
  fact_row(ui, "Normal", frame ? Precision({}, 3, {}, 3).point(frame->normal) : "none");
  fact_row(ui, "Gaussian curvature",
           frame ? curvature_text(frame->gaussian_curvature, inverse_size * inverse_size) : "none");
  fact_row(ui, "Mean curvature",
           frame ? curvature_text(frame->mean_curvature, inverse_size) : "none");
}

namespace {

class SurfacePanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    const auto definition = [&]() -> const SurfaceDefinition& {
      return *ui.editor.recipe<SurfaceDefinition>();
    };
    heading(ui, "Surface");
    show_trim(ui);
    show_direction_switch(ui);
    const Along along = ui.editor.choices.along;
    const CurvePreview preview = [&](const CurveEdit& edit) {
      ui.editor.preview(Recipe(with_lines_changed(definition(), along, edit)));
    };
    show_line_degree(ui, along, definition().line(along, 0), preview);
    show_line_knots(ui, along, definition().line(along, 0), preview);
    show_surface_refinement(ui);
    show_net(ui, 160);
    show_surface_geometry(ui);
    if (button(ui, {.id = "use-as-data",
                    .text = "Fit to points",
                    .width = shared_width(1),
                    .height = 28,
                    .tip = definition().trim.empty()
                               ? "Take these points as measured data, and fit a surface to them"
                               : "Take these points as measured data, and fit a surface to them, "
                                 "without the trim"})) {
      ui.attempt([&] {
        ui.editor.apply(Recipe(SurfaceFitDefinition{definition().size, definition().points}));
      });
    }
  }
};

}  // namespace

const KindPanels& panels_for(const SurfaceDefinition& /*kind*/) {
  static const SurfacePanels instance;
  return instance;
}

}  // namespace batten
