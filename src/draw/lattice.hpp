#pragma once

#include <optional>

#include "draw/highlight.hpp"
#include "draw/notation.hpp"

namespace batten {

/// A place in a diagram that stands for a point.
struct DiagramCell {
  Pixel centre;
  double radius;
  int step;
  Highlight highlight;
};

struct Diagram {
  Drawing drawing;
  std::vector<DiagramCell> cells;
};

struct LatticeNode {
  int column;
  double row;
  std::string name;
  Ink ink;
  /// The step that makes it; 0 if it is given.
  int step;
  /// Indices of earlier nodes, each with its share in this one.
  std::vector<std::pair<int, double>> parents;
  /// Those shares as they are written. Left empty, they are given to two decimals.
  std::vector<std::string> share_texts;
};

/// Values that are made from one another, in columns, as they stand at `step`. Cells that are too
/// small for their names become dots. `in_focus` singles out the step's own cell.
Diagram draw_lattice(const std::vector<LatticeNode>& nodes, const Rect& frame, int step,
                     bool in_focus, const Highlight& highlight, const Look& look);

}  // namespace batten
