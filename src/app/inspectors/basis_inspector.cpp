#include <fmt/format.h>

#include "app/inspectors/inspector.hpp"
#include "app/inspectors/knots_field.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/edits/basis_edits.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_listed_functions = 240;

const BasisDefinition& basis_of(const Ui& ui) { return *ui.editor.recipe<BasisDefinition>(); }

void show_basis_knots(Ui& ui) {
  row_label(ui, tr("Knots"), label_width);
  const std::vector<std::string> presets = tr_each(basis_preset_titles);
  const std::optional<BasisPreset> preset = preset_of(basis_of(ui));
  if (const auto chosen = dropdown(ui, "knot-style",
                                   preset ? presets[static_cast<size_t>(*preset)] : tr("Your own"),
                                   presets, shared_width(1))) {
    ui.attempt(
        [&] { ui.editor.apply(with_preset(basis_of(ui), static_cast<BasisPreset>(*chosen))); });
  }
  knots_field(ui, [&](std::vector<double> knots) {
    ui.editor.preview(BasisDefinition{basis_of(ui).degree, std::move(knots)});
  });
  if (preset_of(basis_of(ui)) != BasisPreset::bernstein) return;
  interval_row(ui, ui.editor.range(), [&](Interval interval) {
    ui.editor.preview(bernstein_basis(basis_of(ui).degree, interval));
  });
}

void show_function_choices(Ui& ui) {
  const SplineSpace space = *ui.editor.space();
  std::set<int>& hidden = ui.editor.plots.hidden_functions;
  heading(ui, tr("Show"));
  checkbox(ui, "sum", tr("Their sum"), ui.editor.show.sum);
  const float column = shared_width(2) + 6;
  for (int i = 0; i < std::min(space.function_count(), most_listed_functions); ++i) {
    if (i % 2 == 1) ImGui::SameLine(panel_padding + column);
    bool shown = !hidden.contains(i);
    if (checkbox(ui, fmt::format("function:{}", i), basis_name(i, space.degree, ui.editor.notation),
                 shown, ui.theme->point(i)) &&
        hidden.erase(i) == 0)
      hidden.insert(i);
    if (ImGui::IsItemHovered()) ui.hovered = {.point = i};
  }
  const float half = shared_width(2);
  if (button(ui,
             {.id = "show-all", .text = tr_as("functions", "All"), .width = half, .height = 26}))
    hidden.clear();
  ImGui::SameLine();
  if (button(
          ui,
          {.id = "show-none", .text = tr_as("functions", "None"), .width = half, .height = 26})) {
    for (int i = 0; i < space.function_count(); ++i) hidden.insert(i);
  }
}

class BasisPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    heading(ui, tr("Basis functions"));
    show_degree(ui);
    show_knots(ui);
    show_function_choices(ui);
  }

  void show_degree(Ui& ui) const override {
    degree_row(ui, {"degree", tr("Degree"), basis_of(ui).degree, 0, max_degree},
               [&](int to) { ui.editor.preview(with_degree(basis_of(ui), to)); });
  }
  void show_knots(Ui& ui) const override { show_basis_knots(ui); }

  const char* canvas_title() const override { return tr("Basis functions"); }
};

}  // namespace

const KindPanels& panels_for(const BasisDefinition& /*kind*/) {
  static const BasisPanels instance;
  return instance;
}

}  // namespace batten
