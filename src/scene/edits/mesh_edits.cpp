#include "scene/edits/mesh_edits.hpp"

#include <map>
#include <numeric>
#include <utility>

#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

using CageEdge = std::array<int, 2>;

CageEdge edge_of(int a, int b) { return {std::min(a, b), std::max(a, b)}; }

std::set<CageEdge> all_edges(const Polygons& faces) {
  std::set<CageEdge> edges;
  for (int face = 0; face < faces.count(); ++face) {
    const std::span<const int> points = faces.of(face);
    for (size_t k = 0; k < points.size(); ++k)
      edges.insert(edge_of(points[k], points[(k + 1) % points.size()]));
  }
  return edges;
}

/// After an edit of the faces.
MeshDefinition made_consistent(MeshDefinition mesh) {
  const std::set<CageEdge> edges = all_edges(mesh.faces);
  std::erase_if(mesh.creases, [&](const Crease& crease) {
    return !edges.contains(edge_of(crease.ends[0], crease.ends[1]));
  });
  mesh.level = std::min(mesh.level, mesh.highest_level());
  return mesh;
}

/// For each point of those faces, how far it is lifted.
std::map<int, Point> lifts_of(const MeshDefinition& mesh, const Polygons& faces,
                              const std::vector<int>& chosen) {
  std::map<int, Point> lifts;
  double perimeter = 0;
  int side_count = 0;
  for (const int face : chosen) {
    const std::span<const int> points = faces.of(face);
    const auto arm = [&](size_t k) -> Point {
      return mesh.points[points[k % points.size()]] - mesh.points[points[0]];
    };
    Point area = Point::Zero();
    for (size_t k = 0; k < points.size(); ++k, ++side_count) {
      area += cross(arm(k), arm(k + 1));
      perimeter += (arm(k + 1) - arm(k)).norm();
    }
    for (const int point : points)
      lifts.try_emplace(point, Point::Zero()).first->second += area.normalized();
  }
  const double width = perimeter / side_count;
  for (auto& [point, lift] : lifts) {
    lift = width * lift.normalized();
    for (double& value : lift) value = width > 0 ? round_to_decimal(value, width / 100) : 0;
  }
  return lifts;
}

/// Points that are then in no face go too.
MeshDefinition without_faces(const MeshDefinition& mesh, const std::function<bool(int)>& goes) {
  MeshDefinition rest{.scheme = mesh.scheme, .level = mesh.level};
  for (int face = 0; face < mesh.faces.count(); ++face) {
    if (!goes(face)) rest.faces.add(mesh.faces.of(face));
  }
  if (rest.faces.count() == 0)
    throw Error(Fault::point_count, tr("that would leave the cage with no faces"));
  std::vector<int> new_index(mesh.points.size(), -1);
  for (const int point : rest.faces.corners) new_index[point] = 0;
  for (size_t point = 0; point < mesh.points.size(); ++point) {
    if (new_index[point] < 0) continue;
    new_index[point] = count_of(rest.points);
    rest.points.push_back(mesh.points[point]);
  }
  for (int& point : rest.faces.corners) point = new_index[point];
  for (const auto& [ends, sharpness] : mesh.creases)
    rest.creases.push_back({{new_index[ends[0]], new_index[ends[1]]}, sharpness});
  return made_consistent(std::move(rest));
}

/// Leaves out the two of `some` that have the fewest edges which are open or crowded.
std::vector<int> all_but_best_joined(const Polygons& faces, const std::vector<int>& some) {
  const auto side_of = [&](int face, size_t k) {
    const std::span<const int> own = faces.of(face);
    return edge_of(own[k], own[(k + 1) % own.size()]);
  };
  std::map<CageEdge, int> uses;
  for (int face = 0; face < faces.count(); ++face) {
    for (size_t k = 0; k < faces.of(face).size(); ++k) ++uses[side_of(face, k)];
  }
  std::set<std::array<int, 2>> ranked;
  for (const int face : some) {
    int loose = 0;
    for (size_t k = 0; k < faces.of(face).size(); ++k) loose += uses[side_of(face, k)] == 2 ? 0 : 1;
    ranked.insert({loose, face});
  }
  std::vector<int> rest;
  for (auto entry = std::next(ranked.begin(), 2); entry != ranked.end(); ++entry)
    rest.push_back((*entry)[1]);
  return rest;
}

}  // namespace

MeshDefinition cube_cage(double reach) {
  MeshDefinition cube{.level = 3};
  for (const double z : {-reach, reach}) {
    cube.points.insert(
        cube.points.end(),
        {{-reach, -reach, z}, {reach, -reach, z}, {reach, reach, z}, {-reach, reach, z}});
  }
  cube.faces = {{0, 4, 8, 12, 16, 20, 24},
                {0, 3, 2, 1, 4, 5, 6, 7, 0, 1, 5, 4, 1, 2, 6, 5, 2, 3, 7, 6, 3, 0, 4, 7}};
  return cube;
}

MeshDefinition tetrahedron_cage(double reach) {
  return {.scheme = MeshScheme::loop,
          .points = {{-reach, -reach, -reach},
                     {reach, reach, -reach},
                     {reach, -reach, reach},
                     {-reach, reach, reach}},
          .faces = {{0, 3, 6, 9, 12}, {0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2}},
          .level = 4};
}

MeshDefinition with_scheme(MeshDefinition mesh, MeshScheme scheme) {
  mesh.scheme = scheme;
  if (scheme == MeshScheme::loop) {
    const Polygons old = std::exchange(mesh.faces, {});
    for (int face = 0; face < old.count(); ++face) {
      const std::span<const int> points = old.of(face);
      for (size_t k = 2; k < points.size(); ++k)
        mesh.faces.add(std::array{points[0], points[k - 1], points[k]});
    }
  }
  mesh.level = std::min(mesh.level, mesh.highest_level());
  return mesh;
}

MeshDefinition without_points(const MeshDefinition& mesh, const std::set<int>& points) {
  return without_faces(mesh, [&](int face) {
    const std::span<const int> own = mesh.faces.of(face);
    return std::any_of(own.begin(), own.end(), [&](int point) { return points.contains(point); });
  });
}

MeshDefinition without_fault(const MeshDefinition& mesh, const MeshFault& fault) {
  std::vector<int> going = fault.faces;
  const bool is_crowded_edge = fault.points.size() == 2 && going.size() > 2;
  if (is_crowded_edge) going = all_but_best_joined(mesh.faces, going);
  return without_faces(mesh,
                       [&](int face) { return std::count(going.begin(), going.end(), face) > 0; });
}

MeshDefinition welded(MeshDefinition mesh) {
  std::map<std::array<double, 3>, int> first_at;
  const auto weld = [&](int& index) {
    const Point& point = mesh.points[index];
    index = first_at.try_emplace({point.x(), point.y(), point.z()}, index).first->second;
  };
  for (int& corner : mesh.faces.corners) weld(corner);
  for (Crease& crease : mesh.creases) std::for_each(crease.ends.begin(), crease.ends.end(), weld);
  return without_faces(mesh, [](int /*face*/) { return false; });
}

std::vector<int> faces_among(const Polygons& faces, const std::set<int>& points) {
  std::vector<int> found;
  for (int face = 0; face < faces.count() && points.size() > 2; ++face) {
    const std::span<const int> own = faces.of(face);
    if (std::all_of(own.begin(), own.end(), [&](int point) { return points.contains(point); }))
      found.push_back(face);
  }
  return found;
}

std::vector<std::array<int, 2>> edges_among(const Polygons& faces, const std::set<int>& points) {
  std::set<CageEdge> edges;
  for (int face = 0; face < faces.count() && points.size() > 1; ++face) {
    const std::span<const int> own = faces.of(face);
    for (size_t k = 0; k < own.size(); ++k) {
      const int next = own[(k + 1) % own.size()];
      if (points.contains(own[k]) && points.contains(next)) edges.insert(edge_of(own[k], next));
    }
  }
  return {edges.begin(), edges.end()};
}

double sharpness_among(const MeshDefinition& mesh, const std::set<int>& points) {
  std::map<CageEdge, double> given;
  for (const auto& [ends, sharpness] : mesh.creases) given[edge_of(ends[0], ends[1])] = sharpness;
  std::optional<double> least;
  for (const CageEdge& edge : edges_among(mesh.faces, points))
    least = std::min(least.value_or(fully_sharp), given[edge]);
  return least.value_or(0);
}

MeshDefinition with_sharpness(MeshDefinition mesh, const std::set<int>& points, double sharpness) {
  if (!Interval{0, fully_sharp}.contains(sharpness))
    throw Error(Fault::outside_domain,
                tr("the sharpness is {}; it must be from 0 to {}", sharpness, fully_sharp));
  std::erase_if(mesh.creases, [&](const Crease& crease) {
    return points.contains(crease.ends[0]) && points.contains(crease.ends[1]);
  });
  if (sharpness == 0) return mesh;
  for (const CageEdge& edge : edges_among(mesh.faces, points))
    mesh.creases.push_back({edge, sharpness});
  return mesh;
}

Extrusion extruded(const MeshDefinition& mesh, const std::set<int>& points) {
  const CageLevels levels(mesh);
  if (const std::optional<MeshFault>& fault = levels.fault())
    throw Error(Fault::conflict, fault->message);
  const Joins& joins = levels.at(0).joins;
  const Polygons& faces = joins.faces();
  const std::vector<int> chosen = faces_among(faces, points);
  const auto is_chosen = [&](int corner) {
    return corner >= 0 && std::binary_search(chosen.begin(), chosen.end(), joins.face(corner));
  };

  // A point on the rim stays, and has a copy that is lifted.
  Extrusion result{mesh};
  MeshDefinition& made = result.mesh;
  std::vector<int> lifted(mesh.points.size());
  std::iota(lifted.begin(), lifted.end(), 0);
  std::vector<int> rim;
  for (int corner = 0; corner < joins.corner_count(); ++corner) {
    if (!is_chosen(corner) || is_chosen(joins.twin(corner))) continue;
    const int point = joins.point(corner);
    if (std::exchange(lifted[point], count_of(made.points)) != point)
      throw Error(
          Fault::conflict,
          tr("the selected faces touch only at point {}; extrude them one at a time", point));
    made.points.push_back(mesh.points[point]);
    rim.push_back(corner);
  }
  if (rim.empty())
    throw Error(Fault::missing, chosen.empty()
                                    ? tr("click a face of the cage first")
                                    : tr("the whole cage has no rim; select fewer faces"));
  for (const auto& [point, lift] : lifts_of(mesh, faces, chosen)) {
    made.points[lifted[point]] += lift;
    result.points.insert(lifted[point]);
  }
  made.faces = faces;
  for (int corner = 0; corner < joins.corner_count(); ++corner) {
    if (is_chosen(corner)) made.faces.corners[corner] = lifted[joins.point(corner)];
  }
  for (const int corner : rim) {
    const int from = joins.point(corner);
    const int to = joins.point(joins.next(corner));
    made.faces.add(std::array{from, to, lifted[to], lifted[from]});
  }
  for (Crease& crease : made.creases) {
    const int corner =
        joins.corner_of_edge(joins.edge_between(crease.ends[0], crease.ends[1]).value_or(0));
    if (is_chosen(corner) && is_chosen(joins.twin(corner)))
      crease.ends = {lifted[crease.ends[0]], lifted[crease.ends[1]]};
  }
  made = made_consistent(with_scheme(std::move(made), mesh.scheme));
  return result;
}

}  // namespace batten
