#pragma once

// Faces of any number of corners, and how they are joined.

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "batten/curve.hpp"

namespace batten {

/// Faces as lists of indices of points, all in one list of corners.
struct Polygons {
  std::vector<int> starts{0};
  std::vector<int> corners;

  int count() const { return count_of(starts) - 1; }
  std::span<const int> of(int face) const {
    return std::span(corners).subspan(starts[face], starts[face + 1] - starts[face]);
  }
  void add(std::span<const int> face) {
    corners.insert(corners.end(), face.begin(), face.end());
    starts.push_back(count_of(corners));
  }

  bool operator==(const Polygons&) const = default;
};

/// Why some faces make no surface, and where.
struct MeshFault {
  std::string message;
  std::vector<int> points;
  std::vector<int> faces;
};

/// Turns faces round until each agrees with its neighbours, and returns how many it turned; or says
/// why they are not a manifold with two sides. No face may have a point twice.
struct Orientation {
  int turned_count = 0;
  std::optional<MeshFault> fault;
};
Orientation orient(Polygons& faces, int point_count);

/// The neighbours in a manifold whose faces agree. A corner stands also for the side of its face
/// that leaves it.
class Joins {
 public:
  Joins(Polygons faces, int point_count);

  const Polygons& faces() const { return faces_; }
  int point_count() const { return count_of(first_corners_); }
  int corner_count() const { return count_of(faces_.corners); }
  int edge_count() const { return count_of(edge_corners_); }

  int point(int corner) const { return faces_.corners[corner]; }
  int face(int corner) const { return face_of_[corner]; }
  int edge(int corner) const { return edge_of_[corner]; }
  int next(int corner) const {
    return corner + 1 < faces_.starts[face(corner) + 1] ? corner + 1 : faces_.starts[face(corner)];
  }
  int previous(int corner) const {
    return corner > faces_.starts[face(corner)] ? corner - 1 : faces_.starts[face(corner) + 1] - 1;
  }
  /// The same edge in the face across it, or −1 on a boundary.
  int twin(int corner) const { return twins_[corner]; }
  int corner_of_edge(int edge) const { return edge_corners_[edge]; }
  std::array<int, 2> ends(int edge) const {
    return {point(corner_of_edge(edge)), point(next(corner_of_edge(edge)))};
  }
  bool is_boundary(int edge) const { return twin(corner_of_edge(edge)) < 0; }

  /// What is round a point, anticlockwise. Face k lies between edges k and k + 1.
  struct Ring {
    /// The point's own corner in each face.
    std::vector<int> corners;
    /// One more than the faces, on a boundary.
    std::vector<int> edges;
    /// The far end of each edge.
    std::vector<int> neighbours;

    bool is_open() const { return edges.size() > corners.size(); }
  };
  /// Into `ring`, whose room is used again. It is empty for a point of no face.
  void find_ring(int centre, Ring& ring) const;
  std::optional<int> edge_between(int a, int b) const;

 private:
  Polygons faces_;
  std::vector<int> face_of_;
  std::vector<int> twins_;
  std::vector<int> edge_of_;
  std::vector<int> edge_corners_;
  /// Where each point's ring starts, or −1.
  std::vector<int> first_corners_;
};

}  // namespace batten
