#pragma once

#include "draw/parameter_axis.hpp"
#include "view/pane.hpp"

namespace batten {

/// The graphs of the selected curve's basis functions, and their values at u.
class BasisPlot {
 public:
  /// The editor has a curve.
  BasisPlot(const Editor& editor, const ParameterAxis& axis)
      : editor_(editor), curve_(*editor.curve()), axis_(axis) {}

  void draw(Drawing& drawing, const Look& look) const;
  /// "0.25 + 0.5 + 0.25 = 1", ending at the right of `room` and shortened to fit it.
  void draw_sum(Drawing& drawing, const Look& look, const Rect& room) const;
  /// The control point whose function passes near `at`.
  std::optional<int> point_at(const Pixel& at) const;

 private:
  double y_of(double value) const { return axis_.box.bottom - value * axis_.box.height(); }
  Pen pen_of(int function, const Theme& theme) const;
  void draw_graphs(Drawing& drawing, const Theme& theme, Interval part, bool weighted,
                   double strength, double dash) const;

  const Editor& editor_;
  const Curve& curve_;
  ParameterAxis axis_;
};

}  // namespace batten
