#pragma once

#include "app/ui.hpp"

namespace batten {

/// Whether the right button has just been clicked, without a drag. A long press arrives as one.
bool is_right_click();

/// Opens the menu, or a note's form, for a click on the canvas. Call just after feeding it.
void take_canvas_clicks(Ui& ui, CanvasPane& canvas);
/// For a key: the menu of what is selected.
void open_selection_menu(Ui& ui);

void show_context_menu(Ui& ui);

}  // namespace batten
