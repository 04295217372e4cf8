#include "io/mesh/cage_import.hpp"

#include <set>

#include "scene/edits/mesh_edits.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_cage_faces = 50'000;
/// A level with more faces than this would not follow a drag.
constexpr int most_first_faces = 40'000;

bool is_sound(const MeshDefinition& mesh) {
  std::vector<int> valences(mesh.points.size());
  for (const int point : mesh.faces.corners) {
    if (++valences[point] > max_valence) return false;
  }
  return !CageLevels(mesh).fault();
}

}  // namespace

std::shared_ptr<const MeshDefinition> cage_of(std::vector<Point> points, Polygons faces,
                                              std::vector<Crease> creases) {
  if (faces.count() > most_cage_faces) return nullptr;
  const bool has_only_triangles = count_of(faces.corners) == 3 * faces.count();
  MeshDefinition mesh{.scheme = has_only_triangles ? MeshScheme::loop : MeshScheme::catmull_clark,
                      .points = std::move(points),
                      .faces = std::move(faces),
                      .creases = std::move(creases)};
  mesh.level = std::min(mesh.highest_level(most_first_faces), 3);
  return std::make_shared<const MeshDefinition>(std::move(mesh));
}

bool looks_like_cage(const ModelFile& file) {
  if (!file.cage) return false;
  const Bounds bounds = bounds_of(file.cage->points);
  Point sides = bounds.high - bounds.low;
  std::sort(sides.begin(), sides.end());
  return sides[2] < 2.5 * sides[1];
}

Opened cage_from_model(const ModelFile& file) {
  if (!file.cage)
    throw Error(Fault::missing,
                tr("a cage must be an OBJ file of up to {} faces", most_cage_faces));
  Opened opened{.notes = {tr_count(file.cage->faces.count(),
                                   "Read as the cage of a subdivision surface, with {} face.",
                                   "Read as the cage of a subdivision surface, with {} faces.",
                                   file.cage->faces.count())}};
  // Some programs give each face its own points. Parts that merely touch must stay apart.
  check_mesh(*file.cage);
  const MeshDefinition joined = welded(*file.cage);
  const std::set<int> used(file.cage->faces.corners.begin(), file.cage->faces.corners.end());
  const bool is_welded = joined.points.size() < used.size() && is_sound(joined);
  if (is_welded)
    opened.notes.push_back(
        tr("Points that were in the same place as another, and are welded to it: {}.",
           used.size() - joined.points.size()));
  opened.document.scene.items = {{file.name, is_welded ? joined : *file.cage}};
  if (file.unread_tag_count > 0)
    opened.notes.push_back(
        tr("Tags that are left out, since they are not the crease of one edge: {}.",
           file.unread_tag_count));
  if (!opened.document.scene.items[0].has_facets())
    opened.notes.emplace_back(
        tr("Its points and faces are counted from 0 here, and from 1 in the file."));
  return opened;
}

}  // namespace batten
