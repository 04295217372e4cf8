#pragma once

#include "draw/drawing_builder.hpp"
#include "scene/kinds/hull_solution.hpp"

namespace batten {

/// Each leak's outline in red, over whatever is in front of it. One too small to see is ringed.
void draw_leaks(DrawingBuilder& builder, const HullSolution& solved, HullView view);

}  // namespace batten
