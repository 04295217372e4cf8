#pragma once

#include <array>
#include <span>
#include <vector>

#include "batten/point.hpp"

namespace batten {

/// With more points than this, nothing that happens in every frame may visit them all.
inline constexpr int many_points = 20'000;

/// Neighbours in a list. `length` is a power of two that divides `first`, and may pass the end.
struct PointRun {
  int first = 0;
  int length = 1;

  int end() const { return first + length; }
  std::array<PointRun, 2> halves() const {
    return {{{first, length / 2}, {first + length / 2, length / 2}}};
  }
};

/// The bounds of some points, and which of them lie on each side.
struct Extremes {
  Bounds bounds;
  std::array<int, 3> lowest{};
  std::array<int, 3> highest{};
};

/// The extremes of a list of points, of its halves, of their halves, and so on.
class BoundsTree {
 public:
  /// Shorter runs are measured when they are asked for.
  static constexpr int shortest_kept = 64;

  /// `points` must outlive it.
  explicit BoundsTree(std::span<const Point> points);

  std::span<const Point> points() const { return points_; }
  PointRun whole() const { return {0, shortest_kept << (levels_.size() - 1)}; }
  /// `run` starts within the list.
  Extremes extremes(PointRun run) const;
  Bounds bounds() const { return points_.empty() ? Bounds{} : extremes(whole()).bounds; }

  /// Adds a few thousand of the points, which have the same bounds as all of them along the axes,
  /// and nearly the same in any other direction.
  void add_outermost(std::vector<Point>& points) const;

 private:
  Extremes measured(PointRun run) const;

  std::span<const Point> points_;
  /// From the shortest runs up to the whole.
  std::vector<std::vector<Extremes>> levels_;
};

}  // namespace batten
