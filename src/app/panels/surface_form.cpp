#include "app/panels/surface_form.hpp"

#include <fmt/format.h>

#include "app/panels/dialogs.hpp"
#include "app/widgets/form_rows.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "scene/edits/surface_edits.hpp"
#include "scene/item_names.hpp"
#include "spline/messages.hpp"
#include "spline/sweeps.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {
namespace {

using FormKind = SurfaceForm::Kind;

void show_graph_rows(Ui& ui, SurfaceForm& form) {
  row_label(ui, "z =", label_width);
  text_field(
      ui, {.id = "function",
           .shown = form.function,
           .exact = [&] { return form.function; },
           .apply = [&](const std::string& typed) { parse_function(form.function = typed, true); },
           .width = shared_width(1)});
  for (const Along along : both_directions) {
    const std::string axis{"xy"[along]};
    row_label(ui, tr("{} from, to", axis), label_width);
    const float width = shared_width(2);
    number_field(ui, {.id = axis + "-from", .width = width}, form.intervals[along].from,
                 [&](double value) { form.intervals[along].from = value; });
    ImGui::SameLine();
    number_field(ui, {.id = axis + "-to", .width = width}, form.intervals[along].to,
                 [&](double value) { form.intervals[along].to = value; });
  }
  row_label(ui, tr("Samples"), label_width);
  const float width = shared_width(2);
  for (const Along along : both_directions) {
    if (along == along_v) ImGui::SameLine();
    number_field(ui, {.id = fmt::format("{}-samples", "xy"[along]), .width = width},
                 form.samples[along],
                 [&](double value) { form.samples[along] = whole_number(value); });
  }
}

void show_revolution_rows(Ui& ui, SurfaceForm& form) {
  row_label(ui, tr("About"), label_width);
  const float width = shared_width(3);
  for (int axis = 0; axis < 3; ++axis) {
    if (axis > 0) ImGui::SameLine();
    if (button(ui, {.id = fmt::format("about-{}", "xyz"[axis]),
                    .text = tr("{} axis", "xyz"[axis]),
                    .look = form.axis == axis ? ButtonLook::chosen : ButtonLook::outlined,
                    .width = width}))
      form.axis = axis;
  }
  number_row(
      ui, "angle", tr("Degrees"), form.degrees, [&](double degrees) { form.degrees = degrees; },
      AngleUnit::degrees);
}

void show_extrusion_rows(Ui& ui, SurfaceForm& form) {
  row_label(ui, tr("By x, y, z"), label_width);
  const float width = shared_width(3);
  for (int axis = 0; axis < 3; ++axis) {
    if (axis > 0) ImGui::SameLine();
    number_field(ui, {.id = fmt::format("by-{}", "xyz"[axis]), .width = width}, form.travel[axis],
                 [&](double value) { form.travel[axis] = value; });
  }
}

Item item_from(const SurfaceForm& form, const Editor& editor) {
  if (form.kind == FormKind::graph)
    return {"z = " + shortened(form.function, 40),
            graph_surface(form.function, form.intervals, {form.samples[0], form.samples[1]})};
  const std::string name = editor.scene().label(editor.selected());
  if (form.kind == FormKind::revolution)
    return {made_name(NameForm::revolved, name),
            revolved(editor.curve()->definition(), form.axis, form.degrees)};
  if (form.travel.isZero(0))
    throw Error(Fault::empty_domain, tr("the curve would not move; give x, y or z a length"));
  return {made_name(NameForm::extruded, name), extruded(editor.curve()->definition(), form.travel)};
}

}  // namespace

void open_surface_form(Ui& ui, FormKind kind) {
  if (kind != FormKind::graph && !ui.editor.curve())
    return ui.workspace.tell({tr("Select a curve first: this makes a surface from it."), true});
  ui.surface_form.kind = kind;
  ui.surface_form.problem.clear();
  if (kind != FormKind::extrusion) return;
  const double length =
      round_step(std::max(bounds_of(ui.editor.curve()->points()).diagonal() / 4, 1e-90));
  ui.surface_form.travel = {0, 0, round_to_decimal(length, length / 10)};
}

void show_surface_form(Ui& ui) {
  SurfaceForm& form = ui.surface_form;
  if (form.kind != FormKind::graph && !ui.editor.curve()) form.kind.reset();

  if (!begin_dialog("surface form", form.kind.has_value(), 380)) return;
  constexpr std::array titles{tr_later("A surface from z = f(x, y)"), tr_later("Revolve the curve"),
                              tr_later("Extrude the curve")};
  constexpr std::array summaries{
      tr_later("The bicubic through an even grid of the function’s values."),
      tr_later("The circles are exact."), tr_later("The curve moves along a straight line.")};
  constexpr std::array rows{show_graph_rows, show_revolution_rows, show_extrusion_rows};
  const auto kind = static_cast<size_t>(*form.kind);
  paragraph(ui, tr(titles[kind]), ui.theme->text, TextStyle::bold);
  paragraph(ui, tr(summaries[kind]), ui.theme->muted, TextStyle::caption);
  rows[kind](ui, form);
  if (finish_dialog(ui, tr("Add the surface"), form.problem,
                    [&] { add_surface(ui.editor, item_from(form, ui.editor)); }))
    form.kind.reset();
}

}  // namespace batten
