#pragma once

#include <cstdint>

#include "hull/shell.hpp"

namespace batten {

/// Joins segments, each from one edge of a mesh to another, into lines.
class SegmentChain {
 public:
  /// Its two vertices, in either order.
  using Edge = std::array<int, 2>;

  void add(const Edge& from_edge, const Edge& to_edge, const Point& from, const Point& to);
  /// A closed one ends with its first point again. Call it once.
  Polylines lines();

 private:
  struct Segment {
    uint64_t to_edge;
    Point from;
    Point to;
    Segment* next = nullptr;
    bool is_reached = false;
    bool is_used = false;
  };

  std::vector<Segment> segments_;
  /// The edge that each starts from, with its index.
  std::vector<std::pair<uint64_t, int>> by_edge_;
};

}  // namespace batten
