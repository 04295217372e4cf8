#pragma once

#include "app/formulas_view.hpp"
#include "app/pane_host.hpp"
#include "view/convergence_pane.hpp"
#include "view/domain_pane.hpp"
#include "view/hodograph_pane.hpp"
#include "view/plot_pane.hpp"

namespace batten {

/// The panel under the canvas: tabs, and the plot or the formulas that they choose.
class PlotPanel {
 public:
  PlotPanel(Editor& editor, const Look& look)
      : plot_(editor, look),
        hodograph_(editor, look),
        convergence_(editor, look),
        domain_(editor, look),
        v_plot_(editor, look, along_v) {}

  /// What the user has dragged its top edge to, if they have.
  std::optional<double> height() const { return height_; }

  // Both work in the current window, which covers `box`.
  void feed(Ui& ui, PaneHost& panes, const Rect& box);
  void show(Ui& ui, PaneHost& panes, const Rect& box);

  std::vector<Handle> handles(const Editor& editor) const;

 private:
  /// Null for the formulas.
  Pane* pane_for(Plot plot, const Rect& box);

  /// A surface has no tabs: its map and a plot for each direction stand side by side.
  std::array<Pane*, 3> surface_panes(const Rect& box);

  PlotPane plot_;
  HodographPane hodograph_;
  ConvergencePane convergence_;
  DomainPane domain_;
  PlotPane v_plot_;
  FormulasView formulas_;
  std::optional<double> height_;
  double header_start_ = 0;
};

}  // namespace batten
