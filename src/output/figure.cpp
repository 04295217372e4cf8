#include "output/figure.hpp"

#include "output/typeface.hpp"
#include "view/stage.hpp"

namespace batten {

Figure draw_figure(Editor& editor, const FigureOptions& options) {
  const Look look{*options.theme, text_width};
  Stage stage(editor, look);
  Figure figure{{0, 0, options.width, options.height}, look.theme.canvas, editor.scene().title};
  std::vector<Pane*> panes{&stage.upper(figure.frame)};
  const Rect plots{0, options.height, options.width, options.height + options.plot_height};
  for (Pane* pane : options.plot_height > 0 ? stage.lower(plots, 16) : std::vector<Pane*>{}) {
    panes.push_back(pane);
    figure.frame.bottom = plots.bottom;
  }
  // Whatever the pointer is on is no part of the figure.
  editor.highlight = {};
  for (const Pane* pane : panes) figure.panes.push_back(flatten(pane->draw(), Figure::ratio));
  return figure;
}

}  // namespace batten
