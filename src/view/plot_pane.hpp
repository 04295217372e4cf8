#pragma once

#include "draw/parameter_axis.hpp"
#include "view/pane.hpp"

namespace batten {

/// A plot against u, with the handle that moves u above it and the knot ruler below.
class PlotPane : public Pane {
 public:
  /// The strip at the top, which the pane shares with its title.
  static constexpr double header_height = 38;

  using Pane::Pane;

  /// Says how much of the strip at the top the title has taken.
  void set_header_start(double x) { header_start_ = x; }

  Drawing draw() const override;
  std::vector<Handle> handles() const override;
  Hover hover(const Pixel& at) const override;

 private:
  Drag begin_drag(const Pointer& pointer) override;
  void end_drag(const std::optional<Pointer>& clicked_at) override;

  ParameterAxis axis() const;
  Pixel parameter_place() const;
  void draw_parameter(Drawing& drawing) const;
  /// Moves u to the place `x`, or to a knot that is very near.
  void put_u_at(double x) const;

  double header_start_ = 0;
  /// Holds the axis still under a drag that changes the knots' range.
  std::optional<Interval> frozen_range_;
  std::optional<double> held_knot_;
};

}  // namespace batten
