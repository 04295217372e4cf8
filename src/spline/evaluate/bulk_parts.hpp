#pragma once

#include <type_traits>

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {

// What the fast paths for curves and for grids share.

/// As a constant, it lets the compiler unroll their loops.
inline constexpr std::integral_constant<int, 3> cubic_degree;

inline void check_room(size_t needed, size_t given) {
  if (needed != given)
    throw Error(Fault::point_count,
                tr("{} points need room for as many; there is room for {}", needed, given));
}

}  // namespace batten
