#include "app/widgets/widgets.hpp"

#include <imgui_internal.h>

#include <cmath>
#include <utility>

#include "app/widgets/spoken_names.hpp"
#include "draw/wrap.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr ImGuiWindowFlags fixed_window = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                                          ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoCollapse |
                                          ImGuiWindowFlags_NoSavedSettings |
                                          ImGuiWindowFlags_NoFocusOnAppearing;

double line_height_of(TextStyle style) { return std::round(font_size(style) * 1.38); }

/// Dear ImGui's own wrapping sets lines too close, and breaks inside "0.25".
std::vector<std::string_view> paragraph_lines(const Ui& ui, std::string_view text, TextStyle style,
                                              double width) {
  return wrapped(text, width, [&](std::string_view line) { return ui.fonts.width(line, style); });
}

}  // namespace

void paint_feedback(const Rect& box, Colour colour) {
  if (ImGui::IsItemHovered()) paint_box(box, colour.faded(ImGui::IsItemActive() ? 0.16 : 0.07));
}

void list_target(Ui& ui, const std::string& id) {
  const ImVec2 centre = to_imgui(last_item_box().centre());
  if (ImGui::IsRectVisible(centre, centre + ImVec2(0.1F, 0.1F)))
    ui.targets.push_back({id, last_item_box().centre()});
}

bool hit_area(Ui& ui, const std::string& id, ImVec2 size, const std::string& name) {
  const bool clicked =
      ImGui::InvisibleButton(id.c_str(), {std::max(size.x, 1.0F), std::max(size.y, 1.0F)});
  list_target(ui, id);
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  return (!name.empty() && ui.focus.stop(ui, name)) || clicked;
}

float button_width(const Ui& ui, const Button& button) {
  if (button.width > 0) return button.width;
  if (button.text.empty()) return button.height;
  return std::round(ui.fonts.width(button.text, TextStyle::medium)) +
         (button.look == ButtonLook::quiet ? 20.0F : 26.0F);
}

float width_for(const Ui& ui, const std::string& text, float least, float margin) {
  return std::max(least, std::ceil(ui.fonts.width(text, TextStyle::medium)) + margin);
}
bool button(Ui& ui, const Button& button) {
  const Theme& theme = *ui.theme;
  const std::string& name = !button.text.empty() ? button.text
                            : button.tip.empty() ? button.id
                                                 : button.tip;
  const bool clicked = hit_area(ui, "button:" + button.id,
                                {button_width(ui, button), button.height}, tr("{}, button", name));
  const Rect box = last_item_box();
  const bool primary = button.look == ButtonLook::primary;
  if (primary) paint_box(box, theme.accent.faded(button.enabled ? 1 : 0.4));
  if (button.look == ButtonLook::outlined) paint_box(box, theme.control, theme.border);
  if (button.look == ButtonLook::chosen) paint_box(box, theme.accent.faded(0.14));
  const Colour ink = primary                             ? theme.on_accent
                     : button.look == ButtonLook::chosen ? theme.accent
                     : button.enabled                    ? theme.text
                                                         : theme.faint;
  if (button.enabled) {
    paint_feedback(box, ink);
  } else if (ImGui::IsItemHovered()) {
    ImGui::SetMouseCursor(ImGuiMouseCursor_Arrow);
  }
  const bool icon_aside = button.icon != Icon::none && !button.text.empty();
  const double room = box.width() - (icon_aside ? 30 : 4);
  const TextStyle style =
      fitting_style(ui, button.text,
                    button.look == ButtonLook::quiet ? TextStyle::body : TextStyle::medium, room);
  paint_label(ui, {fitted_text(ui, button.text, style, room),
                   icon_aside ? Pixel(box.left + 10, box.centre().y()) : box.centre(), ink, style,
                   icon_aside ? Align::left : Align::centre});
  paint_icon(button.icon, icon_aside ? Pixel(box.right - 13, box.centre().y()) : box.centre(), ink);
  tooltip(ui, button.tip);
  return clicked && button.enabled;
}

bool chip(Ui& ui, const std::string& id, const std::string& text, bool is_on) {
  const bool clicked =
      button(ui, {.id = id,
                  .text = text,
                  .look = is_on ? ButtonLook::chosen : ButtonLook::quiet,
                  .width = std::round(ui.fonts.width(text, TextStyle::medium)) + 16,
                  .height = 26});
  if (!is_on) paint_box(last_item_box().grown(-1), {}, ui.theme->border.faded(0.7));
  return clicked;
}

float shared_width(int count) {
  const float gaps = ImGui::GetStyle().ItemSpacing.x * static_cast<float>(count - 1);
  return std::floor((ImGui::GetContentRegionAvail().x - gaps) / static_cast<float>(count));
}

bool checkbox(Ui& ui, const std::string& id, const std::string& text, bool& value,
              std::optional<Colour> colour) {
  const Theme& theme = *ui.theme;
  const bool clicked = hit_area(ui, "check:" + id, {ui.fonts.width(text, TextStyle::body) + 28, 21},
                                value ? tr("{}, on", text) : tr("{}, off", text));
  if (clicked) value = !value;
  const Rect row = last_item_box();
  const Rect box = Rect::around({row.left + 9, row.top + 10}, {9, 9});
  paint_box(box, value ? colour.value_or(theme.accent) : theme.control,
            value                    ? Colour{}
            : ImGui::IsItemHovered() ? theme.muted
                                     : theme.faint,
            5);
  if (value) paint_icon(Icon::tick, box.centre(), theme.on_accent);
  paint_label(ui,
              {text, {row.left + 26, box.centre().y()}, theme.text, TextStyle::body, Align::left});
  return clicked;
}

std::optional<double> slider(Ui& ui, const std::string& id, double value, float width,
                             double key_step) {
  const Theme& theme = *ui.theme;
  hit_area(ui, "slider:" + id, {width, 22}, tr("{}, slider", spoken_name(id)));
  value = std::clamp(value, 0.0, 1.0);
  const Rect box = last_item_box();
  const Interval track{box.left + 7, box.right - 7};
  const double y = box.centre().y();
  paint_box({box.left, y - 2, box.right, y + 2}, theme.border, {}, 2);
  paint_box({box.left, y - 2, track.at(value), y + 2}, theme.accent, {}, 2);
  paint_dot({track.at(value), y}, 9,
            ImGui::IsItemHovered() ? theme.accent.faded(0.3) : theme.panel);
  paint_dot({track.at(value), y}, 6.5F, theme.accent);
  for (const auto& [key, change] :
       {std::pair(ImGuiKey_LeftArrow, -key_step), {ImGuiKey_RightArrow, key_step}}) {
    if (ui.focus.is_on_last_item() && ImGui::IsKeyPressed(key))
      return std::clamp(value + change, 0.0, 1.0);
  }
  if (!ImGui::IsItemActive()) return std::nullopt;
  return track.ratio_of(track.clamp(ImGui::GetIO().MousePos.x));
}

void heading(Ui& ui, const std::string& text) {
  if (ImGui::GetCursorPosY() > ImGui::GetStyle().WindowPadding.y) space(4);
  ImGui::Dummy({1, 18});
  const Rect box = last_item_box();
  paint_label(ui, {upper_case(text),
                   {box.left, box.centre().y()},
                   ui.theme->muted,
                   TextStyle::small_bold,
                   Align::left});
}

void row_label(Ui& ui, const std::string& text, float indent) {
  ImGui::Dummy(
      {std::max(indent, std::ceil(ui.fonts.width(text, TextStyle::body)) + 5), control_height});
  const Rect box = last_item_box();
  paint_label(ui,
              {text, {box.left, box.centre().y()}, ui.theme->text, TextStyle::body, Align::left});
  ImGui::SameLine(0, 0);
}

double paragraph_height(const Ui& ui, const std::string& text, TextStyle style, double width) {
  return line_height_of(style) * count_of(paragraph_lines(ui, text, style, width));
}

double paint_paragraph(const Ui& ui, const std::string& text, const Pixel& origin, double width,
                       Colour colour, TextStyle style) {
  double height = 0;
  for (const std::string_view line : paragraph_lines(ui, text, style, width)) {
    paint_label(
        ui, {fitted_text(ui, line, style, width),
             origin + Pixel(0, height + line_height_of(style) / 2), colour, style, Align::left});
    height += line_height_of(style);
  }
  return height;
}

void paragraph(Ui& ui, const std::string& text, Colour colour, TextStyle style) {
  const double width = ImGui::GetContentRegionAvail().x;
  ImGui::Dummy(to_imgui(width, paint_paragraph(ui, text, to_pixel(ImGui::GetCursorScreenPos()),
                                               width, colour, style)));
}

void tooltip(Ui& ui, const std::string& text) {
  if (text.empty() || !ImGui::IsItemHovered() || ImGui::IsAnyItemActive()) return;
  // After a press it would cover what the press has brought up.
  const ImGuiIO& io = ImGui::GetIO();
  if (to_pixel(io.MousePos) == to_pixel(io.MouseClickedPos[ImGuiMouseButton_Left])) return;
  const float width = std::min(ui.fonts.width(text, TextStyle::small) + 1, 280.0F);
  ImGui::SetNextWindowSizeConstraints({width + 18, 0}, {width + 18, FLT_MAX});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {9, 5});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, control_rounding);
  ImGui::PushStyleColor(ImGuiCol_PopupBg, to_imgui(ui.theme->text));
  if (ImGui::BeginTooltip()) {
    paragraph(ui, text, ui.theme->canvas, TextStyle::small);
    ImGui::EndTooltip();
  }
  ImGui::PopStyleColor();
  ImGui::PopStyleVar(2);
}

void space(float height) { ImGui::Dummy({1, height}); }

void scroll_to_row(int row, float row_height, int rows_above) {
  int& followed = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("followed row"), -1);
  if (std::exchange(followed, row) == row) return;
  const float top = static_cast<float>(row) * row_height;
  const float highest = top - static_cast<float>(rows_above) * row_height;
  ImGui::SetScrollY(std::clamp(ImGui::GetScrollY(),
                               std::min(top + row_height - ImGui::GetWindowHeight(), highest),
                               highest));
}

void begin_panel(const char* name, const Rect& box, Colour background, ImVec2 padding,
                 ImGuiWindowFlags flags) {
  ImGui::SetNextWindowPos(to_imgui(box.left, box.top));
  ImGui::SetNextWindowSize(to_imgui(std::max(box.width(), 1.0), std::max(box.height(), 1.0)));
  ImGui::PushStyleColor(ImGuiCol_WindowBg, to_imgui(background));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, padding);
  ImGui::Begin(name, nullptr, fixed_window | ImGuiWindowFlags_NoBringToFrontOnFocus | flags);
  ImGui::PopStyleVar();
  ImGui::PopStyleColor();
}

void begin_overlay(const char* name, const Pixel& at, ImVec2 pivot) {
  ImGui::SetNextWindowPos(to_imgui(at), ImGuiCond_Always, pivot);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin(name, nullptr,
               fixed_window | ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_AlwaysAutoResize |
                   ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar();
}

}  // namespace batten
