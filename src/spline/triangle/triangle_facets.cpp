#include "spline/triangle/triangle_facets.hpp"

#include "spline/measure/partials_frame.hpp"

namespace batten {
namespace {

/// S and its first five partial derivatives. It works in `net`, and so allocates nothing.
std::array<Point, 6> second_partials(std::vector<Point>& net, TriangleSize size,
                                     const Place& place) {
  const auto [u, v, w] = barycentric_of(place);
  const auto at = [&](int i, int j) -> Point& { return net[size.index(i, j)]; };
  const double n = size.degree;
  std::array<Point, 6> partials;
  partials.fill(Point::Zero());
  for (int left = size.degree; left > 0; --left) {
    if (left == 2) {
      partials[3] = n * (n - 1) * (at(2, 0) - 2 * at(1, 0) + at(0, 0));
      partials[4] = n * (n - 1) * (at(1, 1) - at(1, 0) - at(0, 1) + at(0, 0));
      partials[5] = n * (n - 1) * (at(0, 2) - 2 * at(0, 1) + at(0, 0));
    } else if (left == 1) {
      partials[1] = n * (at(1, 0) - at(0, 0));
      partials[2] = n * (at(0, 1) - at(0, 0));
    }
    for (int i = 0; i < left; ++i) {
      for (int j = 0; i + j < left; ++j)
        at(i, j) = u * at(i + 1, j) + v * at(i, j + 1) + w * at(i, j);
    }
  }
  partials[0] = net[0];
  return partials;
}

}  // namespace

TriangleGrid::TriangleGrid(int segments) {
  const TriangleSize size{segments};
  const auto add = [&](int i, int j) { triangles.push_back(size.index(i, j)); };
  for (const auto& [i, j, k] : size.powers()) {
    places.push_back({1.0 * i / segments, 1.0 * j / segments});
    if (k == 0) continue;
    add(i, j);
    add(i + 1, j);
    add(i, j + 1);
    if (k == 1) continue;
    add(i + 1, j);
    add(i + 1, j + 1);
    add(i, j + 1);
  }
}

Faceted facets_of(const TriangleDefinition& triangle) {
  Faceted result = Faceted::within(bounds_of(triangle.points));
  result.has_curvature = true;
  std::vector<Point> scaled = triangle.points;
  for (Point& point : scaled) point = (point - result.origin) / result.unit;
  constexpr TriangleSize size{64};
  TriangleGrid grid(size.degree);
  FacetLines lines;
  for (int m = 0; m < size.degree; ++m) {
    lines.rims.push_back({size.index(0, m), size.index(0, m + 1)});
    lines.rims.push_back({size.index(m, 0), size.index(m + 1, 0)});
    lines.rims.push_back({size.index(m, size.degree - m), size.index(m + 1, size.degree - m - 1)});
  }
  result.lines = std::make_shared<const FacetLines>(std::move(lines));
  MeshStrip strip{.bounds = bounds_of(scaled)};
  std::vector<Point> net;
  for (const Place& place : grid.places) {
    net = scaled;
    const std::array<Point, 6> partials = second_partials(net, triangle.size(), place);
    const SurfaceFrame frame =
        frame_from_partials(partials, {1e-11, 1e-11}).value_or(SurfaceFrame{Point::Zero(), 0, 0});
    const auto bounded = [](double value) {
      return static_cast<float>(std::clamp(value, -1e12, 1e12));
    };
    strip.vertices.push_back({partials[0].cast<float>(),
                              frame.normal.cast<float>(),
                              {bounded(frame.gaussian_curvature), bounded(frame.mean_curvature)},
                              {bounded(place[along_u]), bounded(place[along_v])}});
  }
  strip.triangles = std::make_shared<const std::vector<uint32_t>>(std::move(grid.triangles));
  result.strip = std::make_shared<const MeshStrip>(std::move(strip));
  return result;
}

}  // namespace batten
