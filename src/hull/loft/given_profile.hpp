#pragma once

#include "hull/loft/strips.hpp"

namespace batten {

/// The endings from the hull's last frame on a side (0 aft, 1 forward) to a profile (x, z). None if
/// that does not reach past it. They refer to the frame.
std::vector<Strip> strips_to_profile(const HullFrame& frame, const std::vector<Point>& profile,
                                     int side);

}  // namespace batten
