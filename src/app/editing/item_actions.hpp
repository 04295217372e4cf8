#pragma once

#include "app/ui.hpp"

namespace batten {

/// Something to do, for a menu, a button and a key alike.
struct Action {
  std::string id;
  std::string title;
  std::function<void()> run;
  /// Its shortcut.
  std::string keys;
};

/// Runs it, and shows its error if it throws one.
inline void perform(Ui& ui, const Action& action) { ui.attempt(action.run); }

bool has_locked_selected(const Editor& editor);

// Each gives those that suit the selected items. The scene is not empty.

/// Reverse and Join.
std::vector<Action> shape_actions(Ui& ui);
std::vector<Action> mirror_actions(Ui& ui);
/// Hiding, locking and grouping.
std::vector<Action> marking_actions(Ui& ui);

/// A row of swatches for the selected items. Returns whether one was pressed.
bool show_colour_choices(Ui& ui);

/// The selected points or, with none, the selected items.
void copy_selection(Ui& ui);
void cut_selection(Ui& ui);
/// Every point of the selected items, for a spreadsheet.
void copy_items_as_table(Ui& ui);

}  // namespace batten
