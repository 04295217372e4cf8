#pragma once

#include "draw/projection.hpp"
#include "view/editor/editor.hpp"
#include "view/handle.hpp"

namespace batten {

/// Pixels of a weight handle's travel that double the weight.
inline constexpr double pixels_per_doubling = 15;

/// The arrows along which a selected point of a space curve can be moved.
inline constexpr double axis_handle_length = 64;

/// The subject's S(u, v), if it has one.
std::optional<Point> point_at_place(const Editor& editor);

/// The way that a weight's handle points from its control point: up and to the right.
Pixel weight_direction();

/// The stretch of parameter over which a fit's given derivative is drawn, as its handle's arm.
double tangent_reach(const Editor& editor);

/// The box round two or more selected points, which carries the handles that turn and scale them.
std::optional<Rect> selection_box(const Editor& editor, const Projection& projection);

/// The subject's handles that are in view. The points come last.
std::vector<Handle> canvas_handles(const Editor& editor, const Projection& projection);

}  // namespace batten
