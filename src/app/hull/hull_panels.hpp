#pragma once

#include "app/kind_panels.hpp"

namespace batten {

/// A hull's hydrostatics, with the textbook's beside them, and the choice among its views.
const OwnPanels& hull_own_panels();

/// That choice alone, as a menu.
void show_hull_view_row(Ui& ui);

}  // namespace batten
