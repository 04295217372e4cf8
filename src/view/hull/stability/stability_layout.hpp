#pragma once

#include <optional>

#include "draw/drawing.hpp"

namespace batten {

/// Where the parts of the Stability view go. A small frame leaves out the lesser ones.
struct StabilityLayout {
  Rect verdict;
  Rect section;
  Rect gz;
  std::optional<Rect> lever;
  std::optional<Rect> solid;
  /// Without a place of their own, they take turns with the GZ curve.
  std::optional<Rect> cross_curves;
  /// Only in a figure: on the screen they are in the panel.
  std::optional<Rect> facts;
  /// Whether there are only the section and the GZ curve.
  bool is_brief = false;

  bool has_plots_in_turn() const { return !cross_curves && !is_brief; }
};

StabilityLayout lay_out_stability(const Rect& frame, bool is_figure, bool is_brief = false);

}  // namespace batten
