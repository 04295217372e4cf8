#include "output/figures/figure.hpp"

#include "draw/label_layout.hpp"
#include "output/figures/typeface.hpp"
#include "scene/item_names.hpp"
#include "text/numbers.hpp"
#include "view/editor/step_commands.hpp"
#include "view/kind_view.hpp"
#include "view/pane_layout.hpp"

namespace batten {
namespace {

constexpr size_t most_named_weights = 40;

/// Says in words what the weights' handles showed.
void name_weights(Drawing& drawing, const Pane& canvas, const Editor& editor, const Look& look) {
  const Item& item = *editor.subject();
  std::vector<LabelRequest> requests;
  for (const Handle& handle : canvas.handles()) {
    if (handle.kind != HandleKind::point || item.weight(handle.index) == 1) continue;
    requests.push_back(
        {{"w = " + rounded_text(item.weight(handle.index), 3), handle.at,
          point_term(item, handle.index, editor.notation).ink.text_colour(look.theme)},
         LabelNeed::wanted});
  }
  if (requests.size() <= most_named_weights) place_labels(drawing, 0, std::move(requests), look, 0);
}

/// A given tangent keeps its line, and loses the ring that it is dragged by.
void remove_tangent_grips(Drawing& drawing, const Pane& pane) {
  for (const Handle& handle : pane.handles()) {
    if (handle.kind != HandleKind::tangent) continue;
    std::erase_if(drawing.shapes, [&](const auto& shape) {
      const auto* marker = std::get_if<Marker>(&shape);
      return marker && (marker->centre - handle.at).norm() < 1e-6;
    });
  }
}

Drawing diagram_column(const Editor& editor, const Rect& box, Look look) {
  const Walkthrough* walkthrough = editor.steps.walkthrough();
  if (!walkthrough) return {box};
  look.theme.panel = look.theme.canvas;  // It cuts gaps in its lines with the colour behind it.
  const Rect room{box.left + 18, box.top + 44, box.right - 14,
                  std::min(box.bottom - 14, box.top + 560)};
  Drawing drawing = walkthrough->diagram(room, moment_of(editor), look).drawing;
  drawing.frame = box;
  drawing.line({box.left + 0.5, box.top}, {box.left + 0.5, box.bottom}, {look.theme.border});
  drawing.labels.push_back({walkthrough->diagram_title(),
                            {room.left, box.top + 22},
                            look.theme.muted,
                            TextStyle::small_bold,
                            Align::left});
  return drawing;
}

}  // namespace

bool has_diagram(const Editor& editor) {
  const Walkthrough* walkthrough = editor.steps.walkthrough();
  return walkthrough && !own_views(editor) && !walkthrough->diagram_title().empty();
}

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
                shown_text(editor.scene().title),
                options.ratio};
  std::vector<Pane*> panes{&pane_layout.upper(figure.frame)};
  const Rect plots{0, options.height, options.width, options.height + options.plot_height};
  for (Pane* pane : options.plot_height > 0 ? pane_layout.lower(plots, 16) : std::vector<Pane*>{}) {
    panes.push_back(pane);
    figure.frame.bottom = plots.bottom;
  }

  const bool names_weights = editor.show.weights && editor.show.labels && editor.subject() &&
                             editor.subject()->is_rational();
  editor.highlight = {};
  editor.selected_points.clear();
  editor.select(editor.selected());
  editor.picture_points.reset();
  if (options.has_flat_surfaces) editor.choices.shading = Shading::lit;
  const Shown shown = editor.show;
  editor.show.weights = false;
  editor.show.polygon = shown.polygon && !is_sheet;
  for (Pane* pane : panes) {
    pane->become_figure();
    Drawing drawing = pane->draw();
    remove_tangent_grips(drawing, *pane);
    if (names_weights && pane == &pane_layout.canvas()) name_weights(drawing, *pane, editor, look);
    figure.panes.push_back(flatten(drawing, figure.ratio));
  }
  editor.show = shown;
  if (is_sheet)
    figure.panes[0].drawing.labels.push_back(
        {*sheet_title, {14, 20}, look.theme.text, TextStyle::bold, Align::left});
  if (options.with_diagram) {
    const Rect box{figure.frame.right, 0, figure.frame.right + FigureOptions::diagram_width,
                   figure.frame.bottom};
    figure.panes.push_back(flatten(diagram_column(editor, box, look), figure.ratio));
    figure.frame.right = box.right;
  }
  return figure;
}

}  // namespace batten
