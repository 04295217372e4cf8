#pragma once

#include <optional>

#include "scene/item.hpp"

namespace batten {

/// The length in metres of "m", "mm", "in" or "ft". Nothing for any other name.
std::optional<double> metres_in(std::string_view unit);

/// What turns lengths in one unit into another. 1 if either is not given.
double conversion_factor(std::string_view from, std::string_view to);

/// The item with every length multiplied by `factor`, if it is one that a CAD file can hold.
Item scaled(const Item& item, double factor);

}  // namespace batten
