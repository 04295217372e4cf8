#pragma once

#include <array>
#include <vector>

#include "spline/mesh/faceted.hpp"
#include "spline/triangle/bezier_triangle.hpp"

namespace batten {

/// An even grid over a triangle's domain.
struct TriangleGrid {
  /// With so many along each side.
  explicit TriangleGrid(int segments);

  std::vector<Place> places;
  /// Three indices of places for each, anticlockwise.
  std::vector<uint32_t> triangles;
};

/// Each vertex has its (u, v) as its `grid`.
Faceted facets_of(const TriangleDefinition& triangle);

}  // namespace batten
