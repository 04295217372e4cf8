#include "app/widgets/menus.hpp"

#include <imgui_internal.h>

#include <algorithm>

namespace batten {
namespace {

/// That of all its entries, as last laid out, or else 0.
double open_menu_height(const std::string& id) {
  for (const ImGuiPopupData& popup : ImGui::GetCurrentContext()->OpenPopupStack) {
    if (const ImGuiWindow* window = popup.Window;
        window && popup.PopupId == ImGui::GetID(id.c_str()))
      return window->DC.CursorMaxPos.y - window->DC.CursorStartPos.y + 2 * window->WindowPadding.y +
             1;
  }
  return 0;
}

}  // namespace

std::optional<int> dropdown(Ui& ui, const std::string& id, const std::string& shown,
                            const std::vector<std::string>& options, float width, float height) {
  const bool clicked = button(
      ui, {.id = id, .text = shown, .icon = Icon::chevron, .width = width, .height = height});
  float widest = width;
  for (const std::string& option : options)
    widest = std::max(widest, ui.fonts.width(option, TextStyle::body) + 36);
  std::optional<int> chosen;
  if (!begin_menu(id, clicked, widest)) return chosen;
  for (int i = 0; i < count_of(options); ++i) {
    if (menu_entry(ui, id + ":" + std::to_string(i), options[i], "", options[i] == shown))
      chosen = i;
  }
  end_menu();
  return chosen;
}

bool begin_menu(const std::string& id, bool clicked, float width, bool align_right) {
  return begin_menu_at(id, clicked, width, last_item_box(), align_right);
}

bool begin_menu_at(const std::string& id, bool opens, float width, const Rect& anchor,
                   bool align_right) {
  if (opens) ImGui::OpenPopup(id.c_str());
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  width = std::min(width, screen.x - 12);
  const double left =
      std::min<double>(align_right ? anchor.right - width : anchor.left, screen.x - width - 6);
  // Near the bottom of the window, a menu opens upwards.
  const bool upwards = anchor.bottom > screen.y - 240 && anchor.top > screen.y / 2;
  // One that is too long for the room below rises over its button, but not over the top bar.
  const double highest = std::min(anchor.bottom + 4, 52.0);
  const double top = std::clamp(screen.y - 8.0 - open_menu_height(id), highest, anchor.bottom + 4);
  ImGui::SetNextWindowPos(to_imgui(std::max(left, 0.0), upwards ? anchor.top - 4 : top),
                          ImGuiCond_Always, {0, upwards ? 1.0F : 0.0F});
  ImGui::SetNextWindowSizeConstraints(
      {width, 0}, {width, static_cast<float>(upwards ? anchor.top - 12 : screen.y - top - 8)});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {6, 6});
  const bool open = ImGui::BeginPopup(id.c_str(), ImGuiWindowFlags_NoMove);
  ImGui::PopStyleVar();
  if (open) ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {6, 0});
  return open;
}

void end_menu() {
  if (ImGui::IsKeyPressed(ImGuiKey_Escape)) ImGui::CloseCurrentPopup();
  ImGui::PopStyleVar();
  ImGui::EndPopup();
}

void menu_rule(const Ui& ui) {
  ImGui::Dummy({ImGui::GetContentRegionAvail().x, 7});
  const Rect box = last_item_box();
  paint_rule({box.left + 4, box.top + 3, box.right - 4, box.top + 3}, ui.theme->border);
}

void menu_heading(Ui& ui, const std::string& text) {
  space(4);
  ImGui::Indent(10);
  heading(ui, text);
  ImGui::Unindent(10);
}

bool menu_entry(Ui& ui, const std::string& id, const std::string& text, const std::string& aside,
                bool is_current) {
  const Theme& theme = *ui.theme;
  const bool clicked =
      hit_area(ui, "menu:" + id, {ImGui::GetContentRegionAvail().x, control_height},
               text.empty() ? id : text);
  const Rect box = last_item_box();
  paint_feedback(box, theme.text);
  const double room =
      box.width() - 20 - (aside.empty() ? 0 : ui.fonts.width(aside, TextStyle::small) + 10);
  const TextStyle style = fitting_style(ui, text, TextStyle::body, room);
  paint_label(ui, {fitted_text(ui, text, style, room),
                   {box.left + 10, box.centre().y()},
                   is_current ? theme.accent : theme.text,
                   style,
                   Align::left});
  paint_label(
      ui, {aside, {box.right - 10, box.centre().y()}, theme.muted, TextStyle::small, Align::right});
  if (clicked) ImGui::CloseCurrentPopup();
  return clicked;
}

}  // namespace batten
