#pragma once

#include "app/formulas_view.hpp"
#include "app/pane_host.hpp"
#include "view/convergence_pane.hpp"
#include "view/hodograph_pane.hpp"
#include "view/plot_pane.hpp"

namespace batten {

/// The panel under the canvas: tabs, and the plot or the formulas that they choose.
class PlotPanel {
 public:
  PlotPanel(Editor& editor, const Look& look)
      : plot_(editor, look), hodograph_(editor, look), convergence_(editor, look) {}

  /// What the user has dragged its top edge to, if they have.
  std::optional<double> height() const { return height_; }

  // Both work in the current window, which covers `box`.
  void feed(Ui& ui, PaneHost& panes, const Rect& box);
  void show(Ui& ui, PaneHost& panes, const Rect& box);

  std::vector<Handle> handles(const Editor& editor) const;

 private:
  /// Null for the formulas.
  Pane* pane_for(Plot plot, const Rect& box);

  PlotPane plot_;
  HodographPane hodograph_;
  ConvergencePane convergence_;
  FormulasView formulas_;
  std::optional<double> height_;
  double header_start_ = 0;
};

}  // namespace batten
