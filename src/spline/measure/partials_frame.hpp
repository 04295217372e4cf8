#pragma once

#include <array>
#include <optional>
#include <span>

#include "batten/measure.hpp"

namespace batten {

/// From S, S_u, S_v, S_uu, S_uv and S_vv. Nothing if S_u × S_v could be rounding alone, where
/// `noise` is the rounding error of S_u and of S_v.
std::optional<SurfaceFrame> frame_from_partials(std::span<const Point> partials,
                                                std::array<double, 2> noise);

}  // namespace batten
