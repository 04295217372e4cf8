#pragma once

// The triangles of a shape that is no NURBS surface, ready to be shaded.

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "spline/mesh/surface_mesh.hpp"
#include "spline/subdivide/surface_schemes.hpp"

namespace batten {

using IndexPairs = std::vector<std::array<int, 2>>;

/// What is drawn on the triangles, as indices of their vertices.
struct FacetLines {
  /// Boundaries and creases.
  IndexPairs rims;
  /// The other edges of its faces, unless they are too many to tell apart.
  IndexPairs edges;
  /// Inner points whose valence is not the regular one; for Doo–Sabin, a corner of each such face.
  std::vector<int> extraordinary;
};

struct Faceted {
  std::shared_ptr<const MeshStrip> strip;
  std::shared_ptr<const FacetLines> lines;
  Point origin = Point::Zero();
  /// The model's length of one unit of the strip.
  double unit = 1;
  /// Whether its vertices have their curvatures.
  bool has_curvature = false;

  /// With no strip yet, and units that suit a shape within `bounds`.
  static Faceted within(const Bounds& bounds);
  Point vertex(int index) const {
    return origin + unit * strip->vertices[index].position.cast<double>();
  }
};

/// How the faces of a level become triangles, wherever its points are. A point has one normal for
/// each group of its faces that no crease parts.
class FaceShading {
 public:
  /// With `is_flat`, each face has normals of its own. `level` must outlive this.
  FaceShading(const MeshLevel& level, MeshScheme scheme, bool is_flat);

  Faceted shaded(std::span<const Point> points, const Bounds& bounds) const;
  /// An index into the vertices that `shaded` gives.
  int vertex_of(int corner) const { return static_cast<int>(vertex_of_corner_[corner]); }

 private:
  FacetLines find_lines(const MeshLevel& level, MeshScheme scheme) const;

  const Polygons& faces_;
  std::shared_ptr<const FacetLines> lines_;
  std::vector<uint32_t> vertex_of_corner_;
  std::vector<int> point_of_vertex_;
  std::shared_ptr<const std::vector<uint32_t>> triangles_;
};

}  // namespace batten
