#include "app/widgets/column.hpp"

#include <fmt/format.h>

#include <utility>

#include "app/widgets/widgets.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr double column_head_height = 40;
constexpr double column_foot_height = 46;
constexpr float body_padding = 2;
constexpr ImGuiWindowFlags unscrolled =
    ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;

/// Whether `key` differs from what the current window had under that name in the last pass.
bool has_changed(const char* name, const std::string& key) {
  int& kept = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID(name));
  const auto now = static_cast<int>(ImGui::GetID(key.c_str()));
  return std::exchange(kept, now) != now;
}

void show_column_head(Ui& ui, const Rect& box, const Column& column) {
  begin_panel("column head", box, ui.theme->panel, {panel_padding, 6}, unscrolled);
  ImGui::Dummy({shared_width(1) + 8 - column.tools_width, column_tool_height});
  const Rect row = last_item_box();
  paint_label(ui, {fitted_text(ui, column.title, TextStyle::caption, row.width()),
                   {row.left, row.centre().y()},
                   ui.theme->muted,
                   TextStyle::caption,
                   Align::left});
  column.tools();
  ImGui::End();
}

/// Says that the body goes on below, and takes the reader there.
void offer_more(Ui& ui, const Rect& body, const std::string& text) {
  if (ImGui::GetScrollMaxY() - ImGui::GetScrollY() < 20) return;
  constexpr float height = 26;
  const float width = shared_width(1);
  const ImVec2 end = ImGui::GetCursorPos();
  const float further = ImGui::GetScrollY() + 0.7F * ImGui::GetWindowHeight();
  // It takes a whole row, so that it hides no part of a line that is still being read.
  ImGui::SetCursorScreenPos(to_imgui(body.left + panel_padding, body.bottom - height));
  ImGui::BeginChild("more", {width, height}, 0, unscrolled);
  paint_box({body.left, body.bottom - height, body.right, body.bottom}, ui.theme->panel, {}, 0);
  const bool is_pressed = button(ui, {.id = "more",
                                      .text = text,
                                      .look = ButtonLook::chosen,
                                      .width = width,
                                      .height = height - 3});
  ImGui::EndChild();
  if (is_pressed) ImGui::SetScrollY(further);
  ImGui::SetCursorPos(end);
  ImGui::Dummy({0, 0});
}

}  // namespace

void show_column(Ui& ui, const Rect& box, const Column& column) {
  const Rect body{box.left, box.top + column_head_height, box.right,
                  box.bottom - column_foot_height - 1};
  show_column_head(ui, {box.left, box.top, box.right, body.top}, column);

  begin_panel("column", body, ui.theme->panel, {panel_padding, body_padding});
  ImGui::PushID(column.page_key.c_str());
  column.body();
  ImGui::PopID();
  const bool is_new_page = has_changed("page", column.page_key);
  if (is_new_page) ImGui::SetScrollY(0);
  offer_more(ui, body, column.more_text);
  space(2);
  // A body that has got shorter would otherwise slide down under the pointer.
  if (!is_new_page && ImGui::GetScrollY() > 0) {
    ImGui::SetCursorPosY(ImGui::GetScrollY() + ImGui::GetWindowHeight() - body_padding);
    ImGui::Dummy({0, 0});
  }
  ImGui::End();

  begin_panel("column foot", {box.left, body.bottom + 1, box.right, box.bottom}, ui.theme->panel,
              {panel_padding, 8}, unscrolled);
  column.foot();
  ImGui::End();
}

void reveal_when_changed(const char* name, const std::string& key) {
  // The window learns its new height only in the next pass, so the scroll is asked for twice.
  ImGuiStorage& storage = *ImGui::GetStateStorage();
  const ImGuiID passes = ImGui::GetID((std::string(name) + " passes").c_str());
  const bool is_first = storage.GetInt(passes, -1) < 0;
  const bool is_new = has_changed(name, key) && !is_first && !key.empty();
  storage.SetInt(passes, is_new ? 2 : std::max(storage.GetInt(passes) - 1, 0));
  const float hidden =
      ImGui::GetItemRectMax().y + 10 - ImGui::GetWindowPos().y - ImGui::GetWindowHeight();
  // What is being dragged must stay under the pointer.
  if (storage.GetInt(passes) > 0 && hidden > 0 && !ImGui::IsAnyMouseDown())
    ImGui::SetScrollY(ImGui::GetScrollY() + hidden);
}

bool was_column_pressed_last() {
  const Pixel corner = to_pixel(ImGui::GetWindowPos());
  return Rect::spanning(corner, corner + to_pixel(ImGui::GetWindowSize()))
      .contains(to_pixel(ImGui::GetIO().MouseClickedPos[ImGuiMouseButton_Left]));
}

std::optional<int> page_dots(Ui& ui, const std::vector<bool>& done, int current, float width) {
  const int count = count_of(done);
  const float pitch = std::min(width / static_cast<float>(count), 22.0F);
  if (pitch < 14) {
    ImGui::Dummy({width, control_height});
    paint_label(ui, {tr("Page {} of {}", current + 1, count), last_item_box().centre(),
                     ui.theme->muted, TextStyle::caption});
    return std::nullopt;
  }
  const ImVec2 margin((width - pitch * static_cast<float>(count)) / 2, control_height);
  ImGui::Dummy(margin);
  std::optional<int> pressed;
  for (int i = 0; i < count; ++i) {
    ImGui::SameLine(0, 0);
    if (hit_area(ui, fmt::format("page:{}", i + 1), {pitch, control_height})) pressed = i;
    const Pixel centre = last_item_box().centre();
    if (i == current) paint_box(Rect::around(centre, {7.5, 7.5}), {}, ui.theme->accent, 8);
    paint_dot(centre, 4, done[i] ? ui.theme->point_ink(2) : ui.theme->faint.faded(0.8));
  }
  ImGui::SameLine(0, 0);
  ImGui::Dummy(margin);
  return pressed;
}

}  // namespace batten
