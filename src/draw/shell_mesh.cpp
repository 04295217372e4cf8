#include "draw/shell_mesh.hpp"

#include <Eigen/Geometry>
#include <cmath>
#include <utility>

namespace batten {
namespace {

/// Faces that meet at more than 25° have a crease between them.
constexpr float crease_cosine = 0.906F;
/// The sine of half that angle, for a face and its mirror image.
constexpr float mirrored_crease_sine = 0.216F;

/// The faces round a vertex that share a normal.
struct Fan {
  /// Of its first face.
  Eigen::Vector3f normal;
  /// Another fan of the same vertex, or -1.
  int next;
};

MeshStrip smooth_strip(const std::vector<Eigen::Vector3f>& positions,
                       const std::vector<Shell::Triangle>& triangles) {
  MeshStrip strip;
  std::vector<int> first_fan(positions.size(), -1);
  std::vector<Fan> fans;
  std::vector<uint32_t> indices;
  fans.reserve(triangles.size());
  strip.vertices.reserve(triangles.size());
  indices.reserve(3 * triangles.size());
  for (const Shell::Triangle& triangle : triangles) {
    const Eigen::Vector3f& first = positions[triangle[0]];
    // Weighting by area keeps a wide flat from taking the slope of the bilge beside it.
    const Eigen::Vector3f area =
        (positions[triangle[1]] - first).cross(positions[triangle[2]] - first);
    const float size = area.norm();
    if (!(size > 0)) continue;
    const Eigen::Vector3f normal = area / size;
    for (const int corner : triangle) {
      int fan = first_fan[corner];
      while (fan >= 0 && fans[fan].normal.dot(normal) < crease_cosine) fan = fans[fan].next;
      if (fan < 0) {
        fan = count_of(fans);
        fans.push_back({normal, std::exchange(first_fan[corner], fan)});
        strip.vertices.push_back({positions[corner], {0, 0, 0}, {0, 0}, {0.5F, 0.5F}});
      }
      strip.vertices[fan].normal += area;
      indices.push_back(fan);
    }
  }
  for (MeshVertex& vertex : strip.vertices) {
    vertex.normal.normalize();
    if (vertex.position.y() == 0 && std::abs(vertex.normal.y()) < mirrored_crease_sine)
      vertex.normal.y() = 0;
  }
  strip.triangles = std::make_shared<const std::vector<uint32_t>>(std::move(indices));
  return strip;
}

}  // namespace

ShellMesh::ShellMesh(const Shell& shell) {
  const Bounds bounds = bounds_of(shell.vertices);
  origin = bounds.centre().cwiseProduct(Point(1, 0, 1));
  if (bounds.diagonal() > 0) unit = bounds.diagonal();
  std::vector<Eigen::Vector3f> positions;
  positions.reserve(shell.vertices.size());
  for (const Point& vertex : shell.vertices)
    positions.emplace_back(((vertex - origin) * (1 / unit)).cast<float>());
  for (const std::vector<Shell::Triangle>* part : {&shell.skin, &shell.lids}) {
    if (part->empty()) continue;
    MeshStrip strip = smooth_strip(positions, *part);
    strip.bounds = {(bounds.low - origin) / unit, (bounds.high - origin) / unit};
    strips.push_back(std::make_shared<const MeshStrip>(std::move(strip)));
  }
}

}  // namespace batten
