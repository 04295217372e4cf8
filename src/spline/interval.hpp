#pragma once

#include <algorithm>

namespace batten {

/// The closed interval [from, to].
struct Interval {
  double from = 0;
  double to = 1;

  double length() const { return to - from; }
  bool contains(double value) const { return value >= from && value <= to; }
  double clamp(double value) const { return std::clamp(value, from, to); }
  /// The value at `ratio` of the way along. Never outside the interval, and exact at its ends.
  double at(double ratio) const { return ratio >= 1 ? to : clamp(from + ratio * length()); }
  double ratio_of(double value) const { return (value - from) / length(); }

  bool operator==(const Interval&) const = default;
};

}  // namespace batten
