#include "hull/mesh/outwards.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/point_index.hpp"

namespace batten {
namespace {

constexpr int probes_of_a_sheet = 15;

/// Faces that are joined edge to edge, two to an edge.
struct JoinedSheet {
  std::vector<int> faces;
  bool is_open = false;
  double area = 0;
  double volume = 0;
  /// How many probes found the hull only behind it, only in front, and on both sides or neither.
  int outwards = 0;
  int inwards = 0;
  int neither = 0;
};

/// Spreads from `seed`, turning each face to agree with the one that it was reached from.
JoinedSheet spread_sheet(const Facets& side, const EdgeTable& edges, int seed,
                         std::vector<int>& signs) {
  JoinedSheet sheet{.faces = {seed}};
  signs[seed] = 1;
  for (size_t next = 0; next < sheet.faces.size(); ++next) {
    const int face = sheet.faces[next];
    const Point area = side.area_of(side.faces[face]);
    sheet.area += area.norm();
    sheet.volume += signs[face] * side.volume_of(side.faces[face]);
    for (int own = 3 * face; own < 3 * face + 3; ++own) {
      if (side.is_on_centre_plane(own)) continue;
      const int twin = edges.twin_of(own);

      if (twin < 0 || signs[twin / 3] != 0) continue;
      const int agreement = side.start_of(own) == side.end_of(twin) ? 1 : -1;
      // Patches that overlap are sewn like a fold, which says nothing of how each faces.
      const Point other = agreement * side.area_of(side.faces[twin / 3]);
      if (area.dot(other) < -0.98 * area.norm() * other.norm()) {
        sheet.is_open = true;
        continue;
      }
      signs[twin / 3] = agreement * signs[face];
      sheet.faces.push_back(twin / 3);
    }
  }
  return sheet;
}

/// Two closed bodies may touch along an edge, so a sheet is open only where it has an odd number of
/// faces on one.
void find_open_sheets(const Facets& side, const EdgeTable& edges,
                      std::vector<JoinedSheet>& sheets) {
  std::vector<JoinedSheet*> owners(side.faces.size());
  for (JoinedSheet& sheet : sheets) {
    for (const int face : sheet.faces) owners[face] = &sheet;
  }
  std::vector<JoinedSheet*> met;
  for (int edge = 0; edge < edges.count(); ++edge) {
    met.clear();
    for (const int own : edges.sides_on(edge)) {
      if (!side.is_on_centre_plane(own)) met.push_back(owners[own / 3]);
    }
    std::sort(met.begin(), met.end());
    for (size_t k = 0; k < met.size(); ++k) {
      if (k + 1 < met.size() && met[k] == met[k + 1])
        ++k;
      else
        met[k]->is_open = true;
    }
  }
}

// A point is in the hull if the way out to the side crosses the skin an odd number of times. That
// way never leads through an open deck or an open transom.
void probe_open_sheets(const Facets& side, const std::vector<int>& signs, double step,
                       std::vector<JoinedSheet>& sheets) {
  Facets open{side.points, {}};
  std::vector<Point> probes;
  std::vector<JoinedSheet*> owners;
  for (JoinedSheet& sheet : sheets) {
    if (!sheet.is_open) continue;
    double due = 0.5;
    for (const int face : sheet.faces) {
      const Facets::Face& corners = side.faces[face];
      open.faces.push_back(corners);
      const Point area = side.area_of(corners);
      if (!(area.norm() > 0)) continue;
      due += probes_of_a_sheet * area.norm() / sheet.area;
      if (due < 1) continue;
      due -= std::floor(due);
      const Point shift = signs[face] * step * area.normalized();
      probes.insert(probes.end(),
                    {side.centre_of(corners) + shift, side.centre_of(corners) - shift});
      owners.push_back(&sheet);
    }
  }
  const std::vector<std::vector<double>> crossings = crossings_abeam(open, probes, 1e-3 * step);
  const auto is_inside = [&](size_t k) {
    const std::vector<double>& ys = crossings[k];
    return (ys.end() - std::upper_bound(ys.begin(), ys.end(), probes[k].y())) % 2 == 1;
  };
  for (size_t k = 0; k < owners.size(); ++k) {
    const bool is_in_front = is_inside(2 * k);
    JoinedSheet& sheet = *owners[k];
    ++(is_in_front == is_inside(2 * k + 1) ? sheet.neither
       : is_in_front                       ? sheet.inwards
                                           : sheet.outwards);
  }
}

}  // namespace

int turn_outwards(Facets& side, double seam) {
  const EdgeTable edges(side);
  std::vector<int> signs(side.faces.size());
  std::vector<JoinedSheet> sheets;
  double largest = 0;
  for (int face = 0; face < count_of(signs); ++face) {
    if (signs[face] != 0) continue;
    sheets.push_back(spread_sheet(side, edges, face, signs));
    largest = std::max(largest, sheets.back().area);
  }
  find_open_sheets(side, edges, sheets);
  if (sheets.size() > 1) probe_open_sheets(side, signs, seam / 10, sheets);
  int dropped = 0;
  std::vector<Facets::Face> kept;
  for (const JoinedSheet& sheet : sheets) {
    if (sheet.neither > 2 * (sheet.outwards + sheet.inwards) && sheet.area < largest) {
      dropped += sheet.area > 100 * seam * seam ? 1 : 0;
      continue;
    }
    const bool faces_in =
        sheet.inwards == sheet.outwards ? sheet.volume < 0 : sheet.inwards > sheet.outwards;
    for (const int face : sheet.faces) {
      kept.push_back(side.faces[face]);
      if ((signs[face] < 0) != faces_in) std::swap(kept.back()[1], kept.back()[2]);
    }
  }
  side.faces = std::move(kept);
  return dropped;
}

}  // namespace batten
