#pragma once

#include "app/ui.hpp"

namespace batten {

// Marking a class: the column's page, and the table that goes in the canvas's place.

void show_marks_page(Ui& ui);
void show_marks_foot(Ui& ui);
void show_marks_table(Ui& ui);

}  // namespace batten
