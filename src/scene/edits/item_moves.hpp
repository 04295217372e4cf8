#pragma once

#include <span>

#include "scene/item.hpp"

namespace batten {

// Moves of a whole item. Each throws `Error` if the result would be illegal.

/// Round the points that the user gave. Empty if none has any.
Bounds bounds_of_items(std::span<const Item> items);

/// A plane item stays in its plane, and one with no points stays where it is.
Item moved(const Item& item, const Point& shift);

/// Reflected in the plane where coordinate `axis` is `at`. It has control points.
Item mirrored(const Item& item, int axis, double at);

}  // namespace batten
