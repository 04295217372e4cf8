#include "output/figures/outlines.hpp"

#include <map>

#include "batten/detail/point_helpers.hpp"

namespace batten {

// Douglas and Peucker's method: keep the point that is furthest from the chord, and treat each side
// of it in the same way.
std::vector<Pixel> thinned(std::span<const Pixel> points, double tolerance) {
  if (points.empty()) return {};
  std::vector<Pixel> kept{points[0]};
  size_t from = 0;
  // On a scribble the time grows as the square of a run's length, so runs are kept short.
  constexpr size_t longest_run = 256;
  std::vector<size_t> ends{points.size() - 1};
  while (ends.back() > longest_run) ends.push_back(ends.back() - longest_run);
  while (!ends.empty()) {
    const size_t to = ends.back();
    size_t furthest = to;
    double most = tolerance;
    for (size_t i = from + 1; i < to; ++i) {
      const double ratio = nearest_ratio(points[from], points[to], points[i]);
      const double distance = (points[i] - mix(points[from], points[to], ratio)).norm();
      if (distance <= most) continue;
      most = distance;
      furthest = i;
    }
    if (furthest != to) {
      ends.push_back(furthest);
      continue;
    }
    kept.push_back(points[to]);
    from = to;
    ends.pop_back();
  }
  return kept;
}

std::vector<std::vector<Pixel>> outlines_of(const Image& image) {
  const auto is_covered = [&](int x, int y) {
    return image.contains(x, y) && image.at(x, y).alpha > 0;
  };
  // Each runs clockwise round its pixel, so as many leave a corner as reach it.
  using Corner = std::pair<int, int>;
  std::multimap<Corner, Corner> edges;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      if (!is_covered(x, y)) continue;
      if (!is_covered(x, y - 1)) edges.insert({{x, y}, {x + 1, y}});
      if (!is_covered(x + 1, y)) edges.insert({{x + 1, y}, {x + 1, y + 1}});
      if (!is_covered(x, y + 1)) edges.insert({{x + 1, y + 1}, {x, y + 1}});
      if (!is_covered(x - 1, y)) edges.insert({{x, y + 1}, {x, y}});
    }
  }
  const Pixel origin(image.frame().left, image.frame().top);
  std::vector<std::vector<Pixel>> outlines;
  while (!edges.empty()) {
    std::vector<Pixel> outline;
    for (auto edge = edges.begin(); edge != edges.end();) {
      const Corner next = edge->second;
      outline.emplace_back(origin + Pixel(next.first, next.second) / image.ratio());
      edges.erase(edge);
      edge = edges.find(next);
    }
    outlines.push_back(thinned(outline, 1.2 / image.ratio()));
  }
  return outlines;
}

std::vector<Pixel> corners_of(const Marker& marker, double radius) {
  std::vector<Pixel> corners = marker.style.shape == Shape::diamond
                                   ? std::vector<Pixel>{{0, -1}, {1, 0}, {0, 1}, {-1, 0}}
                                   : std::vector<Pixel>{{0, -0.9}, {0.93, 1}, {-0.93, 1}};
  for (Pixel& corner : corners) corner = marker.centre + radius * corner;
  return corners;
}

}  // namespace batten
