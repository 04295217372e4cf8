#pragma once

#include "app/ui.hpp"

namespace batten {

// The column's pages on a set as a whole, and what goes beside them in the canvas's place.

void show_set_form(Ui& ui);
void show_set_form_foot(Ui& ui);

void show_front_page(Ui& ui);
void show_hand_in_page(Ui& ui);

/// Every problem's statement, with its marks so far. A press on a title turns to its page.
void show_problem_list(Ui& ui);

}  // namespace batten
