#pragma once

// Quick answers about long lists. A check asks these first, and looks for the culprit only if there
// is one.

#include <span>

#include "batten/point.hpp"

namespace batten {

/// Whether all are numbers within `max_magnitude`.
bool are_usable(std::span<const double> numbers);
bool are_usable(std::span<const Point> points);

/// Whether each number exceeds the one `stride` places before it by more than `least`.
bool rises_by_more_than(double least, std::span<const double> numbers, size_t stride = 1);

}  // namespace batten
