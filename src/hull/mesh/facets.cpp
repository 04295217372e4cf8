#include "hull/mesh/facets.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <utility>

#include "batten/detail/point_helpers.hpp"

namespace batten {

Point Facets::area_of(const Face& face) const {
  return cross(points[face[1]] - points[face[0]], points[face[2]] - points[face[0]]) / 2;
}

Point Facets::centre_of(const Face& face) const {
  return (points[face[0]] + points[face[1]] + points[face[2]]) / 3;
}

// The sides are counted out by their lower point, which leaves only a few to sort for each.
EdgeTable::EdgeTable(const Facets& facets)
    : sides_(3 * facets.faces.size()), twins_(sides_.size(), -1) {
  const auto lower = [&](int side) { return std::min(facets.start_of(side), facets.end_of(side)); };
  const auto upper = [&](int side) { return std::max(facets.start_of(side), facets.end_of(side)); };
  std::vector<int> ends(facets.points.size() + 1);
  for (int side = 0; side < count_of(sides_); ++side) ++ends[lower(side) + 1];
  std::partial_sum(ends.begin(), ends.end(), ends.begin());
  for (int side = 0; side < count_of(sides_); ++side) sides_[ends[lower(side)]++] = side;
  int first = 0;
  for (const int end : ends) {
    std::sort(sides_.begin() + first, sides_.begin() + end,
              [&](int a, int b) { return std::pair(upper(a), a) < std::pair(upper(b), b); });
    for (int k = first; k < end; ++k) {
      if (k == first || upper(sides_[k]) != upper(sides_[k - 1])) starts_.push_back(k);
    }
    first = end;
  }
  starts_.push_back(count_of(sides_));
  for (int edge = 0; edge < count(); ++edge) {
    const std::span<const int> sides = sides_on(edge);
    if (sides.size() != 2) continue;
    twins_[sides[0]] = sides[1];
    twins_[sides[1]] = sides[0];
  }
}

std::vector<int> EdgeTable::free_sides() const {
  std::vector<int> sides;
  for (int edge = 0; edge < count(); ++edge) {
    if (sides_on(edge).size() == 1) sides.push_back(sides_on(edge)[0]);
  }
  return sides;
}

Facets welded(const Facets& facets) {
  std::vector<int> order(facets.points.size());
  std::iota(order.begin(), order.end(), 0);
  std::sort(order.begin(), order.end(), [&](int a, int b) {
    const double* first = facets.points[a].data();
    const double* second = facets.points[b].data();
    return std::lexicographical_compare(first, first + 3, second, second + 3);
  });
  std::vector<int> stand_in(order.size());
  for (size_t k = 0; k < order.size(); ++k) {
    const bool repeats = k > 0 && facets.points[order[k]] == facets.points[order[k - 1]];
    stand_in[order[k]] = repeats ? stand_in[order[k - 1]] : order[k];
  }
  Facets result = facets;
  for (Facets::Face& face : result.faces) {
    for (int& corner : face) corner = stand_in[corner];
  }
  drop_unused_points(result);
  return result;
}

void drop_repeated_faces(Facets& facets) {
  std::erase_if(facets.faces, [](const Facets::Face& face) {
    return face[0] == face[1] || face[1] == face[2] || face[2] == face[0];
  });
  const EdgeTable edges(facets);
  std::vector<bool> repeats(facets.faces.size());
  // For each point, the last edge that it was seen across from.
  std::vector<int> seen_from(facets.points.size(), -1);
  for (int edge = 0; edge < edges.count(); ++edge) {
    for (const int side : edges.sides_on(edge)) {
      const int apex = facets.faces[side / 3][(side + 2) % 3];
      if (std::exchange(seen_from[apex], edge) == edge) repeats[side / 3] = true;
    }
  }
  size_t kept = 0;
  for (size_t face = 0; face < repeats.size(); ++face) {
    if (!repeats[face]) facets.faces[kept++] = facets.faces[face];
  }
  facets.faces.resize(kept);
}

void drop_unused_points(Facets& facets) {
  std::vector<int> index(facets.points.size(), -1);
  std::vector<Point> used;
  for (Facets::Face& face : facets.faces) {
    for (int& corner : face) {
      if (index[corner] < 0) {
        index[corner] = count_of(used);
        used.push_back(facets.points[corner]);
      }
      corner = index[corner];
    }
  }
  facets.points = std::move(used);
}

void keep_port_side(Facets& facets, double slack) {
  std::vector<Point>& points = facets.points;
  for (Point& point : points) {
    if (std::abs(point.y()) <= slack) point.y() = 0;
  }
  std::map<std::pair<int, int>, int> crossings;
  const auto crossing = [&](int a, int b) {
    const auto [entry, is_new] = crossings.try_emplace(std::minmax(a, b), count_of(points));
    if (is_new) {
      const Point at = mix(points[a], points[b], points[a].y() / (points[a].y() - points[b].y()));
      points.emplace_back(at.x(), 0, at.z());
    }
    return entry->second;
  };
  for (const Facets::Face& face : std::exchange(facets.faces, {})) {
    if (std::max({points[face[0]].y(), points[face[1]].y(), points[face[2]].y()}) <= 0) continue;
    std::array<int, 4> kept{};
    int count = 0;
    for (int k = 0; k < 3; ++k) {
      const int from = face[k];
      const int to = face[(k + 1) % 3];
      if (points[from].y() >= 0) kept[count++] = from;
      if (points[from].y() * points[to].y() < 0) kept[count++] = crossing(from, to);
    }
    for (int k = 2; k < count; ++k) facets.faces.push_back({kept[0], kept[k - 1], kept[k]});
  }
  drop_unused_points(facets);
}

std::vector<int> pieces_of(const EdgeTable& edges, const std::vector<bool>& joins) {
  std::vector<int> pieces(joins.size() / 3, -1);
  std::vector<int> waiting;
  int count = 0;
  for (int seed = 0; seed < count_of(pieces); ++seed) {
    if (pieces[seed] >= 0) continue;
    pieces[seed] = count++;
    waiting.push_back(seed);
    while (!waiting.empty()) {
      const int face = waiting.back();
      waiting.pop_back();
      for (int side = 3 * face; side < 3 * face + 3; ++side) {
        const int twin = edges.twin_of(side);
        if (!joins[side] || twin < 0 || pieces[twin / 3] >= 0) continue;
        pieces[twin / 3] = pieces[face];
        waiting.push_back(twin / 3);
      }
    }
  }
  return pieces;
}

}  // namespace batten
