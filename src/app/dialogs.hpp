#pragma once

#include "app/ui.hpp"

namespace batten {

/// Help, and the question about a table that can be read in more than one way.
void show_dialogs(Ui& ui);

}  // namespace batten
