#pragma once

#include "hull/outline.hpp"

namespace batten {

/// A section in the form that all of a loft's sections share: cubic pieces between the same number
/// of nodes.
struct Rib {
  static constexpr int piece_count = 40;

  struct Node {
    Eigen::Vector2d point = Eigen::Vector2d::Zero();
    /// From the Bézier point before it, and to the one after it. They differ only at a corner.
    Eigen::Vector2d arriving = Eigen::Vector2d::Zero();
    Eigen::Vector2d leaving = Eigen::Vector2d::Zero();
  };

  std::array<Node, piece_count + 1> nodes;
};

/// A section from the centre line at its keel to its deck edge. `start` stands for it if it has no
/// length.
struct Girth {
  Outline outline;
  Eigen::Vector2d start;
};

/// Nodes are spread by girth, with height counting for more than breadth so that they tend to
/// follow waterlines. A chine keeps one node along the ship.
std::vector<Rib> ribs_of(const std::vector<Girth>& sections);

}  // namespace batten
