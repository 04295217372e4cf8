#include "draw/clip.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace batten {
namespace {

/// How far inside each of the four sides a place is.
std::array<double, 4> depths(const Pixel& at, const Rect& rect) {
  return {at.x() - rect.left, rect.right - at.x(), at.y() - rect.top, rect.bottom - at.y()};
}

bool turns_one_way(const std::vector<Pixel>& corners) {
  Interval turns{0, 0};
  for (size_t i = 0; i < corners.size(); ++i) {
    const Pixel in = corners[(i + 1) % corners.size()] - corners[i];
    const Pixel out = corners[(i + 2) % corners.size()] - corners[(i + 1) % corners.size()];
    const double turn = in.x() * out.y() - in.y() * out.x();
    turns = {std::min(turns.from, turn), std::max(turns.to, turn)};
  }
  return turns.from == 0 || turns.to == 0;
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

// Trapezoids, between the heights of the corners.
std::vector<std::vector<Pixel>> convex_parts(std::vector<Pixel> corners) {
  // A repeated corner would hide the turn that is made there.
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  if (corners.size() > 1 && corners.front() == corners.back()) corners.pop_back();
  if (!std::all_of(corners.begin(), corners.end(), [](const Pixel& at) { return at.allFinite(); }))
    return {};
  if (turns_one_way(corners)) return {std::move(corners)};
  std::vector<double> levels(corners.size());
  for (size_t i = 0; i < corners.size(); ++i) levels[i] = corners[i].y();
  std::sort(levels.begin(), levels.end());
  levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
  std::vector<std::vector<Pixel>> parts;
  std::vector<Interval> sides;
  for (size_t k = 1; k < levels.size(); ++k) {
    const double top = levels[k - 1];
    const double bottom = levels[k];
    sides.clear();
    for (size_t i = 0; i < corners.size(); ++i) {
      const Pixel& a = corners[i];
      const Pixel& b = corners[i + 1 < corners.size() ? i + 1 : 0];
      if ((a.y() <= top) == (b.y() <= top)) continue;
      const Interval rise{a.y(), b.y()};
      sides.push_back(
          {mix(a.x(), b.x(), rise.ratio_of(top)), mix(a.x(), b.x(), rise.ratio_of(bottom))});
    }
    std::sort(sides.begin(), sides.end(),
              [](Interval a, Interval b) { return a.from + a.to < b.from + b.to; });
    for (size_t i = 1; i < sides.size(); i += 2)
      parts.push_back({{sides[i - 1].from, top},
                       {sides[i].from, top},
                       {sides[i].to, bottom},
                       {sides[i - 1].to, bottom}});
  }
  return parts;
}

}  // namespace batten
