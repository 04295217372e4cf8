#pragma once

#include "batten/interval.hpp"
#include "draw/drawing.hpp"

namespace batten {

/// A stretch of parameters laid along the box of a plot.
struct ParameterAxis {
  Interval range;
  Rect box;
  Along along = along_u;
  double lowest_value = 0;

  double x_of(double u) const { return box.left + range.ratio_of(u) * box.width(); }
  double u_at(double x) const { return range.from + (x - box.left) / box.width() * range.length(); }
  /// The place of a value on a scale from `lowest_value` at the bottom to 1 at the top.
  double y_of(double value) const {
    return box.bottom - (value - lowest_value) / (1 - lowest_value) * box.height();
  }
  /// The parameter's change across one pixel.
  double resolution() const { return range.length() / box.width(); }
  /// The full height of the box between two parameters.
  Rect band(Interval part) const {
    return {x_of(range.clamp(part.from)), box.top, x_of(range.clamp(part.to)), box.bottom};
  }
};

}  // namespace batten
