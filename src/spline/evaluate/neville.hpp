#pragma once

#include <span>

#include "batten/trace.hpp"

namespace batten {

/// The point at u of the polynomial through `count` of `points`, from `first` on, each at its own
/// parameter. The trace's knots are those parameters. Throws `Error` if two of them are equal.
Trace neville(std::span<const Point> points, std::span<const double> parameters, int first,
              int count, double u);

}  // namespace batten
