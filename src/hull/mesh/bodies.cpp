#include "hull/mesh/bodies.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/point_index.hpp"

namespace batten {
namespace {

constexpr int probes_of_a_body = 60;

struct SeparateBody {
  std::vector<int> faces;
  double volume = 0;
  double given_area = 0;
  double added_area = 0;
  int probes = 0;
  int probes_in_hull = 0;
};

/// Faces that share a point are of one body.
std::vector<SeparateBody> separate_bodies(const ClosedSide& side) {
  const Facets& facets = side.facets;
  std::vector<int> parents(facets.points.size());
  std::iota(parents.begin(), parents.end(), 0);
  const auto root = [&](int point) {
    while (parents[point] != point) point = parents[point] = parents[parents[point]];
    return point;
  };
  for (const Facets::Face& face : facets.faces) {
    const int first = root(face[0]);
    for (const int corner : face) parents[root(corner)] = first;
  }
  std::vector<SeparateBody> bodies;
  std::vector<int> numbers(parents.size(), -1);
  for (int face = 0; face < count_of(facets.faces); ++face) {
    int& number = numbers[root(facets.faces[face][0])];
    if (number < 0) {
      number = count_of(bodies);
      bodies.emplace_back();
    }
    SeparateBody& body = bodies[number];
    body.faces.push_back(face);
    body.volume += facets.volume_of(facets.faces[face]);
    (side.roles[face] == ClosedSide::Role::given ? body.given_area : body.added_area) +=
        facets.area_of(facets.faces[face]).norm();
  }
  return bodies;
}

/// Tries points just inside each other body.
void probe_bodies(const Facets& facets, const SeparateBody& hull, double step,
                  std::vector<SeparateBody>& bodies) {
  Facets skin{facets.points, {}};
  for (const int face : hull.faces) skin.faces.push_back(facets.faces[face]);
  std::vector<Point> probes;
  std::vector<SeparateBody*> owners;
  for (SeparateBody& body : bodies) {
    const size_t stride = 1 + body.faces.size() / probes_of_a_body;
    for (size_t k = 0; k < body.faces.size() && &body != &hull; k += stride) {
      const Facets::Face& face = facets.faces[body.faces[k]];
      probes.emplace_back(facets.centre_of(face) - step * facets.area_of(face).normalized());
      owners.push_back(&body);
    }
  }
  const std::vector<std::vector<double>> crossings = crossings_abeam(skin, probes, 1e-3 * step);
  for (size_t k = 0; k < probes.size(); ++k) {
    const std::vector<double>& ys = crossings[k];
    ++owners[k]->probes;
    if ((ys.end() - std::upper_bound(ys.begin(), ys.end(), probes[k].y())) % 2 == 1)
      ++owners[k]->probes_in_hull;
  }
}

}  // namespace

void sort_out_bodies(ClosedSide& side, double seam) {
  std::vector<SeparateBody> bodies = separate_bodies(side);
  if (bodies.size() < 2) return;
  const SeparateBody& hull = *std::max_element(
      bodies.begin(), bodies.end(),
      [](const SeparateBody& a, const SeparateBody& b) { return a.volume < b.volume; });
  probe_bodies(side.facets, hull, seam / 2, bodies);
  std::vector<bool> stays(side.roles.size(), true);
  for (const SeparateBody& body : bodies) {
    if (&body == &hull) continue;
    const bool is_sheet =
        body.added_area > 0.8 * body.given_area || body.volume < seam / 10 * body.given_area;
    if (!is_sheet && body.probes_in_hull < body.probes) {
      side.overlapping_volume += body.probes_in_hull > 0 ? body.volume : 0;
      continue;
    }
    side.parts_left_out += body.given_area > 100 * seam * seam ? 1 : 0;
    for (const int face : body.faces) stays[face] = false;
  }
  std::erase_if(side.openings, [&](const Opening& opening) { return !stays[opening.face]; });
  size_t kept = 0;
  for (size_t face = 0; face < stays.size(); ++face) {
    if (!stays[face]) continue;
    side.facets.faces[kept] = side.facets.faces[face];
    side.roles[kept++] = side.roles[face];
  }
  side.facets.faces.resize(kept);
  side.roles.resize(kept);
  drop_unused_points(side.facets);
}

}  // namespace batten
