#pragma once

#include "app/ui.hpp"

namespace batten {

/// The selected hull's draft and G, with a fold for its trim, its heel and its mass.
void show_loading(Ui& ui);

}  // namespace batten
