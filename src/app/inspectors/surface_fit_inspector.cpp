// The method, options and results of a fit to a grid.

#include <fmt/format.h>

#include "app/inspectors/inspector.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/detail/checks.hpp"
#include "fit/stray/remedy.hpp"
#include "fit/surface/surface_methods.hpp"
#include "scene/edits/surface_edits.hpp"
#include "scene/kinds/surface_fit_solution.hpp"
#include "spline/messages.hpp"
#include "steps/fit_diagrams.hpp"
#include "text/numbers.hpp"
#include "view/editor/framing.hpp"

namespace batten {
namespace {

const SurfaceFitDefinition& selected_grid(const Ui& ui) {
  return *ui.editor.recipe<SurfaceFitDefinition>();
}

void preview_grid(Ui& ui, const std::function<void(SurfaceFitDefinition&)>& change) {
  preview_changed<SurfaceFitDefinition>(ui, change);
}

void show_grid_method(Ui& ui) {
  heading(ui, tr("Method"));
  std::vector<std::string> titles(surface_method_names.size());
  for (size_t i = 0; i < titles.size(); ++i) titles[i] = tr(surface_method_names[i].title);
  if (const auto chosen = dropdown(ui, "method", tr(name_of(selected_grid(ui).method).title),
                                   titles, shared_width(1))) {
    apply_now(ui, [&] {
      ui.editor.preview(
          Recipe(with_method(selected_grid(ui), surface_method_names[*chosen].method)));
    });
  }
  const std::vector<std::string> spacings{tr("Chord length"), tr("Centripetal"), tr("Uniform")};
  row_label(ui, tr("Parameters"), label_width + 8);
  if (const auto chosen =
          dropdown(ui, "spacing", spacings[static_cast<size_t>(selected_grid(ui).spacing)],
                   spacings, shared_width(1))) {
    apply_now(ui, [&] {
      preview_grid(ui,
                   [&](SurfaceFitDefinition& fit) { fit.spacing = static_cast<Spacing>(*chosen); });
    });
  }
  row_label(ui, tr("Closed"), label_width + 8);
  const float top = ImGui::GetCursorPosY() + 5;
  for (const Along along : both_directions) {
    if (along == along_v) ImGui::SameLine(0, 16);
    ImGui::SetCursorPosY(top);
    if (bool closed = selected_grid(ui).closed[along];
        checkbox(ui, fmt::format("closed-{}", letter_of(along)), {letter_of(along)}, closed)) {
      apply_now(ui, [&] {
        preview_grid(ui, [&](SurfaceFitDefinition& fit) { fit.closed[along] = closed; });
      });
    }
  }
}

void show_grid_sizes(Ui& ui) {
  const SurfaceMethodName& method = name_of(selected_grid(ui).method);
  const NetSize data = selected_grid(ui).size;
  const Surface* surface = ui.editor.surface();
  const std::array degree =
      selected_grid(ui).degree.value_or(surface ? surface->definition().degree : std::array{3, 3});
  const std::array count = selected_grid(ui).count.value_or(
      surface ? std::array{surface->definition().size.rows, surface->definition().size.columns}
              : std::array{4, 4});
  for (const Along along : both_directions) {
    if (!method.takes(option::degree)) break;
    degree_row(ui,
               {fmt::format("degree-{}", letter_of(along)), tr("Degree {}", letter_of(along)),
                degree[along], 1, std::min(data.count(along) - 1, max_degree), "",
                tr("A higher degree needs more data")},
               [&](int to) {
                 check_degree(to);
                 preview_grid(ui, [&](SurfaceFitDefinition& fit) {
                   (*(fit.degree = degree))[along] = to;
                   if (fit.count) (*fit.count)[along] = std::max((*fit.count)[along], to + 1);
                 });
               });
  }
  for (const Along along : both_directions) {
    if (!method.takes(option::count)) break;
    stepper_row(ui,
                {fmt::format("count-{}", letter_of(along)),
                 along == along_u ? tr("Rows") : tr("Columns"), count[along], degree[along] + 1,
                 data.count(along), "", tr("There is no more data to settle them")},
                [&](int to) {
                  preview_grid(
                      ui, [&](SurfaceFitDefinition& fit) { (*(fit.count = count))[along] = to; });
                });
  }
  const SurfaceFitReport* report = surface_fit_report(*ui.editor.subject());
  const bool matters = !selected_grid(ui).hold || (report && report->is_held);
  if (bool hold = selected_grid(ui).hold;
      matters && checkbox(ui, "hold", tr("Hold near the data"), hold))
    apply_now(ui, [&] { preview_grid(ui, [&](SurfaceFitDefinition& fit) { fit.hold = hold; }); });
}

void show_grid_results(Ui& ui) {
  const SurfaceFitReport* report = surface_fit_report(*ui.editor.subject());
  const auto error_text = [&](double error) {
    return rounded_text(visible_error(selected_grid(ui).data, error));
  };
  fact_row(ui, tr("Control points"),
           report ? fmt::format("{} × {}", ui.editor.surface()->definition().size.rows,
                                ui.editor.surface()->definition().size.columns)
                  : "–");
  fact_row(ui, tr("Largest error"), report ? error_text(report->max_error) : "–");
  fact_row(ui, tr("RMS error"), report ? error_text(report->rms_error) : "–");
  fact_row(ui, tr("Stray"), report ? error_text(report->stray.distance) : "–");
  tooltip(ui, tr("The surface’s largest distance from the facets between the points"));
  if (!report) return;
  const char* const remedy = remedy_for(selected_grid(ui)) == Remedy::straight_pieces
                                 ? tr("Use flat pieces")
                                 : tr("Fit to a tolerance");
  if (note_rows(ui, report->notes, report->stray.swing ? &report->stray.swing->place : nullptr,
                remedy)) {
    apply_now(ui, [&] { ui.editor.preview(Recipe(without_swing(selected_grid(ui), *report))); });
    fit_view(ui.editor);
  }
}

class SurfaceFitPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    show_grid_method(ui);
    show_grid_sizes(ui);
    if (name_of(selected_grid(ui).method).takes(option::tolerance)) {
      tolerance_rows(ui, selected_grid(ui).tolerance.value_or(0),
                     bounds_of(selected_grid(ui).data).diagonal(), [&](double tolerance) {
                       preview_grid(ui,
                                    [&](SurfaceFitDefinition& fit) { fit.tolerance = tolerance; });
                     });
    }
    show_grid_results(ui);
    show_net(ui, 160);
    show_surface_geometry(ui);
  }
};

}  // namespace

const KindPanels& panels_for(const SurfaceFitDefinition& /*kind*/) {
  static const SurfaceFitPanels instance;
  return instance;
}

}  // namespace batten
