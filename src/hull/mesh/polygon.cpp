#include "hull/mesh/polygon.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>
#include <utility>
#include <vector>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

/// Past so many corners, an ear is not checked for holding another. Triangles may then overlap,
/// which changes no volume.
constexpr int most_checked_corners = 300;

bool holds_point(const std::array<Point, 3>& ear, const Point& normal, const Point& point) {
  const double least = 1e-9 * (ear[2] - ear[0]).squaredNorm();
  for (int k = 0; k < 3; ++k) {
    if (cross(ear[(k + 1) % 3] - ear[k], point - ear[k]).dot(normal) <= (k == 2 ? -least : least))
      return false;
  }
  return true;
}

}  // namespace

// The sharpest corner is cut off first, which zips a long opening from its ends.
void add_polygon(Facets& facets, std::span<const int> corners) {
  const int count = count_of(corners);
  if (count == 3) facets.faces.push_back({corners[0], corners[1], corners[2]});
  if (count <= 3) return;
  Point normal = Point::Zero();
  for (int k = 2; k < count; ++k)
    normal += facets.area_of({corners[0], corners[k - 1], corners[k]});
  normal.normalize();
  std::vector<int> before(count);
  std::vector<int> after(count);
  std::vector<double> angles(count);
  std::set<std::pair<double, int>> waiting;
  const auto measure = [&](int k) {
    const std::array ear{facets.points[corners[before[k]]], facets.points[corners[k]],
                         facets.points[corners[after[k]]]};
    const Point turn = cross(ear[2] - ear[1], ear[0] - ear[1]);
    const double angle = std::atan2(turn.norm(), (ear[2] - ear[1]).dot(ear[0] - ear[1]));
    bool must_wait = turn.dot(normal) < 0;
    for (int other = after[after[k]];
         count <= most_checked_corners && other != before[k] && !must_wait; other = after[other])
      must_wait = holds_point(ear, normal, facets.points[corners[other]]);
    waiting.erase({angles[k], k});
    // The way that a sliver's corner turns is noise.
    angles[k] = must_wait && angle > 0.01 ? 2 * std::numbers::pi - angle : angle;
    waiting.insert({angles[k], k});
  };
  for (int k = 0; k < count; ++k) {
    before[k] = (k + count - 1) % count;
    after[k] = (k + 1) % count;
  }
  for (int k = 0; k < count; ++k) measure(k);
  while (true) {
    const int k = waiting.begin()->second;
    waiting.erase(waiting.begin());
    facets.faces.push_back({corners[before[k]], corners[k], corners[after[k]]});
    if (waiting.size() == 2) return;
    after[before[k]] = after[k];
    before[after[k]] = before[k];
    measure(before[k]);
    measure(after[k]);
  }
}

}  // namespace batten
