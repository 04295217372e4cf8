#pragma once

#include "draw/drawing_builder.hpp"
#include "view/editor/editor.hpp"

namespace batten {

// The selected hull's water and centres, in the views of its lines. These keep the ship's axes, so
// it is the water that slopes. The body plan is seen from ahead, and has the water amidships; the
// profile has it on the centre plane.

/// In the body, the half-breadth or the profile view.
void draw_plan_water(DrawingBuilder& builder, const Editor& editor, HullView view);

/// B, M and G, in the body, the profile or the solid view.
void draw_centres(DrawingBuilder& builder, const Editor& editor, HullView view);

}  // namespace batten
