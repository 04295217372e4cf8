#include "hull/mesh/rims.hpp"

#include <cstdlib>
#include <utility>

#include "batten/detail/point_helpers.hpp"

namespace batten {

// An edge is counted with its direction, so the rims close even where three faces share one.
std::vector<Rim> rims_of(const Facets& side) {
  const EdgeTable table(side);
  std::vector<std::array<int, 2>> edges;
  for (int edge = 0; edge < table.count(); ++edge) {
    const int first = table.sides_on(edge)[0];
    if (side.is_on_centre_plane(first)) continue;
    const int from = side.start_of(first);
    const int to = side.end_of(first);
    int excess = 0;
    for (const int one : table.sides_on(edge)) excess += side.start_of(one) == from ? 1 : -1;
    edges.insert(edges.end(), std::abs(excess),
                 excess > 0 ? std::array{to, from} : std::array{from, to});
  }
  std::vector<bool> stops;
  stops.reserve(side.points.size());
  for (const Point& point : side.points) stops.push_back(point.y() == 0);
  return chained_edges(edges, stops);
}

std::vector<Rim> chained_edges(const std::vector<std::array<int, 2>>& edges,
                               const std::vector<bool>& stops) {
  // Each point has a list of the edges that still leave it.
  std::vector<int> first_edge(stops.size(), -1);
  std::vector<int> next_edge(edges.size());
  std::vector<bool> is_reached(stops.size());
  for (int k = 0; k < count_of(edges); ++k) {
    next_edge[k] = std::exchange(first_edge[edges[k][0]], k);
    is_reached[edges[k][1]] = true;
  }
  std::vector<Rim> lines;
  std::vector<int> place(stops.size(), -1);
  const auto follow = [&](int start) {
    Rim line{start};
    place[start] = 0;
    while (first_edge[line.back()] >= 0 && (line.size() == 1 || !stops[line.back()])) {
      const int edge = first_edge[line.back()];
      first_edge[line.back()] = next_edge[edge];
      const int to = edges[edge][1];
      if (place[to] < 0) {
        place[to] = count_of(line);
        line.push_back(to);
        continue;
      }
      lines.emplace_back(line.begin() + place[to], line.end()).push_back(to);
      for (; line.back() != to; line.pop_back()) place[line.back()] = -1;
    }
    for (const int point : line) place[point] = -1;
    if (line.size() > 1) lines.push_back(std::move(line));
  };
  for (const bool only_from_ends : {true, false}) {
    for (const auto& [from, to] : edges) {
      if (only_from_ends && is_reached[from] && !stops[from]) continue;
      while (first_edge[from] >= 0) follow(from);
    }
  }
  return lines;
}

Point area_within(const Facets& facets, const Rim& rim) {
  Point area = Point::Zero();
  for (size_t k = 2; k < rim.size(); ++k) area += facets.area_of({rim[0], rim[k - 1], rim[k]});
  return area;
}

}  // namespace batten
