#pragma once

#include "app/ui.hpp"

namespace batten {

/// The selected curve's degree, knots and table of points. The table scrolls rather than take the
/// last `height_to_leave` of the panel.
void show_curve_inspector(Ui& ui, float height_to_leave);

}  // namespace batten
