#include "hull/closed_mesh.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

/// For each vertex, whether it ends an edge on the centre plane that this side alone uses twice.
std::vector<bool> where_sides_touch(const Shell& shell) {
  std::vector<std::pair<int, int>> edges;
  for (const std::vector<Shell::Triangle>* part : {&shell.skin, &shell.lids}) {
    for (const Shell::Triangle& triangle : *part) {
      for (int k = 0; k < 3; ++k) {
        const int from = triangle[k];
        const int to = triangle[(k + 1) % 3];
        if (shell.vertices[from].y() == 0 && shell.vertices[to].y() == 0)
          edges.emplace_back(std::min(from, to), std::max(from, to));
      }
    }
  }
  std::sort(edges.begin(), edges.end());
  std::vector<bool> touches(shell.vertices.size());
  for (size_t i = 1; i < edges.size(); ++i) {
    if (edges[i] == edges[i - 1]) touches[edges[i].first] = touches[edges[i].second] = true;
  }
  return touches;
}

}  // namespace

TriangleMesh closed_mesh(const Shell& shell, double scale) {
  const Bounds bounds = bounds_of(shell.vertices);
  // An STL file holds floats, in which the two sides must still differ.
  const double hair = 1e-6 * bounds.high.y();
  TriangleMesh mesh(scale * (1e-8 * bounds.high.y() + 1e-13 * bounds.magnitude()));
  const std::vector<bool> touches = where_sides_touch(shell);
  const auto point = [&](int vertex, double side) {
    const Point& at = shell.vertices[vertex];
    const double y = at.y() > 0 || touches[vertex] ? side * std::max(at.y(), hair) : 0;
    return Point(scale * Point(at.x(), y, at.z()));
  };
  const auto add = [&](const Point& a, const Point& b, const Point& c) {
    const Point normal = cross(b - a, c - a).normalized();
    mesh.add_triangle(
        {mesh.add_corner(a, normal), mesh.add_corner(b, normal), mesh.add_corner(c, normal)});
  };
  std::vector<std::pair<int, int>> seams;
  for (const std::vector<Shell::Triangle>* part : {&shell.skin, &shell.lids}) {
    for (const Shell::Triangle& triangle : *part) {
      const auto [a, b, c] = triangle;
      add(point(a, 1), point(b, 1), point(c, 1));
      add(point(a, -1), point(c, -1), point(b, -1));
      for (int k = 0; k < 3; ++k) {
        const int from = triangle[k];
        const int to = triangle[(k + 1) % 3];
        const bool is_seam = shell.vertices[from].y() == 0 && shell.vertices[to].y() == 0;
        if (is_seam && (touches[from] || touches[to])) seams.emplace_back(from, to);
      }
    }
  }
  // A free edge that the hair has parted from its image is joined to it again.
  std::sort(seams.begin(), seams.end());
  for (const auto& [from, to] : seams) {
    if (std::binary_search(seams.begin(), seams.end(), std::pair(to, from))) continue;
    add(point(to, 1), point(from, 1), point(from, -1));
    add(point(to, 1), point(from, -1), point(to, -1));
  }
  return mesh;
}

}  // namespace batten
