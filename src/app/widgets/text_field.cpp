#include "app/widgets/text_field.hpp"

#include <fmt/format.h>
#include <imgui_internal.h>
#include <misc/cpp/imgui_stdlib.h>

#include "app/widgets/spoken_names.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

void apply_typed(Ui& ui, const TextField& field) {
  FieldState& state = ui.field;
  state.error.clear();
  ui.editor.cancel();
  try {
    for (const Along along : both_directions)
      ui.editor.set_parameter(along, ui.editor.range(along).clamp(state.initial_place[along]));
    if (state.text != state.initial_text) field.apply(state.text);
  } catch (const Error& error) {
    state.error = as_sentence(error.what());
  }
}

void paint_field_box(const Ui& ui, const TextField& field, const Rect& box, bool active,
                     bool refused) {
  const Theme& theme = *ui.theme;
  const bool hovered = ImGui::IsWindowHovered() && box.contains(to_pixel(ImGui::GetIO().MousePos));
  if (field.bare && !active && !refused && !hovered) return;
  const Colour edge = refused   ? theme.danger
                      : active  ? theme.accent
                      : hovered ? theme.faint
                                : theme.border;
  paint_box(box, theme.control, edge, field.bare ? 4 : control_rounding);
}

}  // namespace

void text_field(Ui& ui, const TextField& field) {
  FieldState& state = ui.field;
  const std::string label = "##" + field.id;
  const ImGuiID id = ImGui::GetID(label.c_str());
  const bool was_active = ImGui::GetActiveID() == id;
  const bool refused = state.id == id && !state.error.empty();
  const Pixel corner = to_pixel(ImGui::GetCursorScreenPos());
  const Rect box = Rect::spanning(corner, corner + Pixel(field.width, field.height));
  const float padding = field.bare ? 4 : 8;
  paint_field_box(ui, field, box, was_active, refused);

  // Any field may take the focus in a frame with a click or a Tab, and needs its text by then.
  const bool may_start = box.contains(to_pixel(ImGui::GetIO().MousePos)) ||
                         ImGui::GetCurrentContext()->NavActivateId == id;
  std::string text = state.id == id && (was_active || refused) ? state.text
                     : may_start || was_active                 ? field.exact()
                                                               : "";
  const std::string text_before = text;
  ImGui::SetNextItemWidth(field.width);
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding,
                      {padding, std::floor((field.height - ImGui::GetFontSize()) / 2)});
  ImGui::PushStyleColor(ImGuiCol_Text, to_imgui(was_active ? ui.theme->text : Colour{}));
  const bool edited = ImGui::InputText(label.c_str(), &text, ImGuiInputTextFlags_AutoSelectAll);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  list_target(ui, "field:" + field.id);
  if (ui.focus.stop(ui, tr("{}, {}, field", spoken_name(field.id), field.shown))) {
    ImGui::ActivateItemByID(id);
    ImGui::GetCurrentContext()->NavNextActivateFlags = ImGuiActivateFlags_PreferInput;
  }

  if (ImGui::IsItemActivated() && !refused) {
    ui.editor.commit();
    state = {id, text_before, text_before, ui.editor.place()};
  }
  if (state.id == id) {
    state.box = box;
    const bool escaped = was_active && ImGui::IsKeyPressed(ImGuiKey_Escape);
    if (edited || escaped) {
      state.text = escaped ? state.initial_text : text;
      apply_typed(ui, field);
    }
    if (ImGui::IsItemDeactivated()) {
      ui.editor.commit_and_follow();
      if (!state.error.empty()) ui.workspace.host().announce(state.error, true);
    }
  }
  if (was_active) return;

  const double x = field.align == Align::left    ? box.left + padding
                   : field.align == Align::right ? box.right - padding
                                                 : box.centre().x();
  paint_label(ui, {fitted_text(ui, refused ? state.text : field.shown, field.style,
                               box.width() - 2 * padding),
                   {x, box.centre().y()},
                   field.colour.value_or(ui.theme->text),
                   field.style,
                   field.align});
  if (!refused) tooltip(ui, field.tip);
}

void number_field(Ui& ui, TextField field, double value, const std::function<void(double)>& apply) {
  const double room = field.width - (field.bare ? 8 : 16);
  // In full if it fits. A rounded value is greyed, and never cut short.
  const auto fits = [&](const std::string& text) {
    return ui.fonts.width(text, field.style) <= room;
  };
  field.shown = rounded_text(value, 15);
  for (int digits = field.shown.size() > 14 ? 5 : 12;
       digits > 0 && (!fits(field.shown) || field.shown.size() > 14); --digits) {
    field.shown = rounded_text(value, digits);
    if (!fits(field.shown))
      field.shown = replace_all(
          replace_all(with_decimal_mark(fmt::format("{:.{}g}", value, digits)), "e+0", "e"), "-",
          "−");
  }
  if (const std::string fraction = ui.editor.notation.exact ? typed_text(value) : "";
      fraction.find('/') != std::string::npos && fits(fraction)) {
    field.shown = replace_all(fraction, "-", "−");
  } else if (parse_decimal(replace_all(field.shown, ",", ".")) != value) {
    field.colour = ui.theme->muted;
    field.tip = tr("Exactly {}", typed_text(value));
  }
  field.exact = [value] { return typed_text(value); };
  field.apply = [&apply, angles = field.angles](const std::string& text) {
    apply(parse_typed_number(text, angles));
  };
  text_field(ui, field);
}

std::optional<std::string> settled_field(Ui& ui, TextField field) {
  if (!field.exact) field.exact = [text = field.shown] { return text; };
  if (!field.apply) field.apply = [](const std::string& /*text*/) {};
  text_field(ui, field);
  const FieldState& state = ui.field;
  const bool is_new = ImGui::IsItemDeactivated() && state.id == ImGui::GetItemID() &&
                      state.error.empty() && state.text != state.initial_text;
  return is_new ? std::optional(state.text) : std::nullopt;
}

bool is_typing() { return ImGui::GetInputTextState(ImGui::GetActiveID()) != nullptr; }

void show_field_error(Ui& ui) {
  FieldState& state = ui.field;
  if (state.error.empty()) return;
  const ImGuiIO& io = ImGui::GetIO();
  // Once the field is left, the next thing that the user does clears the complaint.
  const bool is_left = ImGui::GetActiveID() != state.id &&
                       ImGui::GetCurrentContext()->ActiveIdPreviousFrame != state.id;
  const bool clicked_elsewhere =
      ImGui::IsMouseClicked(ImGuiMouseButton_Left) && !state.box.contains(to_pixel(io.MousePos));
  if (is_left && (clicked_elsewhere || ImGui::IsKeyPressed(ImGuiKey_Escape) || io.KeyCtrl)) {
    state = {};
    return;
  }
  const float width = std::min(ui.fonts.width(state.error, TextStyle::small) + 22, 270.0F);
  const bool above = state.box.bottom > io.DisplaySize.y - 90;
  ImGui::SetNextWindowPos(to_imgui(std::min<double>(state.box.left, io.DisplaySize.x - width - 6),
                                   above ? state.box.top - 4 : state.box.bottom + 4),
                          ImGuiCond_Always, {0, above ? 1.0F : 0.0F});
  ImGui::SetNextWindowSize({width, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {10, 7});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, control_rounding);
  ImGui::PushStyleColor(ImGuiCol_WindowBg, to_imgui(ui.theme->danger));
  ImGui::Begin("field error", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoInputs |
                   ImGuiWindowFlags_NoFocusOnAppearing);
  ImGui::BringWindowToDisplayFront(ImGui::GetCurrentWindow());
  paragraph(ui, state.error, ui.theme->canvas, TextStyle::small);
  ImGui::End();
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);
}

}  // namespace batten
