#pragma once

#include "draw/parameter_axis.hpp"
#include "view/pane.hpp"

namespace batten {

/// A plot against u, with the handle that moves u above it and the knot ruler below.
class PlotPane : public Pane {
 public:
  /// The strip at the top, which the pane shares with its title.
  static constexpr double header_height = 38;

  PlotPane(Editor& editor, const Look& look, Along along = along_u)
      : Pane(editor, look), along_(along) {}

  /// `plot` is one against u that the selected item has. `header_start` is where the title ends.
  void set_plot(Plot plot, double header_start) {
    plot_ = plot;
    header_start_ = header_start;
  }

  Drawing draw() const override;
  void become_figure() override { is_figure_ = true; }
  std::vector<Handle> handles() const override;
  Hover hover(const Pixel& at) const override;

 private:
  /// All that the drawing depends on, besides the subject's solution. The camera is not among it.
  struct Inputs {
    ViewState view;
    Highlight highlight;
    double step_progress = 0;
    Plot plot = Plot::basis;
    std::array<double, 5> edges{};
    /// These two stand for the theme and the fonts.
    Colour canvas;
    double text_width = 0;

    bool operator==(const Inputs&) const = default;
  };
  struct Drawn {
    std::weak_ptr<const Solution> solution;
    Inputs inputs;
    Drawing drawing;
  };

  Inputs inputs() const;
  Drawing draw_afresh() const;

  Drag begin_drag(const Pointer& pointer) override;
  void end_drag(const std::optional<Pointer>& clicked_at) override;

  std::optional<SplineSpace> own_space() const { return editor().space(along_); }
  double parameter() const { return editor().parameter(along_); }
  ParameterAxis axis() const;
  /// The item has knots. A long vector that cannot be edited is left out from under a value's plot.
  bool shows_knots() const;
  Pixel parameter_place() const;
  void shade(Drawing& drawing, const SplineSpace& space) const;
  /// In the strip above the graphs, where only u's handle can be in its way.
  void name_domain(Drawing& drawing, const Rect& band, const std::string& text) const;
  Label parameter_label() const;
  void draw_parameter(Drawing& drawing) const;
  /// Moves u to the place `x`, or to a knot that is very near.
  void put_u_at(double x) const;

  Along along_;
  Plot plot_ = Plot::basis;
  double header_start_ = 0;
  bool is_figure_ = false;
  /// Holds the axis still under a drag that changes the knots' range.
  std::optional<Interval> frozen_range_;
  std::optional<double> held_knot_;
  mutable std::optional<Drawn> drawn_;
};

}  // namespace batten
