// Subdivision surfaces and Bézier triangles.

#include "io/iges/iges_writer.hpp"
#include "io/results/item_tables.hpp"
#include "output/kinds/kinds.hpp"
#include "scene/kinds/mesh_solution.hpp"
#include "spline/triangle/triangle_facets.hpp"

namespace batten {
namespace {

Point usable_normal(const Point& normal) { return normal.isZero(0) ? Point::UnitZ() : normal; }

class FacetedExport : public KindExport {
 public:
  std::vector<ResultTable> workbook(const Item& item, const TableOptions& options) const override {
    return {table(item, options)};
  }
  bool add_to(DxfWriter& /*writer*/, const Item& /*item*/, const ShapeOptions& /*options*/,
              double& /*rise*/) const override {
    return false;
  }
  bool add_to(IgesWriter& /*writer*/, const Item& /*item*/,
              const ShapeOptions& /*options*/) const override {
    return false;
  }
};

/// At its level.
class MeshExport : public FacetedExport {
 public:
  std::vector<TableContent> table_contents(const Item& /*item*/) const override {
    return {TableContent::points};
  }

  ResultTable table(const Item& item, const TableOptions& /*options*/) const override {
    return plain_points_table(mesh_solution(item).points_at(item.as<MeshDefinition>()->level), 3);
  }

  CadContents cad_contents(const Item& /*item*/) const override { return {.has_meshes = true}; }

  std::optional<TriangleMesh> mesh(const Item& item, const ShapeOptions& /*options*/,
                                   int /*segments*/) const override {
    const MeshDefinition& definition = *item.as<MeshDefinition>();
    const MeshSolution& solution = mesh_solution(item);
    const MeshLevel& level = solution.levels().at(definition.level);
    const std::vector<Point> points = solution.points_at(definition.level);
    const FaceShading shading(level, definition.scheme, false);
    const Faceted facets = shading.shaded(points, solution.control_bounds());
    TriangleMesh mesh(0);
    for (const Point& point : points) mesh.add_vertex(point);
    for (const MeshVertex& vertex : facets.strip->vertices)
      mesh.add_normal(usable_normal(vertex.normal.cast<double>()));
    const Polygons& faces = level.joins.faces();
    for (int face = 0; face < faces.count(); ++face) {
      std::vector<TriangleMesh::Corner> corners;
      for (int corner = faces.starts[face]; corner < faces.starts[face + 1]; ++corner)
        corners.push_back({faces.corners[corner], shading.vertex_of(corner)});
      mesh.add_polygon(std::move(corners));
    }
    return mesh;
  }
};

class TriangleExport : public FacetedExport {
 public:
  std::vector<TableContent> table_contents(const Item& /*item*/) const override {
    return {TableContent::samples, TableContent::points};
  }

  ResultTable table(const Item& item, const TableOptions& options) const override {
    if (options.content == TableContent::samples)
      return sample_table(item, options.sampling, options.derivatives, false);
    const TriangleDefinition& triangle = *item.as<TriangleDefinition>();
    ResultTable points{"Points", {"i", "j", "k", "x", "y", "z"}};
    for (const auto& [i, j, k] : triangle.size().powers()) {
      points.values.insert(points.values.end(), {1.0 * i, 1.0 * j, 1.0 * k});
      points.values.insert(points.values.end(), triangle.point(i, j).begin(),
                           triangle.point(i, j).end());
    }
    return points;
  }

  CadContents cad_contents(const Item& /*item*/) const override { return {.has_surfaces = true}; }

  using FacetedExport::add_to;
  bool add_to(IgesWriter& writer, const Item& item, const ShapeOptions& options) const override {
    writer.add(options.name, Surface(as_patch(*item.as<TriangleDefinition>())));
    return true;
  }

  std::optional<TriangleMesh> mesh(const Item& item, const ShapeOptions& /*options*/,
                                   int segments) const override {
    const TriangleDefinition& triangle = *item.as<TriangleDefinition>();
    const TriangleGrid grid(segments);
    TriangleMesh mesh(0);
    for (const Place& place : grid.places) {
      const std::vector<Point> partials = derivatives(triangle, place, 1);
      mesh.add_vertex(partials[0]);
      mesh.add_normal(
          usable_normal(cross(partials[1].normalized(), partials[2].normalized()).normalized()));
    }
    const auto corner = [&](size_t k) {
      const int index = static_cast<int>(grid.triangles[k]);
      return TriangleMesh::Corner{index, index};
    };
    for (size_t k = 0; k < grid.triangles.size(); k += 3)
      mesh.add_triangle({corner(k), corner(k + 1), corner(k + 2)});
    return mesh;
  }
};

}  // namespace

const KindExport& export_for(const MeshDefinition& /*kind*/) {
  static const MeshExport instance;
  return instance;
}

const KindExport& export_for(const TriangleDefinition& /*kind*/) {
  static const TriangleExport instance;
  return instance;
}

}  // namespace batten
