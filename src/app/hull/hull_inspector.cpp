// How a hull floats, and the fairing of its selected curve.

#include <fmt/format.h>

#include "app/hull/hull_panels.hpp"
#include "app/hull/loading_form.hpp"
#include "app/hull/model_panel.hpp"
#include "app/inspectors/inspector.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/style.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/edits/hull_edits.hpp"
#include "spline/messages.hpp"
#include "view/hull/hull_selection.hpp"

namespace batten {
namespace {

const HullDefinition& selected_hull(const Ui& ui) {
  return *ui.editor.item()->as<HullDefinition>();
}

void show_suspects(Ui& ui) {
  const std::shared_ptr<const std::vector<Suspect>> suspects = hull_solution(ui.editor).suspects;
  if (suspects->empty()) return;
  const auto current = std::find_if(suspects->begin(), suspects->end(), [&](const Suspect& one) {
    return selected_part(ui.editor) == HullPart{HullPart::Kind::section, one.station} &&
           ui.editor.selected_points.contains(one.point);
  });
  const bool is_on_one = current != suspects->end();
  paragraph(ui,
            is_on_one ? describe(selected_hull(ui).form, *current)
                      : tr_count(suspects->size(), "An offset looks like a typing mistake.",
                                 "{} offsets look like typing mistakes.", suspects->size()),
            ui.theme->danger, TextStyle::caption);
  if (!button(ui, {.id = "suspect",
                   .text = is_on_one ? tr("Show the next") : tr("Show it"),
                   .width = shared_width(1),
                   .height = 26}))
    return;
  const Suspect& next =
      is_on_one && current + 1 != suspects->end() ? current[1] : suspects->front();
  select_part(ui.editor, {HullPart::Kind::section, next.station});
  ui.editor.selected_points = {next.point};
}

void show_part_choice(Ui& ui) {
  Editor& editor = ui.editor;
  const std::vector<HullPart> parts = hull_parts(editor);
  const int current = static_cast<int>(
      std::find(parts.begin(), parts.end(), selected_part(editor)) - parts.begin());
  const bool opened = button(ui, {.id = "part",
                                  .text = part_name(*editor.item(), selected_part(editor)),
                                  .icon = Icon::chevron,
                                  .width = shared_width(1) - 72});
  if (begin_menu("part", opened, 190)) {
    for (int i = 0; i < count_of(parts); ++i) {
      if (menu_entry(
              ui, fmt::format("part:{}", i),
              ImGui::IsRectVisible({1, control_height}) ? part_name(*editor.item(), parts[i]) : "",
              "", i == current))
        select_part(editor, parts[i]);
    }
    end_menu();
  }
  for (const int step : {-1, 1}) {
    ImGui::SameLine();
    if (button(ui, {.id = step < 0 ? "previous-part" : "next-part",
                    .text = step < 0 ? "←" : "→",
                    .width = 30,
                    .tip = step < 0 ? tr("The curve before") : tr("The next curve")})) {
      select_part(editor, parts[(current + step + count_of(parts)) % count_of(parts)]);
    }
  }
}

void show_measured_tools(Ui& ui) {
  Editor& editor = ui.editor;
  if (!measured_waterline(*editor.item(), selected_part(editor))) return;
  paragraph(ui, tr("This waterline has points of its own, and gives the waterplane at its draft."),
            ui.theme->muted, TextStyle::small);
  const float half = shared_width(2);
  if (button(ui, {.id = "fair-sections",
                  .text = tr("Fair sections"),
                  .width = half,
                  .height = 28,
                  .tip = tr("Move each station onto it")})) {
    ui.attempt([&] {
      editor.apply(Recipe(with_sections_faired_to(*editor.item(), selected_part(editor))));
    });
  }
  ImGui::SameLine();
  if (button(ui, {.id = "drop-measured",
                  .text = tr("Drop them"),
                  .width = half,
                  .height = 28,
                  .tip = tr("Cut it from the surface again")})) {
    ui.attempt(
        [&] { editor.apply(Recipe(without_measured(*editor.item(), selected_part(editor)))); });
  }
}

class HullPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    show_model_warnings(ui);
    show_loading(ui);
    if (hull_shape(ui.editor).survey()) return show_model_rows(ui);
    heading(ui, tr("Fairing"));
    show_suspects(ui);
    show_part_choice(ui);
    show_measured_tools(ui);
    show_fair_options(ui);
    checkbox(ui, "comb", tr("Curvature comb"), ui.editor.show.comb);
    const bool is_waterline = selected_part(ui.editor).kind == HullPart::Kind::waterline;
    show_fit_data(ui, 40, is_waterline ? "xy" : "yz");
  }

  const OwnPanels* own_panels() const override { return &hull_own_panels(); }
};

}  // namespace

const KindPanels& panels_for(const HullDefinition& /*kind*/) {
  static const HullPanels instance;
  return instance;
}

}  // namespace batten
