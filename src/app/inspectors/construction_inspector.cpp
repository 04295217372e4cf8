
#include "app/inspectors/points_grid.hpp"
#include "app/inspectors/shared_parts.hpp"
#include "app/kinds.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/edits/curve_edits.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "view/surface/construction_commands.hpp"

namespace batten {
namespace {

const ConstructionDefinition& construction_in(const Ui& ui) {
  return *ui.editor.recipe<ConstructionDefinition>();
}

void change_curves(Ui& ui, const std::function<void(std::vector<CurveDefinition>&)>& change) {
  std::vector<CurveDefinition> curves = construction_in(ui).curves();
  ui.attempt([&] {
    change(curves);
    ui.editor.apply(Recipe(ConstructionDefinition::of(construction_in(ui).method, curves)));
    ui.editor.selected_points.clear();
  });
}

/// The curve that has the first selected point, or else the last.
size_t curve_in_hand(const Ui& ui) {
  const std::vector<ConstructionDefinition::Member>& members = construction_in(ui).members;
  const std::set<int>& selected = ui.editor.selected_points;
  size_t k = 0;
  while (k + 1 < members.size() &&
         (selected.empty() || members[k].indices.back() < *selected.begin()))
    ++k;
  return k;
}

class ConstructionPanels : public KindPanels {
 public:
  void show_inspector(Ui& ui) const override {
    const Making method = construction_in(ui).method;
    const auto offer = [&](const char* id, const std::string& text, const char* tip) {
      return button(ui,
                    {.id = id, .text = text, .width = shared_width(1), .height = 28, .tip = tip});
    };
    heading(ui, shown_text(making_titles[static_cast<size_t>(method)]));
    if (method == Making::sweep) {
      if (offer("swap-curves", tr("Swap the profile and the path"), ""))
        change_curves(ui, [](auto& curves) { std::swap(curves[0], curves[1]); });
    } else if (const size_t k = curve_in_hand(ui);
               method != Making::coons &&
               offer("reverse-curve",
                     tr("Reverse curve {}", ui.editor.notation.shown_index(static_cast<int>(k))),
                     tr("That of the selected point. It undoes a twist"))) {
      change_curves(ui, [&](auto& curves) { curves[k] = reversed(curves[k]); });
    }
    if (offer("take-curves", tr("Take its curves out"),
              tr("Adds a copy of each, with its degree, knots and weights")))
      ui.attempt([&] { take_curves_out(ui.editor); });
    if (!ui.editor.recipe<ConstructionDefinition>()) return;
    heading(ui, tr("Its curves’ points"));
    show_points_grid(ui, grid_of_points(ui), ImGui::GetContentRegionAvail().y - 130);
    show_surface_geometry(ui);
  }

  std::string why_no_steps() const override {
    return tr("Once the curves make a surface, its steps are shown here.");
  }
};

}  // namespace

const KindPanels& panels_for(const ConstructionDefinition& /*kind*/) {
  static const ConstructionPanels instance;
  return instance;
}

}  // namespace batten
