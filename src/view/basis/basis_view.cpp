#include "spline/messages.hpp"
#include "view/kinds.hpp"
#include "view/pane_layout.hpp"
#include "view/plots/plot_pane.hpp"

namespace batten {
namespace {

/// A class of its own, so that it is another pane than the plot under the canvas.
class BasisPane : public PlotPane {
 public:
  using PlotPane::PlotPane;
};

/// There is no shape, so the functions' graphs take the canvas's place.
class BasisView : public KindView {
 public:
  Pane& upper_pane(PaneLayout& layout, const Rect& box) const override {
    auto& pane = layout.pane<BasisPane>(box);
    pane.set_plot(Plot::basis, box.left + 150);
    return pane;
  }

  std::vector<Tab> tabs(const Item& /*item*/) const override {
    return {{"tab-Formulas", tr_later("Formulas"), {{Plot::formulas, ""}}}};
  }
};

}  // namespace

const KindView& view_for(const BasisDefinition& /*kind*/) {
  static const BasisView instance;
  return instance;
}

}  // namespace batten
