// A surface's degrees and knots, its net, and its shape at (u, v).

#include <fmt/format.h>

#include "app/inspectors/inspector.hpp"
#include "app/inspectors/knots_field.hpp"
#include "app/inspectors/points_grid.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "spline/exact/exact_refine.hpp"
#include "spline/messages.hpp"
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
                    .text = tr("Along {}", letter_of(along)),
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
  if (button(ui,
             {.id = "insert-knot",
              .text = tr("Insert knot"),
              .width = half,
              .height = 28,
              .tip = along == along_u ? tr("At u, in every column") : tr("At v, in every row")})) {
    ui.attempt([&] {
      editor.apply(Recipe(insert_knot_exactly(*editor.surface(), along, editor.parameter(along))));
    });
  }
  ImGui::SameLine();
  if (button(ui, {.id = "elevate",
                  .text = tr("Raise degree"),
                  .width = half,
                  .height = 28,
                  .tip = tr("Keeps the shape, with more points")})) {
    ui.attempt([&] { editor.apply(Recipe(elevate_degree_exactly(*editor.surface(), along))); });
  }
}

void show_trim(Ui& ui) {
  const int loops = count_of(ui.editor.recipe<SurfaceDefinition>()->trim);
  if (loops == 0) return;
  fact_row(ui, tr("Trimmed"),
           loops == 1 ? tr("to an outline")
                      : tr_count(loops - 1, "with {} hole", "with {} holes", loops - 1));
  if (button(ui, {.id = "remove-trim",
                  .text = tr("Remove the trim"),
                  .width = shared_width(1),
                  .height = 28,
                  .tip = tr("Show the whole surface that the face was cut from")})) {
    ui.attempt([&] { remove_trim(ui.editor); });
  }
}

struct LineWords {
  const char* title;
  const char* select;
  const char* add_after;
  const char* add_last;
  const char* remove;
  const char* cannot_remove;
};
LineWords words_for_line(Along along) {
  if (along == along_u)
    return {tr("Row"),
            tr("The selected point’s whole row, to drag it as one (R)"),
            tr("Add a row after the selected one"),
            tr("Add a row at the end"),
            tr("Delete the selected row"),
            tr("Select a point to delete its row")};
  return {tr("Column"),
          tr("The selected point’s whole column, to drag it as one (C)"),
          tr("Add a column after the selected one"),
          tr("Add a column at the end"),
          tr("Delete the selected column"),
          tr("Select a point to delete its column")};
}
void show_line_buttons(Ui& ui, Along along) {
  Editor& editor = ui.editor;
  const std::string line = line_name(along);
  const bool has_selection = !editor.selected_points.empty();
  const LineWords words = words_for_line(along);
  row_label(ui, words.title, width_for(ui, tr("Column"), 60, 6));
  if (button(ui, {.id = "select-" + line,
                  .text = tr("Select"),
                  .width = shared_width(1) - 72,
                  .tip = words.select}))
    select_line(editor, along);
  ImGui::SameLine();
  if (button(ui, {.id = "add-" + line,
                  .icon = Icon::plus,
                  .tip = has_selection ? words.add_after : words.add_last})) {
    ui.attempt([&] { insert_line(editor, along); });
  }
  ImGui::SameLine();
  if (button(ui, {.id = "delete-" + line,
                  .icon = Icon::minus,
                  .enabled = has_selection,
                  .tip = has_selection ? words.remove : words.cannot_remove})) {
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
  heading(ui, fmt::format("{}, {} × {}",
                          ui.editor.subject()->has_data() ? tr("Data") : tr("Control net"),
                          size.rows, size.columns));
  show_points_grid(ui, grid_of_points(ui), ImGui::GetContentRegionAvail().y - height_to_leave - 36);
  for (const Along along : both_directions) show_line_buttons(ui, along);
}

void shading_dropdown(Ui& ui, float width, float height) {
  const std::span titles =
      std::span(shading_titles).first(ui.editor.has_v() ? shading_titles.size() : 2);
  const auto current = static_cast<size_t>(ui.editor.choices.shading);
  if (const auto chosen = dropdown(ui, "shading", tr(titles[current < titles.size() ? current : 0]),
                                   tr_each(titles), width, height))
    ui.editor.choices.shading = static_cast<Shading>(*chosen);
}

void show_surface_geometry(Ui& ui) {
  Editor& editor = ui.editor;
  const std::optional<Point> point = point_at_place(editor);
  if (!point) return;
  heading(ui, tr("At the picked point"));
  const auto* triangle = editor.recipe<TriangleDefinition>();
  const std::vector<Point>& points =
      triangle ? triangle->points : editor.surface()->definition().points;
  const double inverse_size = 1 / bounds_of(points).diagonal();
  const std::optional<SurfaceFrame> frame =
      triangle ? frame_at(*triangle, editor.place()) : frame_at(*editor.surface(), editor.place());
  fact_row(ui, "S", Precision(points, 3, {}, 4).point(*point));
  fact_row(ui, tr("Normal"),
           frame ? Precision({}, 3, {}, 3).point(frame->normal) : tr_as("value", "none"));
  fact_row(ui, tr("Gaussian curvature"),
           frame ? curvature_text(frame->gaussian_curvature, inverse_size * inverse_size)
                 : tr_as("value", "none"));
  fact_row(ui, tr("Mean curvature"),
           frame ? curvature_text(frame->mean_curvature, inverse_size) : tr_as("value", "none"));
}

namespace {

class SurfacePanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    const auto definition = [&]() -> const SurfaceDefinition& {
      return *ui.editor.recipe<SurfaceDefinition>();
    };
    heading(ui, tr("Surface"));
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
                    .text = tr("Fit to points"),
                    .width = shared_width(1),
                    .height = 28,
                    .tip = definition().trim.empty()
                               ? tr("Take these points as measured data, and fit a surface to them")
                               : tr("Take these points as measured data, and fit a surface to "
                                    "them, without the trim")})) {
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
