#pragma once

// The blossom's arguments over a plot against u, each in a row of its own. There are none unless
// the player shows the blossom.

#include <vector>

#include "draw/parameter_axis.hpp"
#include "view/pane.hpp"

namespace batten {

std::vector<Handle> argument_handles(const Editor& editor, const ParameterAxis& axis);

void draw_arguments(Drawing& drawing, const Editor& editor, const ParameterAxis& axis,
                    const Look& look);

/// It snaps to the knots and to the other arguments.
Drag drag_argument(Editor& editor, const ParameterAxis& axis, const Handle& handle,
                   const Pixel& from);

}  // namespace batten
