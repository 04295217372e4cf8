#pragma once

#include <array>

#include "batten/interval.hpp"
#include "batten/point.hpp"

namespace batten {

/// A few points of a line that runs along the hull, either side of one on a station.
class HullTrack {
 public:
  static constexpr int depth = 2;

  explicit HullTrack(const Point& centre) : centre_(centre) {}

  /// `side` is 0 aft and 1 forward, and the points of each come from the nearest outwards.
  void add(int side, const Point& point) { sides_[side][counts_[side]++] = point - centre_; }
  bool is_empty() const { return counts_[0] + counts_[1] == 0; }
  bool is_full(int side) const { return counts_[side] == depth; }
  /// Says that the last point of that side is where the line ends, and that it may end round.
  void end_round(int side) { is_round_[side] = true; }

  /// What the rate of change along x of `direction` · (y, z) may be, so that the line neither
  /// overshoots nor bends against its points.
  Interval slope_limits(const Eigen::Vector2d& direction) const;
  /// That rate, for the polynomial through the points, within those limits.
  double slope(const Eigen::Vector2d& direction) const;
  /// Of y and of z.
  Eigen::Vector2d slopes() const { return {slope({1, 0}), slope({0, 1})}; }

 private:
  Point centre_;
  std::array<std::array<Point, depth>, 2> sides_;
  std::array<int, 2> counts_{};
  std::array<bool, 2> is_round_{};
};

}  // namespace batten
