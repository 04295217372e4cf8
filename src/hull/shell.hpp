#pragma once

#include <array>
#include <vector>

#include "batten/point.hpp"

namespace batten {

using Polylines = std::vector<std::vector<Point>>;

/// The side of a hull with y ≥ 0, as triangles that share their vertices. With its mirror image it
/// is closed: every free edge has y = 0 exactly, and no triangle lies in that plane.
struct Shell {
  /// Anticlockwise as seen from outside.
  using Triangle = std::array<int, 3>;

  std::vector<Point> vertices;
  /// What the lines are cut from. Cuts are quick if neighbours in a list are near in space.
  std::vector<Triangle> skin;
  /// The deck and any flat ends.
  std::vector<Triangle> lids;
  /// The keel, stem and stern, with the edges of any transom.
  Polylines profile;
  /// The deck edge.
  Polylines sheer;
};

}  // namespace batten
