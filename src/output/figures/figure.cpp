#include "output/figures/figure.hpp"

#include <fmt/format.h>

#include <utility>

#include "output/figures/typeface.hpp"
#include "view/kind_view.hpp"
#include "view/pane_layout.hpp"

namespace batten {

Figure draw_figure(Editor& editor, const FigureOptions& options) {
  const Look look{*options.theme, text_width};
  PaneLayout pane_layout(editor, look);
  const OwnViews* views = own_views(editor);
  const std::optional<std::string> sheet_title = views ? views->sheet_title(editor) : std::nullopt;
  const bool is_sheet = sheet_title.has_value();
  const double enlargement = is_sheet ? std::max(1.0, 1500 / options.width) : 1;
  Figure figure{{0, 0, std::round(enlargement * options.width),
                 std::round(is_sheet ? 0.68 * enlargement * options.width : options.height)},
                look.theme.canvas,
                editor.scene().title};
  std::vector<Pane*> panes{&pane_layout.upper(figure.frame)};
  const Rect plots{0, options.height, options.width, options.height + options.plot_height};
  for (Pane* pane : options.plot_height > 0 ? pane_layout.lower(plots, 16) : std::vector<Pane*>{}) {
    panes.push_back(pane);
    figure.frame.bottom = plots.bottom;
  }
  // Whatever the pointer is on is no part of the figure, and nor are handles for weights that are
  // all 1.
  editor.highlight = {};
  const bool is_rational = editor.subject() && editor.subject()->is_rational();
  const Shown shown = editor.show;
  editor.show.weights = shown.weights && is_rational;
  editor.show.polygon = shown.polygon && !is_sheet;
  for (Pane* pane : panes) {
    pane->become_figure();
    figure.panes.push_back(flatten(pane->draw(), Figure::ratio));
  }
  editor.show = shown;
  if (is_sheet)
    figure.panes[0].drawing.labels.push_back(
        {*sheet_title, {14, 20}, look.theme.text, TextStyle::bold, Align::left});
  return figure;
}

}  // namespace batten
