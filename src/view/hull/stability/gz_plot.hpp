#pragma once

#include "draw/theme.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {

/// Where the GZ curve is drawn. Its angles and levers are towards the side that she is judged on.
struct GzAxes {
  /// Of the whole part, and of the plot in it.
  Rect frame;
  Rect box;
  int side = 1;
  Interval angles{0, 90};
  Interval levers{0, 1};

  Pixel place(double angle, double lever) const;
  double angle_at(double x) const { return angles.at((x - box.left) / box.width()); }
  /// Where the heel's tag is, over the plot.
  Pixel tag_at(double heel) const { return {place(angles.clamp(side * heel), 0).x(), box.top - 9}; }
};

/// They hold the range of stability, the tangent and the heel on show, and all that `held` does,
/// so that they stand still in a drag for as long as they can. She floats.
GzAxes gz_axes(const StabilityStudy& study, const Rect& frame, const GzAxes* held);

/// The curve with its tangent, its landmarks and the criteria's areas. She floats.
Drawing draw_gz_plot(const StabilityStudy& study, const GzAxes& axes, const Look& look);

}  // namespace batten
