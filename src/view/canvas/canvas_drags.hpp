#pragma once

#include "batten/measure.hpp"
#include "draw/projection.hpp"
#include "view/pane.hpp"

namespace batten {

/// Where a point put down at `point` ends up: on the grid when snapping, and otherwise with no more
/// digits than a pixel can tell. A coordinate that points at the camera is left as it is.
Point settled(const Point& point, const Projection& projection, bool snap_to_grid);

/// The move that shows as `travel`: along `axis` if there is one, within its plane for a plane
/// curve, and otherwise parallel to the screen.
Point shift_for(const Projection& projection, const Pixel& travel, int dimension,
                std::optional<int> axis = {});

/// The drag of one of `canvas_handles`, pressed at `from`. It keeps `snapped` at the other point
/// that it has snapped to, if any.
Drag drag_handle(Editor& editor, const Projection& projection, const Handle& handle,
                 const Pixel& from, std::optional<Point>& snapped);

/// Takes hold of the subject's curve where it is nearest to `from`, and moves that point of it. An
/// end that meets another curve stays there.
Drag pull_curve(Editor& editor, const Projection& projection, const Pixel& from);

/// How far a drag of `travel` moves the selected items: by whole squares of the grid when snapping.
Point shift_of_items(const Editor& editor, const Projection& projection, const Pixel& travel);

/// `travel`, or with Shift only its larger part, level or upright.
Pixel constrained(Pixel travel, bool shift);

/// The place on `curve` that looks nearest to `at`, with its distance in pixels.
Nearest nearest_on_screen(const Curve& curve, const Projection& projection, const Pixel& at);

/// The point under `at`: as deep as `beside` in space, and level with it for a plane item.
Point point_under(const Projection& projection, const Pixel& at, const Point& beside,
                  int dimension);

}  // namespace batten
