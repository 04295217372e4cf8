#include "spline/mesh/triangle_mesh.hpp"

#include <optional>

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "spline/mesh/mesh_samples.hpp"
#include "spline/mesh/trimmed_grid.hpp"
#include "spline/trim/trim.hpp"

namespace batten {
namespace {

std::vector<SpanParameter> parameters_of(const std::vector<MeshSample>& samples) {
  std::vector<SpanParameter> parameters;
  parameters.reserve(samples.size());
  for (const MeshSample& sample : samples) parameters.push_back({sample.span, sample.at});
  return parameters;
}

/// `points` and `normals` are those of the whole grid. Only the vertices in use are added.
void add_trimmed_grid(TriangleMesh& mesh, const Surface& surface, const TrimmedGrid& grid,
                      std::vector<Point>& points, std::vector<Point>& normals) {
  for (const auto& [row, column] : grid.rim) {
    const std::array spans{row.span, column.span};
    const std::optional<SurfaceFrame> frame = frame_on_spans(surface, spans, {row.at, column.at});
    points.push_back(derivatives_on_spans(surface, spans, {row.at, column.at}, 0)[0]);
    normals.push_back(frame ? frame->normal : Point::Zero());
  }
  std::vector<TriangleMesh::Corner> corners(points.size(), {-1, -1});
  const auto corner = [&](int k) {
    if (corners[k].vertex < 0)
      corners[k] = mesh.add_corner(points[k], normals[k].isZero(0) ? Point::UnitZ() : normals[k]);
    return corners[k];
  };
  for (const TrimmedGrid::Triangle& triangle : grid.triangles) {
    mesh.add_triangle(
        {corner(triangle.corners[0]), corner(triangle.corners[1]), corner(triangle.corners[2])});
  }
}

}  // namespace

TriangleMesh TriangleMesh::of(const Surface& surface, int segments) {
  const Bounds bounds = bounds_of(surface.definition().points);
  TriangleMesh mesh(
      std::max({1e-8 * bounds.diagonal(), 1e-12 * bounds.magnitude(), 1 / max_magnitude}));
  const std::vector<MeshSample> rows = mesh_samples(surface, along_u, segments);
  const std::vector<MeshSample> columns = mesh_samples(surface, along_v, segments);
  std::vector<Point> points(rows.size() * columns.size());
  std::vector<Point> normals(points.size());
  grid_on_spans(surface, parameters_of(rows), parameters_of(columns), points, normals);
  if (is_trimmed(surface)) {
    const std::vector<TrimPolygon> polygons =
        trim_polygons(surface.definition().trim, domain_box(surface), segments);
    add_trimmed_grid(mesh, surface, trimmed_grid(surface, {rows, columns}, polygons), points,
                     normals);
    return mesh;
  }
  std::vector<Corner> before;
  size_t k = 0;
  for (const MeshSample& row : rows) {
    std::vector<Corner> corners;
    for (const MeshSample& column : columns) {
      corners.push_back(
          mesh.add_corner(points[k], normals[k].isZero(0) ? Point::UnitZ() : normals[k]));
      ++k;
      if (!row.joins_last || !column.joins_last) continue;
      const size_t j = corners.size() - 1;
      mesh.add_triangle({before[j - 1], corners[j - 1], corners[j]});
      mesh.add_triangle({before[j - 1], corners[j], before[j]});
    }
    before = std::move(corners);
  }
  return mesh;
}

TriangleMesh::Corner TriangleMesh::add_corner(const Point& point, const Point& normal) {
  // The odd offset keeps round coordinates off the cells' walls, where rounding would part them.
  const Point cell = (point.array() / weld_ + 0.38197).floor();
  const auto [entry, is_new] =
      cells_.try_emplace({cell.x(), cell.y(), cell.z()}, count_of(vertices_));
  if (is_new) vertices_.push_back(point);
  normals_.push_back(normal);
  return {entry->second, count_of(normals_) - 1};
}

void TriangleMesh::add_triangle(const std::array<Corner, 3>& corners) {
  const auto& [a, b, c] = corners;
  const bool repeats_vertex = a.vertex == b.vertex || b.vertex == c.vertex || c.vertex == a.vertex;
  if (!repeats_vertex) triangles_.push_back(corners);
}

void TriangleMesh::add_polygon(std::vector<Corner> corners) {
  for (size_t k = 2; k < corners.size(); ++k)
    add_triangle({corners[0], corners[k - 1], corners[k]});
  polygons_.push_back(std::move(corners));
}

}  // namespace batten
