#pragma once

#include "app/ui.hpp"
#include "spline/messages.hpp"

namespace batten {

/// The column beside the canvas, for what is read and answered: a head, a body that scrolls, and a
/// foot of one row.
struct Column {
  std::string title;
  /// The body starts again from its top when this changes.
  std::string page_key;
  /// Adds buttons of `column_tool_height` to the head, each after `ImGui::SameLine(0, 2)`.
  std::function<void()> tools;
  float tools_width = 0;
  std::function<void()> body;
  std::function<void()> foot;
  /// Under a body that goes on below.
  std::string more_text = tr("More ↓");
};

inline constexpr float column_tool_height = 28;

void show_column(Ui& ui, const Rect& box, const Column& column);

/// In a column's body: scrolls to what was just added, once each time that `key` changes.
void reveal_when_changed(const char* name, const std::string& key);

/// In a column's body: whether the last press of the pointer was on it.
bool was_column_pressed_last();

/// A dot for each page, which is filled once the page is done. Returns the one that was pressed.
std::optional<int> page_dots(Ui& ui, const std::vector<bool>& done, int current, float width);

}  // namespace batten
