#include "view/curve/curve_view.hpp"

#include "spline/messages.hpp"
#include "view/curve/curve_drawing.hpp"
#include "view/kinds.hpp"
#include "view/plots/hodograph_pane.hpp"
#include "view/plots/plot_pane.hpp"
#include "view/plots/plot_tabs.hpp"

namespace batten {

void CurveView::draw(DrawingBuilder& builder, const Editor& editor) const {
  if (editor.curve()) draw_selected_curve(builder, editor);
}

std::vector<Pane*> CurveView::lower_panes(PaneLayout& layout, const Rect& box,
                                          double header_start) const {
  const Plot plot = current_plot(layout.editor()).value_or(Plot::formulas);
  if (plot == Plot::formulas) return {};
  if (plot == Plot::hodograph) return {&layout.pane<HodographPane>(under_tabs(box))};
  auto& pane = layout.pane<PlotPane>(box);
  pane.set_plot(plot, header_start);
  return {&pane};
}

std::vector<Tab> CurveView::tabs(const Item& item) const {
  if (!item.curve()) return {};
  Tab bends{"tab-Curvature", tr_later("Curvature"), {{Plot::curvature, "κ"}}};
  if (item.dimension() == 3) bends.plots.emplace_back(Plot::torsion, tr("Torsion"));
  return {{"tab-Basis", tr_later("Basis"), {{Plot::basis, ""}}},
          {"tab-Derivatives",
           tr_later("Derivatives"),
           {{Plot::first_derivative, "C′"},
            {Plot::second_derivative, "C″"},
            {Plot::coordinates, "C"},
            {Plot::hodograph, tr("Hodograph")}}},
          std::move(bends),
          {"tab-Formulas", tr_later("Formulas"), {{Plot::formulas, ""}}}};
}

Rect CurveView::under_tabs(const Rect& box) {
  return {box.left, box.top + PlotPane::header_height, box.right, box.bottom};
}

std::vector<Tab> CurveView::tabs_after(Tab first, const Item& item) const {
  std::vector<Tab> all = CurveView::tabs(item);
  all.insert(all.begin(), std::move(first));
  return all;
}

const KindView& view_for(const CurveDefinition& /*kind*/) {
  static const CurveView instance;
  return instance;
}

}  // namespace batten
