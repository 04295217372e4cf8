#pragma once

#include <map>

#include "batten/surface.hpp"

namespace batten {

/// Triangles for other programs: in doubles, and sharing their corners, so that a closed surface
/// gives a closed mesh.
class TriangleMesh {
 public:
  struct Corner {
    int vertex;
    int normal;
  };

  /// Points nearer than about `weld` are one vertex.
  explicit TriangleMesh(double weld) : weld_(weld) {}
  /// With about `segments` along each direction.
  static TriangleMesh of(const Surface& surface, int segments);

  Corner add_corner(const Point& point, const Point& normal);
  // For a mesh that knows which of its corners are one, and needs no welding.
  void add_vertex(const Point& point) { vertices_.push_back(point); }
  void add_normal(const Point& normal) { normals_.push_back(normal); }
  /// Anticlockwise about the normal. One with a repeated vertex is left out.
  void add_triangle(const std::array<Corner, 3>& corners);

  /// The same for any number of corners, which is kept whole in `polygons` too.
  void add_polygon(std::vector<Corner> corners);

  /// Empty, or the same faces as `triangles`.
  const std::vector<std::vector<Corner>>& polygons() const { return polygons_; }
  const std::vector<Point>& vertices() const { return vertices_; }
  const std::vector<Point>& normals() const { return normals_; }
  const std::vector<std::array<Corner, 3>>& triangles() const { return triangles_; }

 private:
  double weld_;
  std::map<std::array<double, 3>, int> cells_;
  std::vector<Point> vertices_;
  std::vector<Point> normals_;
  std::vector<std::array<Corner, 3>> triangles_;
  std::vector<std::vector<Corner>> polygons_;
};

}  // namespace batten
