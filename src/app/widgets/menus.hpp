#pragma once

#include <optional>
#include <string>
#include <vector>

#include "app/widgets/widgets.hpp"

namespace batten {

/// Returns the index of the option chosen in this frame.
std::optional<int> dropdown(Ui& ui, const std::string& id, const std::string& shown,
                            const std::vector<std::string>& options, float width,
                            float height = control_height);

/// Opens a menu under the control just added if `clicked`. While it returns true, add the entries
/// and call `end_menu`.
bool begin_menu(const std::string& id, bool clicked, float width, bool align_right = false);
/// The same under any part of the window.
bool begin_menu_at(const std::string& id, bool opens, float width, const Rect& anchor,
                   bool align_right = false);
void end_menu();
void menu_rule(const Ui& ui);
void menu_heading(Ui& ui, const std::string& text);
/// Closes the menu when chosen.
bool menu_entry(Ui& ui, const std::string& id, const std::string& text,
                const std::string& aside = "", bool is_current = false);

}  // namespace batten
