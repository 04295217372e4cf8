#pragma once

#include "draw/drawing.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {

// Under the plot come its angles and then, if there is room, a row for each criterion's area.
inline constexpr double angle_axis_height = 23;
inline constexpr double area_row_height = 15;

inline double lever_towards(const StabilityStudy& study, int side, double angle) {
  return side * study.curve().gz(side * angle);
}

/// Where the GZ curve is drawn. Its angles and levers are towards the side that she is judged on.
struct GzAxes {
  /// Of the whole part, and of the plot in it.
  Rect frame;
  Rect box;
  int side = 1;
  Interval angles{0, 90};
  Interval levers{0, 1};
  bool with_criteria = true;

  bool has_area_rows() const { return with_criteria && frame.height() >= 230; }
  Pixel place(double angle, double lever) const;
  double angle_at(double x) const { return angles.at((x - box.left) / box.width()); }
  /// Where the heel's tag is, over the plot.
  Pixel tag_at(double heel) const { return {place(angles.clamp(side * heel), 0).x(), box.top - 9}; }
};

/// They hold the range of stability, the tangent and the heel on show, and all that `held` does,
/// so that they stand still in a drag for as long as they can. She floats.
GzAxes gz_axes(const StabilityStudy& study, const Rect& frame, const GzAxes* held,
               bool with_criteria);

}  // namespace batten
