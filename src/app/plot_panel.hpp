#pragma once

#include "app/formulas_view.hpp"
#include "app/pane_host.hpp"
#include "view/stage.hpp"

namespace batten {

/// The panel under the canvas: tabs, and the plots or the formulas that they choose.
class PlotPanel {
 public:
  explicit PlotPanel(Stage& stage) : stage_(stage) {}

  /// What the user has dragged its top edge to, if they have.
  std::optional<double> height() const { return height_; }

  // Both work in the current window, which covers `box`.
  void feed(Ui& ui, PaneHost& panes, const Rect& box);
  void show(Ui& ui, PaneHost& panes, const Rect& box);

  /// Those last shown.
  std::vector<Pane*> panes() const { return stage_.lower(box_, header_start_); }

 private:
  Stage& stage_;
  FormulasView formulas_;
  std::optional<double> height_;
  Rect box_;
  double header_start_ = 0;
};

}  // namespace batten
