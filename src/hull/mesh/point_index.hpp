#pragma once

#include <cstdint>
#include <vector>

#include "hull/mesh/facets.hpp"

namespace batten {

/// A k-d tree, which finds the points in a box.
class PointIndex {
 public:
  explicit PointIndex(std::vector<Point> points);

  /// The points' indices, in an order that keeps neighbours together.
  const std::vector<int>& order() const { return order_; }
  /// The indices of those in the box, valid until the next call. Throws `Error` once the searches
  /// have taken far longer than any hull's do.
  const std::vector<int>& find(const Bounds& box);

 private:
  void split(int first, int end);
  void search(int first, int end, const Bounds& box);

  std::vector<Point> points_;
  std::vector<int> order_;
  /// For the middle of each range of `order_`, the axis along which it parts the range.
  std::vector<uint8_t> axes_;
  std::vector<int> found_;
  int64_t visits_ = 0;
};

/// For each point, the y of every face on the line across the ship through it, ascending. Faces
/// within `slack` of one another count once.
std::vector<std::vector<double>> crossings_abeam(const Facets& facets, std::vector<Point> points,
                                                 double slack);

}  // namespace batten
