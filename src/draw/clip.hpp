#pragma once

#include <optional>
#include <vector>

#include "batten/interval.hpp"
#include "draw/drawing.hpp"

namespace batten {

/// The part of the segment inside `rect`, as ratios along it.
std::optional<Interval> clip_segment(const Pixel& from, const Pixel& to, const Rect& rect);

/// The part of a polygon inside `rect`. If it is in pieces, edges along the sides join them.
std::vector<Pixel> clip_polygon(std::vector<Pixel> corners, const Rect& rect);

/// Convex polygons that together cover one whose edges do not cross.
std::vector<std::vector<Pixel>> convex_parts(std::vector<Pixel> corners);

}  // namespace batten
