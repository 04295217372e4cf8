#pragma once

#include "app/ui.hpp"
#include "draw/projection.hpp"

namespace batten {

inline constexpr float tool_height = 26;

/// The strip of view tools in the canvas's top left corner. Returns where it ends.
double show_canvas_tools(Ui& ui, const Projection& projection);

/// The button that frames everything, `gap` after the last control.
void show_fit_button(Ui& ui, float gap);

/// A line on what the pointer can do, in the current window, right of `left`.
void paint_hint(const Ui& ui, const std::string& hint, const Rect& canvas, double left);

/// The workspace's message, if there is one, at the foot of the canvas.
void show_message(Ui& ui, const Rect& canvas);

/// The selected item's progress or problem, if it has one, at the head of the canvas.
void show_item_status(Ui& ui, const Rect& canvas);

/// Says what to do next on the canvas, with a cross that gives that up.
void show_prompt(Ui& ui, const std::string& text, const std::function<void()>& dismiss);

}  // namespace batten
