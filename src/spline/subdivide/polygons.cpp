#include "spline/subdivide/polygons.hpp"

#include <tuple>
#include <utility>

#include "spline/messages.hpp"

namespace batten {
namespace {

/// One side of a face, by its ends in ascending order.
struct FaceSide {
  int low;
  int high;
  int face;
  int corner;
  bool ascends;

  bool is_on_edge_of(const FaceSide& other) const { return low == other.low && high == other.high; }
};

/// Those of one edge are neighbours in the list.
std::vector<FaceSide> sides_by_edge(const Polygons& faces) {
  std::vector<FaceSide> sides;
  sides.reserve(faces.corners.size());
  for (int face = 0; face < faces.count(); ++face) {
    const std::span<const int> points = faces.of(face);
    for (int k = 0; k < count_of(points); ++k) {
      const int from = points[k];
      const int to = points[(k + 1) % count_of(points)];
      sides.push_back(
          {std::min(from, to), std::max(from, to), face, faces.starts[face] + k, from < to});
    }
  }
  std::sort(sides.begin(), sides.end(), [](const FaceSide& a, const FaceSide& b) {
    return std::tie(a.low, a.high, a.corner) < std::tie(b.low, b.high, b.corner);
  });
  return sides;
}

std::optional<MeshFault> find_crowded_edge(const std::vector<FaceSide>& sides) {
  for (size_t k = 2; k < sides.size(); ++k) {
    if (!sides[k].is_on_edge_of(sides[k - 2])) continue;
    MeshFault fault{.points = {sides[k].low, sides[k].high}};
    for (size_t j = k - 2; j < sides.size() && sides[j].is_on_edge_of(sides[k]); ++j)
      fault.faces.push_back(sides[j].face);
    fault.message =
        tr("the mesh is not a manifold: the edge from point {} to point {} is in {} faces, and an "
           "edge may be in 2 at most",
           sides[k].low, sides[k].high, fault.faces.size());
    return fault;
  }
  return std::nullopt;
}

std::optional<MeshFault> find_pinch(const Joins& joins) {
  std::vector<int> face_counts(joins.point_count());
  for (const int point : joins.faces().corners) ++face_counts[point];
  Joins::Ring ring;
  for (int point = 0; point < joins.point_count(); ++point) {
    joins.find_ring(point, ring);
    if (count_of(ring.corners) == face_counts[point]) continue;
    MeshFault fault{
        tr("the mesh is not a manifold: faces that share no edge are pinched together at point {}",
           point),
        {point}};
    for (int corner = 0; corner < joins.corner_count(); ++corner) {
      if (joins.point(corner) == point) fault.faces.push_back(joins.face(corner));
    }
    return fault;
  }
  return std::nullopt;
}

}  // namespace

Orientation orient(Polygons& faces, int point_count) {
  const std::vector<FaceSide> sides = sides_by_edge(faces);
  if (std::optional<MeshFault> fault = find_crowded_edge(sides)) return {0, std::move(fault)};
  // For each corner, its own side and the one across the edge.
  std::vector<std::array<const FaceSide*, 2>> pairs(sides.size());
  for (size_t k = 1; k < sides.size(); ++k) {
    if (!sides[k].is_on_edge_of(sides[k - 1])) continue;
    pairs[sides[k].corner] = {&sides[k], &sides[k - 1]};
    pairs[sides[k - 1].corner] = {&sides[k - 1], &sides[k]};
  }

  // Neighbours agree if they go along their edge in opposite directions.
  std::vector<std::optional<bool>> is_turned(faces.count());
  for (int seed = 0; seed < faces.count(); ++seed) {
    if (is_turned[seed]) continue;
    is_turned[seed] = false;
    for (std::vector waiting{seed}; !waiting.empty();) {
      const int face = waiting.back();
      waiting.pop_back();
      for (int corner = faces.starts[face]; corner < faces.starts[face + 1]; ++corner) {
        const auto [own, other] = pairs[corner];
        if (!own) continue;
        const bool must_turn = is_turned[face] != (own->ascends == other->ascends);
        if (!is_turned[other->face]) waiting.push_back(other->face);
        if (is_turned[other->face].value_or(must_turn) != must_turn)
          return {0, MeshFault{tr("the mesh has only one side, like a Möbius strip; cut it along "
                                  "the edge from point {} to point {}",
                                  own->low, own->high),
                               {own->low, own->high},
                               {face, other->face}}};
        is_turned[other->face] = must_turn;
      }
    }
  }
  Orientation result;
  for (int face = 0; face < faces.count(); ++face) {
    if (is_turned[face] != true) continue;
    std::reverse(faces.corners.begin() + faces.starts[face],
                 faces.corners.begin() + faces.starts[face + 1]);
    ++result.turned_count;
  }
  result.fault = find_pinch(Joins(faces, point_count));
  return result;
}

Joins::Joins(Polygons faces, int point_count)
    : faces_(std::move(faces)),
      face_of_(faces_.corners.size()),
      twins_(faces_.corners.size(), -1),
      edge_of_(faces_.corners.size()),
      first_corners_(point_count, -1) {
  for (int one = 0; one < faces_.count(); ++one)
    std::fill(face_of_.begin() + faces_.starts[one], face_of_.begin() + faces_.starts[one + 1],
              one);
  // The corners at each point, as a linked list.
  std::vector<int> others(corner_count());
  for (int corner = corner_count() - 1; corner >= 0; --corner)
    others[corner] = std::exchange(first_corners_[point(corner)], corner);
  for (int corner = 0; corner < corner_count(); ++corner) {
    int back = first_corners_[point(next(corner))];
    while (back >= 0 && point(next(back)) != point(corner)) back = others[back];
    twins_[corner] = back;
    edge_of_[corner] = back >= 0 && back < corner ? edge_of_[back] : edge_count();
    if (edge_of_[corner] == edge_count()) edge_corners_.push_back(corner);
  }
  for (int corner = 0; corner < corner_count(); ++corner) {
    if (twin(corner) < 0) first_corners_[point(corner)] = corner;
  }
}

void Joins::find_ring(int centre, Ring& ring) const {
  ring.corners.clear();
  ring.edges.clear();
  ring.neighbours.clear();
  const int first = first_corners_[centre];
  for (int corner = first; corner >= 0;) {
    ring.corners.push_back(corner);
    ring.edges.push_back(edge(corner));
    ring.neighbours.push_back(point(next(corner)));
    const int arriving = previous(corner);
    corner = twin(arriving);
    if (corner == first) return;
    if (corner >= 0) continue;
    ring.edges.push_back(edge(arriving));
    ring.neighbours.push_back(point(arriving));
  }
}

std::optional<int> Joins::edge_between(int a, int b) const {
  Ring ring;
  find_ring(a, ring);
  const auto found = std::find(ring.neighbours.begin(), ring.neighbours.end(), b);
  if (found == ring.neighbours.end()) return std::nullopt;
  return ring.edges[found - ring.neighbours.begin()];
}

}  // namespace batten
