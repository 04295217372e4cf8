#pragma once

#include <span>

namespace batten {

/// Of one or more. Rounding never takes the mean of equal ones across a knot.
double mean_of_arguments(std::span<const double> arguments);

}  // namespace batten
