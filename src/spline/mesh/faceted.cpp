#include "spline/mesh/faceted.hpp"

namespace batten {

Faceted Faceted::within(const Bounds& bounds) {
  return {.origin = bounds.centre(), .unit = bounds.diagonal() > 0 ? bounds.diagonal() : 1};
}

FaceShading::FaceShading(const MeshLevel& level, MeshScheme scheme, bool is_flat)
    : faces_(level.joins.faces()), vertex_of_corner_(faces_.corners.size()) {
  Joins::Ring ring;
  for (int point = 0; point < level.joins.point_count(); ++point) {
    level.joins.find_ring(point, ring);
    const int count = count_of(ring.corners);
    const auto is_sharp = [&](int k) { return is_flat || level.sharpness[ring.edges[k]] >= 1; };
    int first = 0;
    while (first < count && !is_sharp(first)) ++first;
    for (int turn = 0; turn < count; ++turn) {
      const int k = (first + turn) % count;
      if (turn == 0 || is_sharp(k)) point_of_vertex_.push_back(point);
      vertex_of_corner_[ring.corners[k]] = point_of_vertex_.size() - 1;
    }
  }
  std::vector<uint32_t> triangles;
  for (int face = 0; face < faces_.count(); ++face) {
    const int first = faces_.starts[face];
    for (int corner = first + 2; corner < faces_.starts[face + 1]; ++corner)
      triangles.insert(triangles.end(), {vertex_of_corner_[first], vertex_of_corner_[corner - 1],
                                         vertex_of_corner_[corner]});
  }
  triangles_ = std::make_shared<const std::vector<uint32_t>>(std::move(triangles));
  lines_ = std::make_shared<const FacetLines>(find_lines(level, scheme));
}

FacetLines FaceShading::find_lines(const MeshLevel& level, MeshScheme scheme) const {
  constexpr int most_drawn_edges = 3100;
  const Joins& joins = level.joins;
  FacetLines lines;
  for (int edge = 0; edge < joins.edge_count(); ++edge) {
    const int corner = joins.corner_of_edge(edge);
    const bool is_rim = level.sharpness[edge] >= 1;
    if (is_rim || joins.edge_count() <= most_drawn_edges)
      (is_rim ? lines.rims : lines.edges)
          .push_back({vertex_of(corner), vertex_of(joins.next(corner))});
  }
  if (scheme == MeshScheme::doo_sabin) {
    for (int face = 0; face < faces_.count(); ++face) {
      if (faces_.of(face).size() != 4)
        lines.extraordinary.push_back(vertex_of(faces_.starts[face]));
    }
    return lines;
  }
  const int regular = scheme == MeshScheme::loop ? 6 : 4;
  Joins::Ring ring;
  for (int point = 0; point < joins.point_count(); ++point) {
    joins.find_ring(point, ring);
    if (!ring.corners.empty() && !ring.is_open() && count_of(ring.corners) != regular)
      lines.extraordinary.push_back(vertex_of(ring.corners[0]));
  }
  return lines;
}

Faceted FaceShading::shaded(std::span<const Point> points, const Bounds& bounds) const {
  Faceted result = Faceted::within(bounds);
  result.lines = lines_;
  const double scale = 1 / result.unit;
  MeshStrip strip{
      .triangles = triangles_,
      .bounds = {scale * (bounds.low - result.origin), scale * (bounds.high - result.origin)}};
  std::vector<MeshVertex>& vertices = strip.vertices;
  vertices.reserve(point_of_vertex_.size());
  for (const int point : point_of_vertex_)
    vertices.push_back(
        {(scale * (points[point] - result.origin)).cast<float>(), {0, 0, 0}, {0, 0}, {0.5F, 0.5F}});

  // Each face adds its area, as a vector, to its corners. That of a quadrilateral is the product of
  // its diagonals, and a larger face is a fan of those.
  for (int face = 0; face < faces_.count(); ++face) {
    const uint32_t* const own = &vertex_of_corner_[faces_.starts[face]];
    const int count = faces_.starts[face + 1] - faces_.starts[face];
    Eigen::Vector3f area(0, 0, 0);
    for (int k = 2; k < count; k += 2) {
      const Eigen::Vector3f a = vertices[own[k]].position - vertices[own[0]].position;
      const Eigen::Vector3f b =
          vertices[own[k + 1 < count ? k + 1 : 0]].position - vertices[own[k - 1]].position;
      area += Eigen::Vector3f(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(),
                              a.x() * b.y() - a.y() * b.x());
    }
    for (int k = 0; k < count; ++k) vertices[own[k]].normal += area;
  }
  for (MeshVertex& vertex : vertices) {
    const float length = vertex.normal.norm();
    if (length > 0) vertex.normal *= 1 / length;
  }
  result.strip = std::make_shared<const MeshStrip>(std::move(strip));
  return result;
}

}  // namespace batten
