#pragma once

#include "hull/shape.hpp"

namespace batten {

// Everything is in the ship's axes, and it is the water that turns. Heel is in degrees, and
// positive with the starboard side, y < 0, down. Pitch is in radians, and positive by the stern.

inline constexpr double radians_in_a_degree = 3.14159265358979323846 / 180;

/// The earth's axes, for a ship that is heeled about her keel and then pitched. When she is level
/// they are x, y and z.
struct WaterAxes {
  Point along;
  Point across;
  Point up;
};

WaterAxes water_axes(double heel, double pitch);

/// The x of the aft and the forward perpendicular; amidships is halfway. They are the ends of the
/// level waterline at the draft, whatever the trim and the heel. With `lpp` they are that far
/// apart: from x = 0 or about it if that suits the hull, and otherwise about the hull's middle.
Interval perpendiculars(const HullShape& shape, const Loading& loading);

/// The pitch that gives the loading's trim between perpendiculars `length` apart.
double pitch_of(const Loading& loading, double length);

/// At the loading's draft, trim and heel. The drafts are read on the centre plane.
Plane water_plane(const Loading& loading, Interval perpendiculars);

/// The loading with the draft and the trim of that water, which is at a heel of under 90°. Where a
/// jump in the waterline's length leaves no such draft, it is given an `lpp`.
Loading with_water(const HullShape& shape, Loading loading, const Plane& water);

/// The lowest deck edge among the sections that have most of the ship's breadth.
double lowest_deck(const HullShape& shape);

/// The least height of either deck edge over the water. Nothing if the hull has no such edge.
std::optional<double> freeboard(const Plating& plating, const Plane& water);

}  // namespace batten
