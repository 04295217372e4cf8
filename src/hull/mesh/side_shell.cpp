#include "hull/mesh/side_shell.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/point_index.hpp"
#include "hull/mesh/rims.hpp"

namespace batten {
namespace {

enum class ShellPart { skin, deck, end };

/// What a face could be, by the way that it looks.
ShellPart likely_part(const ClosedSide& side, int face, const Bounds& bounds) {
  if (side.roles[face] == ClosedSide::Role::deck) return ShellPart::deck;
  if (side.roles[face] == ClosedSide::Role::end) return ShellPart::end;
  const Facets::Face& corners = side.facets.faces[face];
  const Point normal = side.facets.area_of(corners).normalized();
  const Point place = (side.facets.centre_of(corners) - bounds.low)
                          .cwiseQuotient((bounds.high - bounds.low).cwiseMax(1 / max_magnitude));
  if (normal.z() > 0.7 && place.z() > 0.3) return ShellPart::deck;
  const bool is_end = (normal.x() < -0.7 && std::abs(normal.y()) < 0.4 && place.x() < 0.1) ||
                      (normal.x() > 0.999 && place.x() > 0.9);
  // The step up to a forecastle or a poop goes with the deck.
  const bool is_step = std::abs(normal.x()) > 0.9 && std::abs(normal.y()) < 0.01 && place.z() > 0.5;
  return is_end ? ShellPart::end : is_step ? ShellPart::deck : ShellPart::skin;
}

/// A flat across the ship that goes on down into the skin is no step, but the end of a float.
void drop_false_steps(const Facets& facets, const EdgeTable& edges, std::vector<ShellPart>& parts) {
  const auto lengthwise = [&](int face) {
    return facets.area_of(facets.faces[face]).normalized().x();
  };
  std::vector<int> waiting;
  for (int face = 0; face < count_of(parts); ++face) {
    if (parts[face] == ShellPart::skin && std::abs(lengthwise(face)) > 0.999)
      waiting.push_back(face);
  }
  for (size_t next = 0; next < waiting.size(); ++next) {
    const int face = waiting[next];
    for (int own = 3 * face; own < 3 * face + 3; ++own) {
      const int twin = edges.twin_of(own);
      if (twin < 0 || parts[twin / 3] != ShellPart::deck ||
          lengthwise(face) * lengthwise(twin / 3) < 0.998)
        continue;
      parts[twin / 3] = ShellPart::skin;
      waiting.push_back(twin / 3);
    }
  }
}

/// A lid has a sharp edge, which the top of a bulb or a round stern has not.
void keep_sharp_lids(const ClosedSide& side, const EdgeTable& edges,
                     std::vector<ShellPart>& parts) {
  struct Region {
    double sharp = 0;
    double smooth = 0;
    double area = 0;
  };
  const Facets& facets = side.facets;
  std::vector<bool> joins(3 * parts.size());
  for (int own = 0; own < count_of(joins); ++own)
    joins[own] = edges.twin_of(own) >= 0 && parts[own / 3] == parts[edges.twin_of(own) / 3];
  const std::vector<int> pieces = pieces_of(edges, joins);
  std::vector<Region> regions(*std::max_element(pieces.begin(), pieces.end()) + 1);
  double whole_area = 0;
  for (int face = 0; face < count_of(parts); ++face) {
    Region& region = regions[pieces[face]];
    const Point area = facets.area_of(facets.faces[face]);
    region.area += area.norm();
    whole_area += area.norm();
    for (int own = 3 * face; own < 3 * face + 3 && parts[face] != ShellPart::skin; ++own) {
      if (joins[own] || edges.twin_of(own) < 0) continue;
      const Point other = facets.area_of(facets.faces[edges.twin_of(own) / 3]);
      (area.dot(other) < 0.85 * area.norm() * other.norm() ? region.sharp : region.smooth) +=
          (facets.points[facets.end_of(own)] - facets.points[facets.start_of(own)]).norm();
    }
  }
  for (size_t face = 0; face < parts.size(); ++face) {
    const Region& region = regions[pieces[face]];
    const bool was_added =
        side.roles[face] == ClosedSide::Role::deck || side.roles[face] == ClosedSide::Role::end;
    if (!was_added && (region.sharp < 2 * region.smooth || region.area < 5e-4 * whole_area))
      parts[face] = ShellPart::skin;
  }
}

/// A sliver's normal says nothing, so it goes with the faces on its two longer sides.
void settle_slivers(const Facets& facets, const EdgeTable& edges, double seam,
                    std::vector<ShellPart>& parts) {
  for (int face = 0; face < count_of(parts); ++face) {
    double longest = 0;
    int lids_beside = 0;
    ShellPart lid = ShellPart::skin;
    for (int own = 3 * face; own < 3 * face + 3 && parts[face] == ShellPart::skin; ++own) {
      const int twin = edges.twin_of(own);
      longest = std::max(
          longest,
          (facets.points[facets.end_of(own)] - facets.points[facets.start_of(own)]).norm());
      if (twin < 0 || parts[twin / 3] == ShellPart::skin) continue;
      ++lids_beside;
      lid = parts[twin / 3];
    }
    if (lids_beside >= 2 && facets.area_of(facets.faces[face]).norm() < seam * longest / 10)
      parts[face] = lid;
  }
}

Polylines lines_along(const Facets& facets, const std::vector<std::array<int, 2>>& edges) {
  Polylines lines;
  for (const Rim& rim : chained_edges(edges, std::vector<bool>(facets.points.size()))) {
    std::vector<Point>& line = lines.emplace_back();
    for (const int point : rim) line.push_back(facets.points[point]);
  }
  return lines;
}

/// Slivers and cracks at the deck edge leave short breaks in the sheer. Each is bridged.
void bridge_breaks(Polylines& lines, double widest) {
  constexpr size_t most_bridged = 100;
  for (size_t k = 0; k < lines.size() && lines.size() <= most_bridged;) {
    size_t nearest = k;
    double least = widest;
    for (size_t other = 0; other < lines.size(); ++other) {
      const double gap = (lines[other].front() - lines[k].back()).norm();
      if (other == k || gap >= least) continue;
      nearest = other;
      least = gap;
    }
    if (nearest == k || lines[k].back().y() == 0) {
      ++k;
      continue;
    }
    lines[k].insert(lines[k].end(), lines[nearest].begin(), lines[nearest].end());
    lines.erase(lines.begin() + static_cast<int>(nearest));
    if (nearest < k) --k;
  }
}

/// Most cuts are level, so the height counts for as much as the length.
std::vector<int> faces_by_place(const Facets& facets, const Bounds& bounds) {
  const Point size = (bounds.high - bounds.low).cwiseMax(1 / max_magnitude);
  std::vector<Point> centres;
  centres.reserve(facets.faces.size());
  for (const Facets::Face& face : facets.faces)
    centres.emplace_back(facets.centre_of(face).cwiseQuotient(size).cwiseProduct(Point(2, 0.5, 1)));
  return PointIndex(std::move(centres)).order();
}

}  // namespace

Shell shell_of_side(const ClosedSide& side, double seam) {
  const Facets& facets = side.facets;
  const Bounds bounds = bounds_of(facets.points);
  const EdgeTable edges(facets);
  std::vector<ShellPart> parts(facets.faces.size());
  for (int face = 0; face < count_of(parts); ++face) parts[face] = likely_part(side, face, bounds);
  drop_false_steps(facets, edges, parts);
  keep_sharp_lids(side, edges, parts);
  settle_slivers(facets, edges, seam, parts);

  Shell shell{.vertices = facets.points};
  std::vector<std::array<int, 2>> profile;
  std::vector<std::array<int, 2>> sheer;
  for (const int face : faces_by_place(facets, bounds)) {
    (parts[face] == ShellPart::skin ? shell.skin : shell.lids).push_back(facets.faces[face]);
    for (int own = 3 * face; own < 3 * face + 3 && parts[face] != ShellPart::deck; ++own) {
      const int twin = edges.twin_of(own);
      const std::array edge{facets.start_of(own), facets.end_of(own)};
      if (twin < 0) {
        if (facets.is_on_centre_plane(own)) profile.push_back(edge);
      } else if (parts[face] == ShellPart::skin && parts[twin / 3] != ShellPart::skin) {
        (parts[twin / 3] == ShellPart::deck ? sheer : profile).push_back(edge);
      }
    }
  }
  shell.profile = lines_along(facets, profile);
  shell.sheer = lines_along(facets, sheer);
  bridge_breaks(shell.sheer, 0.02 * bounds.diagonal());
  return shell;
}

}  // namespace batten
