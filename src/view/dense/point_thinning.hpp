#pragma once

#include "scene/bounds_tree.hpp"
#include "view/dense/surroundings.hpp"

namespace batten {

/// With no more points than this in and round the view, each is drawn.
inline constexpr int most_unthinned_points = 2000;

struct ThinnedPoints {
  /// Ascending.
  std::vector<int> indices;
  /// Whether they are all that lie in the surroundings.
  bool are_all = false;
};

/// A few thousand points that look like all of them: one in each occupied cell of a grid, so that
/// no outlier is lost, and the outermost of each of its rows and columns, so that no peak is.
ThinnedPoints thin_points(const BoundsTree& tree, const Surroundings& surroundings);

}  // namespace batten
