#pragma once

#include "app/ui.hpp"

namespace batten {

/// The selected hull's draft and G, with a fold for its trim, its heel and its mass.
void show_loading(Ui& ui);

// A field with a slider, for each of the two.

void show_draft(Ui& ui);
void show_gravity_height(Ui& ui);

}  // namespace batten
