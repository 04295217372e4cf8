#include <fmt/format.h>

#include "spline/messages.hpp"
#include "view/curve/curve_view.hpp"
#include "view/editor/framing.hpp"
#include "view/kinds.hpp"
#include "view/plots/plot_tabs.hpp"
#include "view/weierstrass/convergence_pane.hpp"
#include "view/weierstrass/weierstrass_drawing.hpp"

namespace batten {
namespace {

class WeierstrassView : public CurveView {
 public:
  void draw(DrawingBuilder& builder, const Editor& editor) const override {
    draw_weierstrass(builder, editor);
    CurveView::draw(builder, editor);
  }

  std::vector<Pane*> lower_panes(PaneLayout& layout, const Rect& box,
                                 double header_start) const override {
    if (current_plot(layout.editor()) == Plot::convergence)
      return {&layout.pane<ConvergencePane>(under_tabs(box))};
    return CurveView::lower_panes(layout, box, header_start);
  }

  std::vector<Tab> tabs(const Item& item) const override {
    return tabs_after({"tab-Error",
                       tr_later("Error"),
                       {{Plot::convergence, tr("By degree")}, {Plot::error, tr("Along x")}}},
                      item);
  }

  std::string framing_key(const Editor& editor) const override {
    const WeierstrassDefinition& asked = *editor.recipe<WeierstrassDefinition>();
    return fmt::format("{} {} {}", asked.function, asked.interval.from, asked.interval.to);
  }
};

}  // namespace

const KindView& view_for(const WeierstrassDefinition& /*kind*/) {
  static const WeierstrassView instance;
  return instance;
}

}  // namespace batten
