#include "app/widgets/answers.hpp"

#include <fmt/ranges.h>

#include "app/widgets/rich_text.hpp"
#include "app/widgets/text_field.hpp"
#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {

Colour colour_of(Tone tone, const Theme& theme) {
  if (tone == Tone::neutral) return theme.accent;
  return tone == Tone::right ? theme.point_ink(2) : theme.danger;
}

void show_verdict(Ui& ui, const std::string& markup, Tone tone) {
  const Pixel inset(tone == Tone::neutral ? 12 : 32, 7);
  const double width = shared_width(1) - inset.x() - 10;
  ImGui::Dummy(to_imgui(shared_width(1), rich_text_height(ui, markup, width) + 2 * inset.y()));
  const Rect box = last_item_box();
  const Colour colour = colour_of(tone, *ui.theme);
  paint_box(box, colour.faded(0.09), colour.faded(0.45), 8);
  if (tone != Tone::neutral)
    paint_icon(tone == Tone::right ? Icon::tick : Icon::cross, {box.left + 17, box.top + 17},
               colour);
  paint_rich_text(ui, markup, box.corners()[0] + inset, width, ui.theme->text);
}

std::string point_prompt(int dimension) {
  return tr("{}; or click its place",
            fmt::join(std::string_view("xyz").substr(0, dimension), list_separator()));
}
bool answer_field(Ui& ui, const std::string& id, std::string& text, const std::string& prompt) {
  const float check_width = width_for(ui, tr("Check"), 68);
  const std::optional<std::string> typed =
      settled_field(ui, {.id = id,
                         .shown = text.empty() ? prompt : text,
                         .exact = [&] { return text; },
                         .width = shared_width(1) - check_width - 6,
                         .colour = text.empty() ? ui.theme->curve : ui.theme->text});
  if (typed) text = shortened(*typed, 200);
  const bool is_entered = ImGui::IsItemDeactivated() && (ImGui::IsKeyPressed(ImGuiKey_Enter) ||
                                                         ImGui::IsKeyPressed(ImGuiKey_KeypadEnter));
  ImGui::SameLine();
  const bool is_checked =
      button(ui, {.id = "check-" + id, .text = tr("Check"), .width = check_width});
  return (is_entered || is_checked) && !trimmed(text).empty();
}

bool choice_card(Ui& ui, const std::string& id, const std::string& markup,
                 std::optional<Tone> tone) {
  const Theme& theme = *ui.theme;
  const Pixel inset(32, 5);
  const double width = shared_width(1) - inset.x() - 8;
  const double height = std::max(rich_text_height(ui, markup, width), 21.0) + 2 * inset.y();
  const bool is_pressed = hit_area(
      ui, id, to_imgui(shared_width(1), height),
      tone ? tr("{}, chosen", spoken_text(markup)) : tr("{}, choice", spoken_text(markup)));
  const Rect box = last_item_box();
  const Colour edge = tone                     ? colour_of(*tone, theme)
                      : ImGui::IsItemHovered() ? theme.muted
                                               : theme.border;
  paint_box(box, theme.control, edge, 8);
  const Pixel dot(box.left + 17, box.centre().y());
  paint_box(Rect::around(dot, {7, 7}), {}, tone ? edge : theme.faint, 7);
  if (tone) paint_dot(dot, 4, edge);
  paint_rich_text(ui, markup, box.corners()[0] + inset, width, theme.text);
  return is_pressed;
}

}  // namespace batten
