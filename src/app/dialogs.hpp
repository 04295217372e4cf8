#pragma once

#include "app/ui.hpp"

namespace batten {

/// Help, and the question about a table that can be read in more than one way.
void show_dialogs(Ui& ui);

/// While it returns true, add the contents and call `ImGui::EndPopup`.
bool begin_dialog(const char* name, bool open, float width);

/// Cancel and `action` along the foot of a dialog: false or true once one is chosen. Esc and Enter
/// choose too, unless a field had the keyboard when the frame began.
std::optional<bool> dialog_buttons(Ui& ui, const std::string& action, bool was_typing,
                                   bool enabled = true);

}  // namespace batten
