#pragma once

#include "app/ui.hpp"

namespace batten {

/// Opens the form for a new note at this point, unless there is no canvas to put it on.
void begin_note(Ui& ui, const Point& at);
/// The same, in the upper middle of the view.
void begin_note(Ui& ui);
void edit_note(Ui& ui, int index);

void show_note_form(Ui& ui);

}  // namespace batten
