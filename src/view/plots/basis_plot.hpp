#pragma once

#include "draw/basis_graphs.hpp"
#include "draw/theme.hpp"
#include "view/editor/editor.hpp"

namespace batten {

/// The graphs of the selected item's basis functions, and their values at u.
class BasisPlot {
 public:
  /// The editor's item has knots.
  BasisPlot(const Editor& editor, const ParameterAxis& axis)
      : editor_(editor), space_(*editor.space(axis.along)), axis_(axis) {}

  /// A basis on its own always has its names. Beside a shape, colours tell them unless asked.
  void draw(Drawing& drawing, const Look& look, bool with_names) const;
  /// "0.25 + 0.5 + 0.25 = 1", ending at the right of `room` and shortened to fit it.
  void draw_sum(Drawing& drawing, const Look& look, const Rect& room) const;
  /// The control point whose function passes near `at`.
  std::optional<int> point_at(const Pixel& at) const;

 private:
  struct Value {
    int point;
    double value;
    int function;
  };

  /// The functions on show that act at a parameter.
  std::vector<Value> values_at(double at) const;
  /// Each of the values at u, and then their sum.
  std::vector<std::string> sum_texts(const std::vector<Value>& values) const;
  double u() const { return editor_.parameter(axis_.along); }
  const Walkthrough* walkthrough() const {
    return editor_.show.construction ? editor_.steps.walkthrough() : nullptr;
  }
  bool is_alone() const { return editor_.subject()->has_only_basis(); }
  /// A net's colours go by row, so its functions of v have none.
  bool is_colourless() const { return axis_.along == along_v; }
  Colour colour_of(int point, const Theme& theme) const {
    return is_colourless() ? theme.muted : theme.point(point);
  }
  /// The listed function of the point that is pointed at.
  std::optional<int> lit_function() const;
  bool is_shown(int function) const;
  Pen pen_of(int function, const Theme& theme) const;
  void draw_graphs(Drawing& drawing, const Theme& theme, const BasisGraphs& graphs,
                   bool dashed) const;
  void name_graphs(Drawing& drawing, const Look& look, const BasisGraphs& graphs) const;

  const Editor& editor_;
  SplineSpace space_;
  ParameterAxis axis_;
};

}  // namespace batten
