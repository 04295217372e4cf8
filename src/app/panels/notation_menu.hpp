#pragma once

#include "app/ui.hpp"

namespace batten {

/// The switches of the editor's notation under their heading, for a menu that is open.
void show_notation_choices(Ui& ui);

}  // namespace batten
