#include "hull/mesh/seams.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/point_index.hpp"

namespace batten {
namespace {

/// The free edges of some facets, and what one round of sewing does to them.
class Sewing {
 public:
  explicit Sewing(Facets& facets);

  /// Returns whether anything was within reach. The facets have then changed, and this is spent.
  bool sew(double reach);

 private:
  /// The free side that is nearest to a point, and the point to merge with if it is at an end.
  struct Match {
    double distance = std::numeric_limits<double>::infinity();
    int side = -1;
    double ratio = 0;
    int end = -1;
  };
  struct Split {
    int side;
    double ratio;
    int point;
  };

  /// Whether the rim leads from one to the other nearly as directly as a straight line does.
  bool are_neighbours(int from, int to) const;
  std::vector<Match> matches(double reach) const;
  void split_sides(std::vector<Split> splits);

  Facets& facets_;
  std::vector<int> sides_;
  /// The points of those sides.
  std::vector<int> rim_;
  /// For each point, the first two that free sides join it to.
  std::vector<std::array<int, 2>> links_;
};

Sewing::Sewing(Facets& facets)
    : facets_(facets),
      sides_(EdgeTable(facets).free_sides()),
      links_(facets.points.size(), {-1, -1}) {
  const auto link = [&](int from, int to) {
    if (links_[from][0] < 0) rim_.push_back(from);
    links_[from][links_[from][0] < 0 ? 0 : 1] = to;
  };
  for (const int side : sides_) {
    link(facets.start_of(side), facets.end_of(side));
    link(facets.end_of(side), facets.start_of(side));
  }
}

bool Sewing::are_neighbours(int from, int to) const {
  constexpr int most_steps = 50;
  const std::vector<Point>& points = facets_.points;
  for (const int first : links_[from]) {
    double left = 1.5 * (points[to] - points[from]).norm();
    int last = from;
    int at = first;
    for (int step = 0; at >= 0 && step < most_steps; ++step) {
      left -= (points[at] - points[last]).norm();
      if (left < 0) break;
      if (at == to) return true;
      last = std::exchange(at, links_[at][links_[at][0] == last ? 1 : 0]);
    }
  }
  return false;
}

std::vector<Sewing::Match> Sewing::matches(double reach) const {
  const std::vector<Point>& points = facets_.points;
  std::vector<Point> places;
  places.reserve(rim_.size());
  for (const int point : rim_) places.push_back(points[point]);
  PointIndex index(places);
  std::vector<Match> best(rim_.size());
  for (const int side : sides_) {
    const int from = facets_.start_of(side);
    const int to = facets_.end_of(side);
    const Bounds box{points[from].cwiseMin(points[to]).array() - reach,
                     points[from].cwiseMax(points[to]).array() + reach};
    for (const int k : index.find(box)) {
      if (rim_[k] == from || rim_[k] == to) continue;
      const double ratio = nearest_ratio(points[from], points[to], places[k]);
      const double distance = (mix(points[from], points[to], ratio) - places[k]).norm();
      if (distance > reach || distance >= best[k].distance) continue;
      const int end = ratio < 0.5 ? from : to;
      const bool is_at_end = (points[end] - places[k]).norm() <= 1.5 * distance + 1e-3 * reach;
      if (is_at_end && distance > 1e-3 * reach && are_neighbours(rim_[k], end)) continue;
      best[k] = {distance, side, ratio, is_at_end ? end : -1};
    }
  }
  return best;
}

// Each split cuts the first part off a side. The face keeps the rest, and so the side after; the
// side before goes with the first part.
void Sewing::split_sides(std::vector<Split> splits) {
  std::sort(splits.begin(), splits.end(), [](const Split& a, const Split& b) {
    return std::tie(a.side, a.ratio, a.point) < std::tie(b.side, b.ratio, b.point);
  });
  std::vector<Facets::Face>& faces = facets_.faces;
  // For each of the present face's sides, the face that has the rest of it.
  std::array<int, 3> holders{};
  for (size_t i = 0; i < splits.size(); ++i) {
    const int face = splits[i].side / 3;
    const int k = splits[i].side % 3;
    if (i == 0 || splits[i - 1].side / 3 != face) holders.fill(face);
    Facets::Face first_part = faces[holders[k]];
    first_part[(k + 1) % 3] = faces[holders[k]][k] = splits[i].point;
    if (holders[(k + 2) % 3] == holders[k]) holders[(k + 2) % 3] = count_of(faces);
    faces.push_back(first_part);
  }
}

bool Sewing::sew(double reach) {
  const std::vector<Match> found = matches(reach);
  std::vector<int> stand_in(facets_.points.size());
  std::iota(stand_in.begin(), stand_in.end(), 0);
  const auto root = [&](int point) {
    while (stand_in[point] != point) point = stand_in[point] = stand_in[stand_in[point]];
    return point;
  };
  std::vector<Split> splits;
  bool has_merged = false;
  for (size_t k = 0; k < found.size(); ++k) {
    if (found[k].side < 0) continue;
    if (found[k].end < 0) {
      splits.push_back({found[k].side, found[k].ratio, rim_[k]});
      continue;
    }
    const int own = root(rim_[k]);
    const int other = root(found[k].end);
    // A chain of merges must not carry a point away.
    if ((facets_.points[own] - facets_.points[other]).norm() > 2 * reach) continue;
    stand_in[own] = other;
    has_merged = true;
  }
  if (!has_merged && splits.empty()) return false;
  split_sides(std::move(splits));
  for (Facets::Face& face : facets_.faces) {
    for (int& corner : face) corner = root(corner);
  }
  drop_repeated_faces(facets_);
  return true;
}

}  // namespace

void close_seams(Facets& facets) {
  constexpr std::array shares{1e-3, 1e-3, 1e-3, 0.01, 0.01, 0.06, 0.06, 0.25, 0.25, 1.0, 1.0, 1.0};
  const double widest = widest_seam(bounds_of(facets.points));
  for (size_t round = 0; round < shares.size();) {
    Sewing sewing(facets);
    bool has_changed = false;
    while (round < shares.size() && !has_changed)
      has_changed = sewing.sew(shares[round++] * widest);
  }
}

}  // namespace batten
