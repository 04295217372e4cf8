#pragma once

#include "app/ui.hpp"

namespace batten {

/// The controls of the picture behind the canvas, if there is one.
void show_picture_panel(Ui& ui);

/// While the picture is being scaled: what to click next, and then the form for the distance.
void show_picture_scaling(Ui& ui);

}  // namespace batten
