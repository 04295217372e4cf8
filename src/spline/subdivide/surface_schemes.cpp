#include "spline/subdivide/surface_schemes.hpp"

#include <numbers>

namespace batten {
namespace {

double worn_once(double sharpness) {
  return sharpness >= fully_sharp ? sharpness : std::max(sharpness - 1, 0.0);
}

/// Catmull and Clark, "Recursively generated B-spline surfaces on arbitrary topological meshes"
/// (1978), and Loop, "Smooth subdivision surfaces based on triangles" (1987). Both keep a point for
/// each old one, and split each edge.
class EdgeSplitter {
 public:
  EdgeSplitter(const MeshLevel& old, bool is_loop)
      : old_(old),
        joins_(old.joins),
        is_loop_(is_loop),
        first_edge_point_(joins_.point_count() + (is_loop ? 0 : joins_.faces().count())) {}

  MeshLevel run() {
    for (int point = 0; point < joins_.point_count(); ++point) write_vertex_point(point);
    for (int face = 0; face < joins_.faces().count() && !is_loop_; ++face) {
      add_face_point(face, 1);
      masks_.close();
    }
    for (int edge = 0; edge < joins_.edge_count(); ++edge) write_edge_point(edge);

    MeshLevel level = MeshLevel::of(split_faces(), masks_.count());
    for (int edge = 0; edge < level.joins.edge_count(); ++edge) {
      const std::array<int, 2> ends = level.joins.ends(edge);
      const auto [low, high] = std::minmax(ends[0], ends[1]);
      if (low < joins_.point_count())
        level.sharpness[edge] = worn_once(old_.sharpness[high - first_edge_point_]);
    }
    level.masks = std::move(masks_);
    return level;
  }

 private:
  /// The mean of its corners.
  void add_face_point(int face, double share) {
    const std::span<const int> points = joins_.faces().of(face);
    for (const int point : points) masks_.add(point, share / count_of(points));
  }

  /// Catmull–Clark: the mean of its ends and the two face points. Loop: ⅜ of each end and ⅛ of each
  /// far corner. On a crease: its middle.
  void write_edge_point(int edge) {
    const double smooth = 1 - std::min(old_.sharpness[edge], 1.0);
    for (const int end : joins_.ends(edge))
      masks_.add(end, mix(0.5, is_loop_ ? 0.375 : 0.25, smooth));
    const int corner = joins_.corner_of_edge(edge);
    for (const int side : {corner, joins_.twin(corner)}) {
      if (smooth == 0) break;
      if (is_loop_) {
        masks_.add(joins_.point(joins_.previous(side)), smooth / 8);
      } else {
        add_face_point(joins_.face(side), smooth / 4);
      }
    }
    masks_.close();
  }

  /// Catmull–Clark: (F + 2 R + (n − 3) P) / n, where F is the mean of the face points and R that of
  /// the edges' middles. Loop: (1 − n β) P + β Σ Pᵢ.
  void add_smooth_point(int point, double share) {
    const double n = count_of(ring_.neighbours);
    if (is_loop_) {
      const double beta = (0.625 - std::pow(0.375 + std::cos(2 * std::numbers::pi / n) / 4, 2)) / n;
      masks_.add(point, share * (1 - n * beta));
      for (const int neighbour : ring_.neighbours) masks_.add(neighbour, share * beta);
      return;
    }
    masks_.add(point, share * (n - 2) / n);
    for (const int neighbour : ring_.neighbours) masks_.add(neighbour, share / (n * n));
    for (const int corner : ring_.corners) add_face_point(joins_.face(corner), share / (n * n));
  }

  void add_vertex_point(int point, double worn, double share) {
    const PointRule rule = rule_at(old_, ring_, worn);
    if (rule == PointRule::smooth) return add_smooth_point(point, share);
    if (rule == PointRule::corner) return masks_.add(point, share);
    // A crease is a cubic B-spline of its own.
    masks_.add(point, 0.75 * share);
    for (size_t k = 0; k < ring_.edges.size(); ++k) {
      if (old_.sharpness[ring_.edges[k]] > worn) masks_.add(ring_.neighbours[k], share / 8);
    }
  }

  /// Where creases wear out at this level, it lies between the rules with them and without.
  void write_vertex_point(int point) {
    joins_.find_ring(point, ring_);
    double sum = 0;
    int wearing_out = 0;
    for (const int edge : ring_.edges) {
      if (old_.sharpness[edge] == 0 || old_.sharpness[edge] > 1) continue;
      sum += old_.sharpness[edge];
      ++wearing_out;
    }
    const double sharp = wearing_out > 0 ? sum / wearing_out : 1;
    add_vertex_point(point, 0, sharp);
    if (sharp < 1) add_vertex_point(point, 1, 1 - sharp);
    masks_.close();
  }

  Polygons split_faces() const {
    Polygons faces;
    const auto edge_point = [&](int corner) { return first_edge_point_ + joins_.edge(corner); };
    for (int corner = 0; corner < joins_.corner_count(); ++corner) {
      const int before = joins_.previous(corner);
      if (!is_loop_) {
        faces.add(std::array{joins_.point(corner), edge_point(corner),
                             joins_.point_count() + joins_.face(corner), edge_point(before)});
        continue;
      }
      faces.add(std::array{joins_.point(corner), edge_point(corner), edge_point(before)});
      if (corner % 3 == 2)
        faces.add(std::array{edge_point(corner - 2), edge_point(corner - 1), edge_point(corner)});
    }
    return faces;
  }

  const MeshLevel& old_;
  const Joins& joins_;
  bool is_loop_;
  int first_edge_point_;
  Masks masks_;
  Joins::Ring ring_;
};

/// Each corner of a face of n gives a point, with (n + 5) / 4n of itself and (3 + 2 cos(2πk/n)) /
/// 4n of the corner k further on. Each old face, inner edge and inner point then gives a face. Doo
/// and Sabin, "Behaviour of recursive division surfaces near extraordinary points" (1978).
MeshLevel cut_corners(const Joins& joins) {
  Masks masks;
  Polygons faces{.starts = joins.faces().starts};
  for (int corner = 0; corner < joins.corner_count(); ++corner) {
    const int n = count_of(joins.faces().of(joins.face(corner)));
    masks.add(joins.point(corner), (n + 5.0) / (4 * n));
    for (int k = 1, other = joins.next(corner); k < n; ++k, other = joins.next(other))
      masks.add(joins.point(other), (3 + 2 * direction_at(360.0 * k / n).x()) / (4 * n));
    masks.close();
    faces.corners.push_back(corner);
  }
  for (int edge = 0; edge < joins.edge_count(); ++edge) {
    const int corner = joins.corner_of_edge(edge);
    const int twin = joins.twin(corner);
    if (twin >= 0) faces.add(std::array{joins.next(corner), corner, joins.next(twin), twin});
  }
  Joins::Ring ring;
  for (int point = 0; point < joins.point_count(); ++point) {
    joins.find_ring(point, ring);
    if (!ring.is_open() && ring.corners.size() > 2) faces.add(ring.corners);
  }
  MeshLevel level = MeshLevel::of(std::move(faces), masks.count());
  level.masks = std::move(masks);
  return level;
}

}  // namespace

MeshLevel MeshLevel::of(Polygons faces, int point_count) {
  MeshLevel level{Joins(std::move(faces), point_count)};
  level.sharpness.resize(level.joins.edge_count());
  for (int edge = 0; edge < level.joins.edge_count(); ++edge)
    level.sharpness[edge] = level.joins.is_boundary(edge) ? fully_sharp : 0;
  return level;
}

PointRule rule_at(const MeshLevel& level, const Joins::Ring& ring, double worn) {
  const auto sharp_count = std::count_if(ring.edges.begin(), ring.edges.end(),
                                         [&](int edge) { return level.sharpness[edge] > worn; });
  if (sharp_count > 2 || ring.corners.size() < 2) return PointRule::corner;
  return sharp_count == 2 ? PointRule::crease : PointRule::smooth;
}

MeshLevel next_level(const MeshLevel& old, MeshScheme scheme) {
  if (scheme == MeshScheme::doo_sabin) return cut_corners(old.joins);
  return EdgeSplitter(old, scheme == MeshScheme::loop).run();
}

}  // namespace batten
