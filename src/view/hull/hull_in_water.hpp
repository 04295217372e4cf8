#pragma once

#include <optional>
#include <vector>

#include "hull/afloat/attitude.hpp"
#include "view/hull/hull_drawing.hpp"

namespace batten {

/// The water at the selected hull's draft, trim and heel, even if she does not float there.
Plane loaded_water(const Editor& editor);

/// Points whose bounds hold the selected hull in space, and its patch of water at any draft.
std::vector<Point> extent_in_water(const Editor& editor, std::vector<Point> hull);

/// The shaded hull with its lines, and a patch of water round it, in the ship's axes. The
/// station at `selected` stands out.
void draw_hull_in_water(DrawingBuilder& builder, const HullScenery& scenery, const Plane& water,
                        std::optional<int> selected);

/// The same with the water level and the hull turned, seen from the camera's direction and fitted
/// to the frame at any heel.
Drawing draw_hull_in_level_water(const HullScenery& scenery, const Plane& water,
                                 const WaterAxes& axes, const Camera& camera, const Rect& frame,
                                 const Look& look);

}  // namespace batten
