#include "spline/subdivide/cage.hpp"

#include <map>
#include <utility>

#include "spline/messages.hpp"

namespace batten {
namespace {

void check_point_index(const MeshDefinition& mesh, int point, const char* list, int entry) {
  if (point >= 0 && point < count_of(mesh.points)) return;
  throw Error(Fault::outside_domain, tr("{}[{}] has the index {}; the points run from 0 to {}",
                                        list, entry, point, count_of(mesh.points) - 1));
}

std::optional<MeshFault> find_unfit_face(const MeshDefinition& mesh) {
  std::vector<int> last_face(mesh.points.size(), -1);
  for (int face = 0; face < mesh.faces.count(); ++face) {
    for (const int point : mesh.faces.of(face)) {
      if (std::exchange(last_face[point], face) == face)
        return MeshFault{tr("the mesh is not a manifold: face {} has point {} twice", face, point),
                         {point},
                         {face}};
    }
  }
  return std::nullopt;
}

/// Two triangles back to back would give edges with four faces.
std::optional<MeshFault> find_face_unfit_for_loop(const Polygons& faces) {
  std::map<std::array<int, 3>, int> face_with;
  for (int face = 0; face < faces.count(); ++face) {
    const std::span<const int> corners = faces.of(face);
    if (corners.size() != 3)
      return MeshFault{tr("Loop’s scheme takes only triangles, and face {} has {} corners", face,
                          corners.size()),
                       {},
                       {face}};
    std::array points{corners[0], corners[1], corners[2]};
    std::sort(points.begin(), points.end());
    if (const auto [first, is_new] = face_with.emplace(points, face); !is_new)
      return MeshFault{tr("faces {} and {} have the same three points", first->second, face),
                       {points.begin(), points.end()},
                       {face}};
  }
  return std::nullopt;
}

}  // namespace

int MeshDefinition::highest_level(int most_faces) const {
  // Each level has four times the corners. A large face or valence costs its square at each.
  double work = count_of(faces.corners);
  for (int face = 0; face < faces.count(); ++face) work += std::pow(faces.of(face).size(), 2) / 64;
  if (scheme == MeshScheme::loop) work *= 4.0 / 3;
  int highest = 0;
  for (; work > 0 && work <= 1.07 * most_faces; work *= 4) ++highest;
  return highest;
}

void check_mesh(const MeshDefinition& mesh) {
  if (mesh.faces.count() == 0) throw Error(Fault::missing, tr("a mesh needs at least one face"));
  for (int point = 0; point < count_of(mesh.points); ++point) {
    if (!is_usable(mesh.points[point]))
      throw Error(Fault::not_finite,
                  tr("point {} must hold numbers within ±{}", point, max_magnitude));
  }
  std::vector<int> valences(mesh.points.size());
  for (int face = 0; face < mesh.faces.count(); ++face) {
    const std::span<const int> points = mesh.faces.of(face);
    if (points.size() < 3 || points.size() > max_valence)
      throw Error(Fault::point_count, tr("a face needs from 3 to {} corners, and face {} has {}",
                                         max_valence, face, points.size()));
    for (const int point : points) {
      check_point_index(mesh, point, "faces", face);
      if (++valences[point] > max_valence)
        throw Error(Fault::too_large, tr("point {} is in more than {} faces", point, max_valence));
    }
  }
  for (int k = 0; k < count_of(mesh.creases); ++k) {
    for (const int end : mesh.creases[k].ends) check_point_index(mesh, end, "creases", k);
    if (!(mesh.creases[k].sharpness >= 0))
      throw Error(Fault::outside_domain,
                  tr("creases[{}] has the sharpness {}; it must not be negative", k,
                     mesh.creases[k].sharpness));
  }
  if (mesh.level < 0 || mesh.level > mesh.highest_level())
    throw Error(Fault::too_large, tr("the level is {}; for this cage it must be from 0 to {}",
                                     mesh.level, mesh.highest_level()));
}

CageLevels::CageLevels(const MeshDefinition& mesh) : mesh_(mesh), fault_(find_unfit_face(mesh)) {
  if (!fault_ && mesh.scheme == MeshScheme::loop) fault_ = find_face_unfit_for_loop(mesh.faces);
  if (fault_) return;
  Polygons faces = mesh.faces;
  const Orientation orientation = orient(faces, count_of(mesh.points));
  fault_ = orientation.fault;
  if (fault_) return;
  if (orientation.turned_count > 0)
    notes_.push_back(
        tr("Faces that were turned to agree with their neighbours: {}.", orientation.turned_count));
  MeshLevel cage = MeshLevel::of(std::move(faces), count_of(mesh.points));
  for (const auto& [ends, sharpness] : mesh.creases) {
    const std::optional<int> edge = cage.joins.edge_between(ends[0], ends[1]);
    if (!edge) {
      fault_ = {
          tr("the crease from point {} to point {} is not an edge of any face", ends[0], ends[1]),
          {ends[0], ends[1]}};
      return;
    }
    if (!cage.joins.is_boundary(*edge) && mesh.scheme != MeshScheme::doo_sabin)
      cage.sharpness[*edge] = sharpness;
  }
  if (mesh.scheme == MeshScheme::doo_sabin && !mesh.creases.empty())
    notes_.emplace_back(tr("Doo and Sabin’s scheme has no creases, so they are left unused."));
  levels_.push_back(std::make_unique<MeshLevel>(std::move(cage)));
}

bool CageLevels::serves(const MeshDefinition& mesh) const {
  return mesh.scheme == mesh_.scheme && mesh.points.size() == mesh_.points.size() &&
         mesh.faces == mesh_.faces && mesh.creases == mesh_.creases;
}

const MeshLevel& CageLevels::at(int level) const {
  while (count_of(levels_) <= level)
    levels_.push_back(std::make_unique<MeshLevel>(next_level(*levels_.back(), mesh_.scheme)));
  return *levels_[level];
}

std::vector<Point> CageLevels::points_at(std::vector<Point> cage, int level) const {
  for (int next = 1; next <= level; ++next) cage = at(next).masks.applied_to(cage);
  return cage;
}

}  // namespace batten
