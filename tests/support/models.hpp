#pragma once

#include <cmath>
#include <functional>
#include <memory>
#include <numbers>
#include <utility>

#include "hull/mesh/closed_model.hpp"
#include "hull/mesh/model.hpp"
#include "hull/plating.hpp"

namespace batten {

/// A grid of triangles with points of its own, over the unit square.
inline void add_patch(Facets& facets, int rows, int columns,
                      const std::function<Point(double, double)>& at) {
  const auto first = static_cast<int>(facets.points.size());
  for (int i = 0; i <= rows; ++i) {
    for (int j = 0; j <= columns; ++j)
      facets.points.push_back(at(1.0 * i / rows, 1.0 * j / columns));
  }
  for (int i = 0; i < rows; ++i) {
    for (int j = 0; j < columns; ++j) {
      const int corner = first + i * (columns + 1) + j;
      facets.faces.push_back({corner, corner + columns + 1, corner + columns + 2});
      facets.faces.push_back({corner, corner + columns + 2, corner + 1});
    }
  }
}

enum BoxFace : unsigned {
  aft_face = 1,
  fore_face = 2,
  starboard_face = 4,
  port_face = 8,
  bottom_face = 16,
  top_face = 32
};

/// Each face has a grid of its own size, so that most edges have T-junctions; half face inwards.
inline void add_box(Facets& facets, const Bounds& box, unsigned without = 0) {
  for (int face = 0; face < 6; ++face) {
    if ((without & (1U << static_cast<unsigned>(face))) != 0) continue;
    add_patch(facets, 2 + face, 7 - face, [&](double u, double v) -> Point {
      Point shares;
      shares[face / 2] = face % 2;
      shares[(face / 2 + 1) % 3] = u;
      shares[(face / 2 + 2) % 3] = v;
      return box.low + shares.cwiseProduct(box.high - box.low);
    });
  }
}

/// 65 by 12 by 8.
inline Facets box_model(unsigned without = 0) {
  Facets facets;
  add_box(facets, {{0, -6, 0}, {65, 6, 8}}, without);
  return facets;
}

/// 40 long, 8 wide and 4 deep, with flat sides that run from a transom to a point, and open above.
/// Below a draft T it holds 240 T.
inline Facets pointed_model() {
  Facets facets;
  const auto edge = [](double u) { return Point(40 * u, 4 * std::min(1.0, 2 - 2 * u), 0); };
  for (const double side : {-1.0, 1.0}) {
    add_patch(facets, 8, 4,
              [&](double u, double v) { return Point(edge(u).x(), side * edge(u).y(), 4 * v); });
    add_patch(facets, 4, 2,
              [&](double u, double v) { return Point(edge(u).x(), side * v * edge(u).y(), 0); });
    add_patch(facets, 1, 1, [&](double u, double v) { return Point(0, side * 4 * u, 4 * v); });
  }
  return facets;
}

inline PlacedModel placed(Facets facets, const Placing& placing = {}) {
  return {std::make_shared<const HullModel>(std::move(facets)), placing};
}

inline Submerged under(const ClosedModel& closed, double draft) {
  return Plating(closed.shell).below({Point::UnitZ(), draft});
}

}  // namespace batten
