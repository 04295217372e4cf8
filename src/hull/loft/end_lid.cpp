#include "hull/loft/end_lid.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"

namespace batten {

// Ear clipping. A rim that crosses itself may have no ear, and then loses any corner: the triangles
// overlap, but their signed areas still sum to the polygon's.
std::vector<Shell::Triangle> end_lid(const std::vector<Point>& vertices, std::vector<int> rim) {
  const auto turn = [&](int a, int b, int c) {
    return cross(vertices[b] - vertices[a], vertices[c] - vertices[a]).x();
  };
  Bounds bounds;
  for (const int vertex : rim) bounds.extend(vertices[vertex]);
  const double noise = 1e-12 * bounds.diagonal() * bounds.diagonal();
  std::vector<Shell::Triangle> triangles;
  for (size_t k = 0, tried = 0; rim.size() > 2; ++k) {
    k %= rim.size();
    const int a = rim[(k + rim.size() - 1) % rim.size()];
    const int b = rim[k];
    const int c = rim[(k + 1) % rim.size()];
    const auto is_inside = [&](int other) {
      return other != a && other != b && other != c && turn(c, a, other) >= -noise &&
             turn(a, b, other) >= -noise && turn(b, c, other) >= -noise;
    };
    const bool is_forced = ++tried > rim.size();
    if (!is_forced && (turn(a, b, c) <= noise || std::any_of(rim.begin(), rim.end(), is_inside)))
      continue;
    triangles.push_back({a, b, c});
    rim.erase(rim.begin() + static_cast<std::ptrdiff_t>(k));
    if (!is_forced) tried = 0;
  }
  return triangles;
}

}  // namespace batten
