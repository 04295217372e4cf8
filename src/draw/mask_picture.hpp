#pragma once

#include <string>
#include <vector>

#include "draw/lattice.hpp"

namespace batten {

/// The old points that go into a new one, laid out flat, each with its share. Places are in any
/// units, y up.
struct MaskPicture {
  struct Node {
    Pixel at;
    /// Empty for a point that has no share, which is only a dot.
    std::string share;
    Ink ink;
  };
  std::vector<Node> nodes;
  /// Lines through nodes, by index.
  std::vector<std::vector<int>> lines;
  /// Where the new point is, unless it is on a node.
  std::optional<Pixel> result;
  Ink result_ink;
};

Diagram draw_mask(const MaskPicture& picture, const Rect& frame, const Highlight& highlight,
                  const Look& look);

}  // namespace batten
