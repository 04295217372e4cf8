#pragma once

#include "app/widgets/paint.hpp"
#include "app/widgets/style.hpp"

namespace batten {

// Controls are named by ids, never by their text, so that a user's text is only ever drawn.

/// `chosen` is a switch that is on.
enum class ButtonLook { outlined, primary, quiet, chosen };

struct Button {
  std::string id;
  std::string text;
  ButtonLook look = ButtonLook::outlined;
  Icon icon = Icon::none;
  /// 0 fits the text.
  float width = 0;
  float height = control_height;
  bool enabled = true;
  std::string tip;
};

float button_width(const Ui& ui, const Button& button);
/// `least`, or more where a translation needs it. `margin` is the room for all but the text.
float width_for(const Ui& ui, const std::string& text, float least, float margin = 14);
bool button(Ui& ui, const Button& button);

/// The width of each of `count` controls that share what is left of the row.
float shared_width(int count);

/// An invisible control that lists itself in `ui.targets`. Returns whether it was clicked.
/// With a `name`, the keyboard can reach it too.
bool hit_area(Ui& ui, const std::string& id, ImVec2 size, const std::string& name = "");
/// A wash over the control just added, while the pointer is on it or pressing it.
void paint_feedback(const Rect& box, Colour colour);
/// Lists the control just added in `ui.targets`, if it can be pointed at.
void list_target(Ui& ui, const std::string& id);

bool checkbox(Ui& ui, const std::string& id, const std::string& text, bool& value,
              std::optional<Colour> colour = {});

/// A small switch in a row of tools.
bool chip(Ui& ui, const std::string& id, const std::string& text, bool is_on);

/// Returns the value that the pointer holds, from 0 to 1, while it does, or that an arrow key
/// gives.
std::optional<double> slider(Ui& ui, const std::string& id, double value, float width,
                             double key_step = 0.04);

/// A small title over a group of controls.
void heading(Ui& ui, const std::string& text);
/// Text at the left of a row; the next control goes at `indent` beside it, or after a longer text.
void row_label(Ui& ui, const std::string& text, float indent);
void paragraph(Ui& ui, const std::string& text, Colour colour, TextStyle style = TextStyle::body);
/// The same with no layout. Returns its height.
double paint_paragraph(const Ui& ui, const std::string& text, const Pixel& origin, double width,
                       Colour colour, TextStyle style);
double paragraph_height(const Ui& ui, const std::string& text, TextStyle style, double width);
/// Shows while the pointer is on the control just added.
void tooltip(Ui& ui, const std::string& text);
void space(float height);
/// Brings a row of the current list into view, once for each row asked for, with so many above it.
void scroll_to_row(int row, float row_height, int rows_above = 0);

/// A fixed window over `box`. Always follow it with `ImGui::End`.
void begin_panel(const char* name, const Rect& box, Colour background, ImVec2 padding,
                 ImGuiWindowFlags flags = 0);
/// A window over the canvas that fits its contents. `pivot` is the point of it that goes at `at`.
void begin_overlay(const char* name, const Pixel& at, ImVec2 pivot);

}  // namespace batten
