#pragma once

#include "draw/sketch.hpp"

namespace batten {

/// Numbered grid lines in a view along an axis; a floor at z = 0 in any other. `with_axes` adds a
/// small tripod that says which way x, y and z point.
void draw_grid(Sketch& sketch, bool with_axes);

}  // namespace batten
