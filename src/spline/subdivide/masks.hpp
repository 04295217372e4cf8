#pragma once

#include <span>
#include <vector>

#include "batten/curve.hpp"

namespace batten {

/// One old point's part in a new one.
struct MaskShare {
  int point;
  double share;
};

/// A rule of subdivision, written out: each new point as a weighted mean of old ones. It depends on
/// how the points are joined and not on where they are, so a drag only applies it again.
class Masks {
 public:
  int count() const { return count_of(starts_) - 1; }
  size_t share_count() const { return shares_.size(); }
  std::span<const MaskShare> of(int point) const {
    return std::span(shares_).subspan(starts_[point], starts_[point + 1] - starts_[point]);
  }
  std::vector<Point> applied_to(std::span<const Point> old) const;

  /// Adds to the share of an old point in the mask that is being written.
  void add(int point, double share);
  /// Ends that mask, and begins the next.
  void close();

 private:
  std::vector<int> starts_{0};
  std::vector<MaskShare> shares_;
  /// While they are written: for each old point, its last place in `shares_`.
  std::vector<int> places_;
};

}  // namespace batten
