#pragma once

#include "app/ui.hpp"

namespace batten {

/// Whichever is open: Help, or a form.
void show_dialogs(Ui& ui);

/// While it returns true, add the contents and call `finish_dialog` or `ImGui::EndPopup`.
bool begin_dialog(const char* name, bool open, float width);

/// A first row with a cross. Returns whether that, or Esc, was pressed.
bool dialog_title(Ui& ui, const std::string& title);

/// A row of choices of which one is on. Returns the one that was clicked.
std::optional<int> choice_row(Ui& ui, const std::string& id, const std::string& label,
                              const std::vector<std::string>& titles, int current);

/// Ends a dialog with Cancel and a button that runs `action`, whose error is kept in `problem` and
/// shown. Esc and Enter work them. Returns whether the dialog is done.
bool finish_dialog(Ui& ui, const std::string& title, std::string& problem,
                   const std::function<void()>& action);

}  // namespace batten
