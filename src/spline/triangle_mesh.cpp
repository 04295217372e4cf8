#include "spline/triangle_mesh.hpp"

#include "spline/mesh_samples.hpp"
#include "spline/surface_derivatives.hpp"
#include "spline/surface_frame.hpp"

namespace batten {

TriangleMesh TriangleMesh::of(const Surface& surface, int segments) {
  const Bounds bounds = bounds_of(surface.definition().points);
  TriangleMesh mesh(
      std::max({1e-8 * bounds.diagonal(), 1e-12 * bounds.magnitude(), 1 / max_magnitude}));
  const std::vector<MeshSample> columns = mesh_samples(surface, along_v, segments);
  std::vector<Corner> before;
  for (const MeshSample& row : mesh_samples(surface, along_u, segments)) {
    std::vector<Corner> corners;
    for (const MeshSample& column : columns) {
      const std::array spans{row.span, column.span};
      const std::optional<SurfaceFrame> frame = frame_on_spans(surface, spans, {row.at, column.at});
      corners.push_back(
          mesh.add_corner(derivatives_on_spans(surface, spans, {row.at, column.at}, 0)[0],
                          frame ? frame->normal : Point::UnitZ()));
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
  if (corners[0].vertex != corners[1].vertex && corners[1].vertex != corners[2].vertex &&
      corners[2].vertex != corners[0].vertex)
    triangles_.push_back(corners);
}

}  // namespace batten
