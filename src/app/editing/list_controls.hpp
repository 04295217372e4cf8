#pragma once

#include "app/editing/list_rows.hpp"
#include "app/ui.hpp"

namespace batten {

// The controls of the scene list that keep nothing from frame to frame.

/// Its title, and the buttons that act on the selected items.
void show_list_heading(Ui& ui);
void open_item_menu(Ui& ui, const Pixel& at);

/// The eye and the padlock, at the right of a row's `box`. Each shows while it is on, or
/// `is_offered`. Returns where the room for the name ends.
double show_row_switches(Ui& ui, const ListRow& row, const Rect& box, bool is_offered);
/// It can be typed in while the row is all that is selected.
void show_row_name(Ui& ui, const ListRow& row, const Rect& box, bool is_selected);

}  // namespace batten
