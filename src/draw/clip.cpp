#include "draw/clip.hpp"

#include <array>

namespace batten {
namespace {

/// How far inside each of the four sides a place is.
std::array<double, 4> depths(const Pixel& at, const Rect& rect) {
  return {at.x() - rect.left, rect.right - at.x(), at.y() - rect.top, rect.bottom - at.y()};
}

}  // namespace

// Liang and Barsky.
std::optional<Interval> clip_segment(const Pixel& from, const Pixel& to, const Rect& rect) {
  if (rect.contains(from) && rect.contains(to)) return Interval{0, 1};
  if (!from.allFinite() || !to.allFinite()) return std::nullopt;
  const std::array<double, 4> start = depths(from, rect);
  const std::array<double, 4> end = depths(to, rect);
  Interval inside{0, 1};
  for (size_t side = 0; side < 4; ++side) {
    if (start[side] < 0 && end[side] < 0) return std::nullopt;
    if (start[side] < 0)
      inside.from = std::max(inside.from, start[side] / (start[side] - end[side]));
    if (end[side] < 0) inside.to = std::min(inside.to, start[side] / (start[side] - end[side]));
  }
  if (inside.from > inside.to) return std::nullopt;
  return inside;
}

// Sutherland and Hodgman.
std::vector<Pixel> clip_polygon(std::vector<Pixel> corners, const Rect& rect) {
  if (std::all_of(corners.begin(), corners.end(),
                  [&](const Pixel& at) { return rect.contains(at); }))
    return corners;
  for (size_t side = 0; side < 4; ++side) {
    std::vector<Pixel> kept;
    for (size_t i = 0; i < corners.size(); ++i) {
      const Pixel& next = corners[(i + 1) % corners.size()];
      const double start = depths(corners[i], rect)[side];
      const double end = depths(next, rect)[side];
      if (start >= 0) kept.push_back(corners[i]);
      if ((start >= 0) != (end >= 0)) kept.push_back(mix(corners[i], next, start / (start - end)));
    }
    corners = std::move(kept);
  }
  return corners;
}

}  // namespace batten
