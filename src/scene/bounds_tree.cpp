#include "scene/bounds_tree.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

Extremes outermost_of(Extremes one, const Extremes& other) {
  for (int axis = 0; axis < 3; ++axis) {
    if (other.bounds.low[axis] < one.bounds.low[axis]) one.lowest[axis] = other.lowest[axis];
    if (other.bounds.high[axis] > one.bounds.high[axis]) one.highest[axis] = other.highest[axis];
  }
  one.bounds.extend(other.bounds);
  return one;
}

}  // namespace

BoundsTree::BoundsTree(std::span<const Point> points) : points_(points), levels_(1) {
  levels_[0].reserve(points.size() / shortest_kept + 1);
  for (int first = 0; first < count_of(points); first += shortest_kept)
    levels_[0].push_back(measured({first, shortest_kept}));
  while (levels_.back().size() > 1) {
    const std::vector<Extremes>& below = levels_.back();
    std::vector<Extremes> level;
    level.reserve(below.size() / 2 + 1);
    for (size_t i = 0; i < below.size(); i += 2)
      level.push_back(i + 1 < below.size() ? outermost_of(below[i], below[i + 1]) : below[i]);
    levels_.push_back(std::move(level));
  }
}

Extremes BoundsTree::measured(PointRun run) const {
  Extremes result;
  const int end = std::min(run.end(), count_of(points_));
  for (int axis = 0; axis < 3; ++axis) {
    int lowest = run.first;
    int highest = run.first;
    double low = points_[run.first][axis];
    double high = low;
    for (int i = run.first + 1; i < end; ++i) {
      const double value = points_[i][axis];
      lowest = value < low ? i : lowest;
      low = value < low ? value : low;
      highest = value > high ? i : highest;
      high = value > high ? value : high;
    }
    result.lowest[axis] = lowest;
    result.highest[axis] = highest;
    result.bounds.low[axis] = low;
    result.bounds.high[axis] = high;
  }
  return result;
}

Extremes BoundsTree::extremes(PointRun run) const {
  if (run.length < shortest_kept) return measured(run);
  size_t level = 0;
  while (shortest_kept << level < run.length) ++level;
  return levels_[level][run.first / run.length];
}

void BoundsTree::add_outermost(std::vector<Point>& points) const {
  constexpr size_t most_runs = 1024;
  const auto level =
      std::find_if(levels_.begin(), levels_.end(),
                   [](const std::vector<Extremes>& runs) { return runs.size() <= most_runs; });
  for (const Extremes& run : *level) {
    for (int axis = 0; axis < 3; ++axis) {
      points.push_back(points_[run.lowest[axis]]);
      points.push_back(points_[run.highest[axis]]);
    }
  }
}

}  // namespace batten
