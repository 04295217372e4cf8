#include "hull/segment_chain.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

uint64_t chain_key(const SegmentChain::Edge& edge) {
  return static_cast<uint64_t>(std::min(edge[0], edge[1])) << 32U |
         static_cast<uint64_t>(std::max(edge[0], edge[1]));
}

}  // namespace

void SegmentChain::add(const Edge& from_edge, const Edge& to_edge, const Point& from,
                       const Point& to) {
  by_edge_.emplace_back(chain_key(from_edge), count_of(segments_));
  segments_.push_back({chain_key(to_edge), from, to});
}

Polylines SegmentChain::lines() {
  std::sort(by_edge_.begin(), by_edge_.end());
  for (Segment& segment : segments_) {
    const auto found =
        std::lower_bound(by_edge_.begin(), by_edge_.end(), std::pair(segment.to_edge, 0));
    if (found == by_edge_.end() || found->first != segment.to_edge) continue;
    segment.next = &segments_[found->second];
    segment.next->is_reached = true;
  }
  Polylines result;
  // Open lines first, so that what is left is closed.
  for (const bool is_closed : {false, true}) {
    for (Segment& start : segments_) {
      if (start.is_used || start.is_reached != is_closed) continue;
      result.push_back({start.from});
      for (Segment* at = &start; at && !at->is_used; at = at->next) {
        at->is_used = true;
        result.back().push_back(at->to);
      }
    }
  }
  return result;
}

}  // namespace batten
