#pragma once

// Bézier triangles: S(u, v) = Σ n! / (i! j! k!) uⁱ vʲ wᵏ P_ijk, where w = 1 − u − v and
// i + j + k = n. See Farin, "Curves and Surfaces for CAGD", chapter 17.

#include <array>
#include <optional>
#include <vector>

#include "batten/measure.hpp"
#include "batten/surface.hpp"

namespace batten {

inline constexpr int max_triangle_degree = 20;

/// The layout of a triangular net in one list: by i, and then by j.
struct TriangleSize {
  int degree = 0;

  int total() const { return (degree + 1) * (degree + 2) / 2; }
  int index(int i, int j) const { return i * (2 * degree + 3 - i) / 2 + j; }
  /// The i, j and k of each point, in order.
  std::vector<std::array<int, 3>> powers() const;
};

struct TriangleDefinition {
  int degree = 3;
  std::vector<Point> points;

  TriangleSize size() const { return {degree}; }
  const Point& point(int i, int j) const { return points[size().index(i, j)]; }

  bool operator==(const TriangleDefinition&) const = default;
};

/// Throws `Error` on an illegal one. The functions below take legal ones.
void check_triangle(const TriangleDefinition& triangle);

/// u, v and w. Throws `Error` outside the domain.
std::array<double, 3> barycentric_of(const Place& place);

/// The nets of de Casteljau's algorithm, from the triangle's own down to the one point S(u, v).
std::vector<TriangleDefinition> de_casteljau_nets(const TriangleDefinition& triangle,
                                                  const Place& place);

/// As for a surface.
std::vector<Point> derivatives(const TriangleDefinition& triangle, const Place& place, int order);
std::optional<SurfaceFrame> frame_at(const TriangleDefinition& triangle, const Place& place);

/// The share of each control point in S(u, v).
std::vector<double> bernstein_shares(TriangleSize size, const Place& place);

/// Higher degrees keep the shape. Lower ones keep it if they can, and else come nearest in least
/// squares.
TriangleDefinition with_degree(TriangleDefinition triangle, int degree);

/// The same shape as a tensor-product patch, whose edge s = 1 is all the corner u = 1. Its (s, t)
/// is the triangle's u = s, v = (1 − s) t.
SurfaceDefinition as_patch(const TriangleDefinition& triangle);

}  // namespace batten
