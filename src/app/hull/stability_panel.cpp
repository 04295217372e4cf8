#include "app/hull/stability_panel.hpp"

#include <cmath>

#include "app/widgets/form_rows.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "view/hull/stability/stability_facts.hpp"
#include "view/hull/stability/stability_marks.hpp"

namespace batten {
namespace {

void show_fact_group(Ui& ui, const FactGroup& group) {
  heading(ui, group.title);
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (const StabilityFact& fact : group.facts) {
    ImGui::Dummy(to_imgui(shared_width(1), height_of_fact(fact)));
    const Rect row = last_item_box();
    for (const Label& label : fact_labels(fact, row, *ui.theme)) paint_label(ui, label);
    paint_rule({row.left, row.bottom, row.right, row.bottom}, ui.theme->border.faded(0.5));
  }
  ImGui::PopStyleVar();
  space(2);
}

}  // namespace

void show_heel_row(Ui& ui) {
  row_label(ui, tr("Heel"), 42);
  number_field(ui,
               {.id = "shown-heel",
                .width = 64,
                .tip = tr("In degrees to starboard"),
                .angles = AngleUnit::degrees},
               ui.editor.choices.heel, [&](double heel) {
                 if (std::abs(heel) > 180)
                   throw Error(Fault::outside_domain,
                               tr("the heel is {}°; it must be within ±180°", heel));
                 show_heel(ui.editor, heel);
               });
  beside_field();
  const double heel = ui.editor.choices.heel;
  if (const auto share = slider(ui, "shown-heel", std::abs(heel) / 180, shared_width(1), 1.0 / 180))
    show_heel(ui.editor, (heel < 0 ? -1 : 1) * std::round(180 * *share));
}

void show_stability_panel(Ui& ui, const Rect& box) {
  begin_panel("stability", box, ui.theme->panel, {panel_padding, 14});
  show_heel_row(ui);
  const StabilityStudy& study = stability_study(ui.editor);
  for (const FactGroup& group : stability_facts(study)) show_fact_group(ui, group);
  if (study.stability()) paragraph(ui, tr(criteria_caveat), ui.theme->muted, TextStyle::small);
  // The view has room only for its start.
  if (!study.now() || study.verdict().find(". ") != std::string::npos)
    paragraph(ui, study.verdict(), study.is_lost() ? ui.theme->danger : ui.theme->text,
              TextStyle::caption);
  ImGui::End();
}

std::string stability_caption(const Editor& editor) {
  const StabilityStudy& study = stability_study(editor);
  const Heeled* now = study.now();
  if (!now) return study.verdict();
  const std::string lever = tr("At a heel of {} GZ is {} m.", angle_text(now->heel),
                               fixed_text_to(righting_arm(*now), study.resolution()));
  return study.verdict().empty() ? lever : study.verdict() + " " + lever;
}

}  // namespace batten
