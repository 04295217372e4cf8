#include "app/hull/model_panel.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "app/widgets/form_rows.hpp"
#include "app/widgets/menus.hpp"
#include "app/widgets/widgets.hpp"
#include "app/workspace.hpp"
#include "hull/mesh/closed_model.hpp"
#include "hull/mesh/model.hpp"
#include "io/mesh/model_import.hpp"
#include "scene/edits/model_edits.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/editor/framing.hpp"
#include "view/hull/hull_selection.hpp"

namespace batten {
namespace {

void place_model(Ui& ui, const Placing& placing) {
  ui.attempt([&] {
    ui.editor.apply(Recipe(with_placing(*ui.editor.item(), placing)));
    fit_view(ui.editor);
  });
}

std::optional<Way> way_choice(Ui& ui, const std::string& id, const std::string& label, Way way,
                              float width) {
  std::vector<std::string> titles;
  titles.reserve(way_keys.size());
  for (const std::string_view key : way_keys) titles.push_back(replace_all(key, "-", "−"));
  row_label(ui, label, 42);
  const std::optional<int> chosen =
      dropdown(ui, id, titles[static_cast<size_t>(way)], titles, width - 42);
  return chosen ? std::optional(static_cast<Way>(*chosen)) : std::nullopt;
}

/// A choice of the axis that the other has makes the two change places.
void show_model_axes(Ui& ui, const Placing& placing) {
  const float half = shared_width(2);
  const std::optional<Way> bow = way_choice(ui, "model-bow", tr("Bow"), placing.bow, half);
  ImGui::SameLine();
  const std::optional<Way> up = way_choice(ui, "model-up", tr("Up"), placing.up, half);
  if (!bow && !up) return;
  Placing turned = placing;
  turned.bow = bow.value_or(placing.bow);
  turned.up = up.value_or(placing.up);
  if (axis_of(turned.bow) == axis_of(turned.up))
    (bow ? turned.up : turned.bow) = way_along(axis_of(bow ? placing.bow : placing.up));
  if (axis_of(turned.bow) + axis_of(turned.up) != axis_of(placing.bow) + axis_of(placing.up))
    turned.centre_plane.reset();
  turned.base_is_lowest = placing.base_is_lowest || turned.up != placing.up;
  place_model(ui, turned);
}

void show_model_units(Ui& ui, const Placing& placing) {
  const std::vector<std::string> units{"m", "cm", "mm", "in", "ft"};
  const auto metres = [](const std::string& unit) { return metres_in(unit).value_or(0.01); };
  const auto own = std::find_if(units.begin(), units.end(), [&](const std::string& unit) {
    return metres(unit) == placing.scale;
  });
  Placing scaled = placing;
  row_label(ui, tr("Units"), label_width);
  if (const std::optional<int> chosen = dropdown(
          ui, "model-units", own != units.end() ? *own : rounded_text(placing.scale) + " m", units,
          shared_width(1))) {
    scaled.scale = metres(units[*chosen]);
    place_model(ui, scaled);
  }
  const Bounds& bounds = hull_shape(ui.editor).bounds();
  const double length = bounds.high.x() - bounds.low.x();
  number_row(ui, "model-length", tr_as("ship", "Length"), length, [&](double wanted) {
    if (!(wanted > 0)) throw Error(Fault::outside_domain, tr("the length must be positive"));
    scaled.scale *= wanted / length;
    ui.editor.preview(Recipe(with_placing(*ui.editor.item(), scaled)));
    fit_view(ui.editor);
  });
}

void turn_into_offsets(Ui& ui) {
  const std::optional<Hydrostatics> before = hull_solution(ui.editor).hydrostatics;
  ui.editor.apply(Recipe(as_offsets(*ui.editor.item())));
  const std::optional<Hydrostatics>& after = hull_solution(ui.editor).hydrostatics;
  if (!before || !after) return;
  ui.workspace.tell(
      {tr("As offsets it displaces {} m³, where it displaced {} m³. Undo brings it back.",
          rounded_text(after->volume, 5), rounded_text(before->volume, 5))});
}

void take_surfaces_as_hull(Ui& ui) {
  Scene scene = ui.editor.scene();
  const std::optional<ModelFile> file =
      model_of_surfaces(scene, scene.title.empty() ? default_name("Hull") : scene.title);
  if (!file) return;
  Opened opened = hull_from_model(*file);
  std::erase_if(scene.items, [](const Item& item) { return item.surface() != nullptr; });
  scene.items.insert(scene.items.begin(), opened.document.scene.items[0]);
  if (scene.items.size() == 1) scene.units = "m";
  ui.editor.open({std::move(scene), {}});
  fit_view(ui.editor);
  for (const Warning& warning : opened.warnings) opened.notes.push_back(warning.text);
  ui.workspace.tell({fmt::format("{}", fmt::join(opened.notes, " "))});
}

}  // namespace

void show_model_warnings(Ui& ui) {
  const HullSolution& solved = hull_solution(ui.editor);
  for (const std::string& warning : solved.faults.warnings)
    paragraph(ui, warning, solved.faults.leaks.empty() ? ui.theme->text : ui.theme->danger,
              TextStyle::small);
}

void show_model_rows(Ui& ui) {
  const std::optional<PlacedModel> placed = hull_shape(ui.editor).form().model;
  if (!placed) return;
  const HullModel& model = *placed->model;
  heading(ui, model.surfaces().empty() ? tr("Mesh") : tr("Surfaces"));
  show_model_units(ui, placed->placing);
  show_model_axes(ui, placed->placing);
  Placing placing = placed->placing;
  number_row(ui, "model-centre", tr("Centre at"), hull_shape(ui.editor).survey()->centre_plane,
             [&](double at) {
               placing.centre_plane = at;
               ui.editor.preview(Recipe(with_placing(*ui.editor.item(), placing)));
             });
  if (checkbox(ui, "model-base", tr("Base line at the keel"), placing.base_is_lowest))
    place_model(ui, placing);
  paragraph(ui,
            model.surfaces().empty()
                ? tr("Its lines are cut from the mesh, so its offsets cannot be dragged.")
                : tr("Its lines are cut from the surfaces, so its offsets cannot be dragged."),
            ui.theme->muted, TextStyle::small);
  if (button(ui, {.id = "to-offsets",
                  .text = tr("Turn into offsets"),
                  .width = shared_width(1),
                  .height = 28,
                  .tip = tr("A hull through its sections, which can be faired")}))
    ui.attempt([&] { turn_into_offsets(ui); });
}

void offer_surfaces_as_hull(Ui& ui) {
  // A CAD file gives a scene units and no credit, so the examples and lessons go without the
  // button.
  const Scene& scene = ui.editor.scene();
  if (scene.units.empty() || !scene.credit.empty() ||
      std::none_of(scene.items.begin(), scene.items.end(),
                   [](const Item& item) { return item.surface() != nullptr; }))
    return;
  if (button(ui, {.id = "as-hull",
                  .text = tr("Take the surfaces as a hull"),
                  .width = shared_width(1),
                  .height = 28,
                  .tip = tr("For a ship’s lines, hydrostatics and stability")}))
    ui.attempt([&] { take_surfaces_as_hull(ui); });
}

}  // namespace batten
