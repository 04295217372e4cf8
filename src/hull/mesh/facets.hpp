#pragma once

#include <array>
#include <span>
#include <vector>

#include "batten/point.hpp"

namespace batten {

/// Triangles on shared points, with no promise of how they join or which way they face.
struct Facets {
  using Face = std::array<int, 3>;

  std::vector<Point> points;
  std::vector<Face> faces;

  /// Its area times its normal.
  Point area_of(const Face& face) const;
  Point centre_of(const Face& face) const;
  /// ∫ y n_y dA, which over a closed surface is its volume. A lid across the ship adds nothing.
  double volume_of(const Face& face) const { return area_of(face).y() * centre_of(face).y(); }

  // Side 3 f + k runs from corner k of face f to the next corner.
  int start_of(int side) const { return faces[side / 3][side % 3]; }
  int end_of(int side) const { return faces[side / 3][(side + 1) % 3]; }
  bool is_on_centre_plane(int side) const {
    return points[start_of(side)].y() == 0 && points[end_of(side)].y() == 0;
  }

  bool operator==(const Facets&) const = default;
};

/// The faces' sides, gathered by the edge that they lie on.
class EdgeTable {
 public:
  explicit EdgeTable(const Facets& facets);

  int count() const { return static_cast<int>(starts_.size()) - 1; }
  std::span<const int> sides_on(int edge) const {
    return std::span(sides_).subspan(starts_[edge], starts_[edge + 1] - starts_[edge]);
  }
  /// The other side on its edge, or -1 unless there is just one.
  int twin_of(int side) const { return twins_[side]; }
  /// Those that are alone on their edge.
  std::vector<int> free_sides() const;

 private:
  std::vector<int> sides_;
  std::vector<int> starts_;
  std::vector<int> twins_;
};

/// With equal points made one, in the order of their first use. All are finite.
Facets welded(const Facets& facets);

/// Of faces on the same three points, one stays. One that has a point twice goes.
void drop_repeated_faces(Facets& facets);
void drop_unused_points(Facets& facets);

/// Cuts away what has y < 0, and the faces in that plane. A point within `slack` of the plane is
/// put on it.
void keep_port_side(Facets& facets, double slack);

/// For each face, the number of its piece, from 0. A piece spreads over each side for which `joins`
/// is set.
std::vector<int> pieces_of(const EdgeTable& edges, const std::vector<bool>& joins);

}  // namespace batten
