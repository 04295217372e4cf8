#include "app/hull/loading_form.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "app/widgets/form_rows.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "batten/error.hpp"
#include "hull/afloat/equilibrium.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/hull/lines_pane.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {
namespace {

constexpr const char* kg_tip = tr_later("The height of the centre of gravity, for GM");

void preview_hull(Ui& ui, const std::function<void(HullDefinition&)>& change) {
  HullDefinition hull = *ui.editor.item()->as<HullDefinition>();
  change(hull);
  ui.editor.preview(Recipe(std::move(hull)));
}

/// A number that may be left empty.
void optional_field(Ui& ui, const std::string& id, const std::string& label,
                    std::optional<double> Loading::*member, float width, float indent,
                    const std::string& tip) {
  const std::optional<double> value = hull_loading(ui.editor).*member;
  row_label(ui, label, indent);
  text_field(ui, {.id = id,
                  .shown = value ? rounded_text(*value, 6) : "–",
                  .exact = [&] { return value ? typed_text(*value) : ""; },
                  .apply =
                      [&](const std::string& typed) {
                        preview_hull(ui, [&](HullDefinition& hull) {
                          hull.loading.*member = trimmed(typed).empty()
                                                     ? std::nullopt
                                                     : std::optional(parse_typed_number(typed));
                        });
                      },
                  .width = width - indent,
                  .tip = tip});
}

void loading_field(Ui& ui, TextField field, const std::string& label, float indent,
                   double Loading::*member) {
  row_label(ui, label, indent);
  field.width -= indent;
  number_field(ui, std::move(field), hull_loading(ui.editor).*member, [&](double value) {
    preview_hull(ui, [&](HullDefinition& hull) { hull.loading.*member = value; });
  });
}

/// Returns whether it is open, as it is at first if it holds anything out of the ordinary.
bool show_fold(Ui& ui) {
  const Loading& loading = hull_loading(ui.editor);
  const bool is_plain = loading == Loading{loading.draft, loading.lpp, loading.density, loading.kg};
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID key = ImGui::GetID("loading fold");
  const bool is_open = storage.GetBool(key, !is_plain);
  if (button(ui, {.id = "loading",
                  .text = tr("Trim, heel and mass"),
                  .look = ButtonLook::quiet,
                  .icon = is_open ? Icon::minus : Icon::plus,
                  .width = shared_width(1),
                  .height = 24})) {
    storage.SetBool(key, !is_open);
  } else if (is_open) {
    storage.SetBool(key, true);  // It must not shut on a field that is typed back to 0.
  }
  return is_open;
}

void show_attitude(Ui& ui) {
  const float half = shared_width(2);
  loading_field(
      ui, {.id = "trim", .width = half, .tip = tr("The draft aft less the draft forward, in m")},
      tr("Trim"), 38, &Loading::trim);
  ImGui::SameLine();
  loading_field(ui,
                {.id = "heel",
                 .width = half,
                 .tip = tr("In degrees to starboard, for the lines and the hydrostatics"),
                 .angles = AngleUnit::degrees},
                tr("Heel"), 38, &Loading::heel);
  optional_field(ui, "lcg", "LCG", &Loading::lcg, half, 38,
                 tr("The x of G. Without it, G is over B as she floats upright"));
  ImGui::SameLine();
  loading_field(ui,
                {.id = "tcg", .width = half, .tip = tr("How far G is to port of the centre line")},
                "TCG", 38, &Loading::tcg);
  loading_field(ui,
                {.id = "free-surface",
                 .width = shared_width(1),
                 .tip = tr("The moment of slack tanks, in t·m")},
                tr("Free surface"), 96, &Loading::free_surface);
  bool is_fixed = hull_loading(ui.editor).fixed_trim;
  if (checkbox(ui, "fixed-trim", tr("Fixed trim as she heels"), is_fixed)) {
    apply_now(ui, [&] {
      preview_hull(ui, [&](HullDefinition& hull) { hull.loading.fixed_trim = is_fixed; });
    });
  }
}

/// Previews how she floats with that mass, and says it in words. Throws `Error` if she does not.
std::string preview_mass(Ui& ui, double mass) {
  const Equilibrium found =
      equilibrium(hull_solution(ui.editor).shape, hull_loading(ui.editor), mass);
  // A message gets its full stop where it is shown.
  if (!found.loading)
    throw Error(Fault::outside_domain, found.text.substr(0, found.text.size() - 1));
  const Loading& afloat = *found.loading;
  preview_hull(ui, [&](HullDefinition& hull) { hull.loading = afloat; });
  if (afloat.heel != 0) show_heel(ui.editor, round_to_decimal(afloat.heel, 0.01));
  return found.text;
}

void show_mass(Ui& ui) {
  const std::optional<Hydrostatics>& floats = hull_solution(ui.editor).hydrostatics;
  const double mass = floats ? floats->displacement : 0;
  row_label(ui, tr("Mass"), 42);
  std::string shown = mass > 0 ? rounded_text(mass, 6) : "";
  text_field(
      ui, {.id = "mass",
           .shown = shown,
           .exact = [&] { return shown; },
           .apply = [&](const std::string& typed) { preview_mass(ui, parse_typed_number(typed)); },
           .width = shared_width(1) - 62,
           .tip = tr("In tonnes. Type one to find her draft, trim and heel")});
  ImGui::SameLine();
  if (button(ui, {.id = "float",
                  .text = tr("Float"),
                  .width = shared_width(1),
                  .enabled = mass > 0,
                  .tip = tr("Let her come to rest, with this mass at G")})) {
    apply_now(ui, [&] {
      const std::string outcome = preview_mass(ui, mass);
      ui.editor.commit();
      ui.workspace.tell({outcome});
    });
  }
}

}  // namespace

void show_draft(Ui& ui) {
  const Interval heights = hull_solution(ui.editor).shape->heights();
  row_label(ui, tr("Draft"), 42);
  number_field(ui, {.id = "draft", .width = 64}, hull_loading(ui.editor).draft, [&](double draft) {
    preview_hull(ui, [&](HullDefinition& hull) { hull.loading.draft = draft; });
  });
  beside_field();
  slider_row(ui, "draft", heights.ratio_of(hull_loading(ui.editor).draft), [&](double share) {
    preview_draft(ui.editor, heights.at(share), heights.length() / 200);
  });
}

void show_gravity_height(Ui& ui) {
  const Interval heights = hull_solution(ui.editor).shape->heights();
  optional_field(ui, "kg", "KG", &Loading::kg, 106, 42, tr(kg_tip));
  beside_field();
  // No finer than a pixel, so that every round height can be reached.
  const double step = round_step(heights.length() / 200);
  slider_row(ui, "kg", heights.ratio_of(hull_loading(ui.editor).kg.value_or(0)), [&](double share) {
    preview_hull(ui, [&](HullDefinition& hull) {
      hull.loading.kg = step * std::round(heights.at(share) / step);
      hull.loading.kg = round_to_decimal(*hull.loading.kg, step);
    });
  });
}

void show_loading(Ui& ui) {
  heading(ui, tr("Floating"));
  const float half = shared_width(2);
  show_draft(ui);
  optional_field(ui, "kg", "KG", &Loading::kg, half, 32, tr(kg_tip));
  ImGui::SameLine();
  optional_field(
      ui, "lpp", tr("Lpp"), &Loading::lpp, half, 32,
      tr("The length between perpendiculars. Without it, the waterline’s length is used"));
  number_row(ui, "density", tr("Density"), hull_loading(ui.editor).density, [&](double density) {
    preview_hull(ui, [&](HullDefinition& hull) { hull.loading.density = density; });
  });
  const std::vector<Station>& stations = hull_shape(ui.editor).form().stations;
  bool counts = hull_shape(ui.editor).form().counts_bulbs;
  if (!hull_shape(ui.editor).survey() &&
      std::any_of(stations.begin(), stations.end(),
                  [](const Station& station) { return !station.bulb.data.empty(); }) &&
      checkbox(ui, "bulbs", tr("Count the bulb"), counts)) {
    apply_now(ui, [&] {
      preview_hull(ui, [&](HullDefinition& hull) { hull.form.counts_bulbs = counts; });
    });
  }
  if (show_fold(ui)) {
    show_attitude(ui);
    show_mass(ui);
  }
}

}  // namespace batten
