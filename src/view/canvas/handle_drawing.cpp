#include "view/canvas/handle_drawing.hpp"

#include <algorithm>

#include "draw/notation.hpp"
#include "draw/polar_names.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/canvas/canvas_handles.hpp"
#include "view/dense/dense_items.hpp"
#include "view/fit/data_drawing.hpp"

namespace batten {
namespace {

void draw_weight(DrawingBuilder& builder, const Editor& editor, const Handle& handle) {
  const Theme& theme = builder.theme();
  const Point& point = (*editor.subject()->points())[handle.index];
  const Ink ink = point_term(*editor.subject(), handle.index).ink;
  const double weight = editor.subject()->weight(handle.index);
  const bool lit =
      editor.highlight.point == handle.index || editor.selected_points.contains(handle.index);
  const Colour colour = ink.marker_colour(theme).faded(lit ? 1 : weight != 1 ? 0.8 : 0.45);
  const Point tip = builder.projection().to_point(handle.at, point);
  builder.line(point, tip, {colour, 1});
  builder.marker(
      tip,
      {.radius = lit ? 4.5 : 3.5, .fill = theme.canvas, .outline = colour, .outline_width = 1.4});
  if (!lit && (weight == 1 || !editor.show.labels)) return;
  builder.label("w = " + rounded_text(weight, 3), tip, ink.text_colour(theme),
                lit ? LabelNeed::essential : LabelNeed::wanted, TextStyle::small);
}

std::string label_of_point(const Editor& editor, int index) {
  std::string name = point_term(*editor.subject(), index, editor.notation).text;
  const bool is_polar = editor.show.blossoms || editor.steps.algorithm() == Algorithm::blossom;
  if (!is_polar || !editor.subject()->has_control_polygon()) return name;
  const SplineSpace space = *editor.space();
  return name + " = " + polar_name(polar_knots(space, index + 1, space.degree, editor.notation));
}

void draw_point(DrawingBuilder& builder, const Editor& editor, const Handle& handle,
                int points_in_view) {
  const Theme& theme = builder.theme();
  const bool net = !editor.subject()->has_chain();
  const Point& point = (*editor.subject()->points())[handle.index];
  const Ink ink = point_ink(*editor.subject(), handle.index);
  const Colour colour = ink.marker_colour(theme);
  const bool lit = editor.highlight.point == handle.index;
  const bool selected = editor.selected_points.contains(handle.index);
  const bool crowded = points_in_view > most_full_size_points;
  const double radius =
      crowded && !lit ? (net && points_in_view > 300 ? (points_in_view > 1000 ? 1.6 : 2.5) : 3.75)
      : net           ? 6.5
                      : 8.5;
  if (lit) builder.drawing().marker(handle.at, {.radius = 14, .fill = colour.faded(0.25)});
  if (selected)
    builder.drawing().marker(
        handle.at, {.radius = radius + 2.5, .outline = theme.text, .outline_width = 1.75});
  const MarkerStyle style{.radius = radius,
                          .fill = colour,
                          .outline = theme.canvas,
                          .outline_width = radius < 3 ? 0
                                           : crowded  ? 0.75
                                                      : 1.5};
  lit || selected ? builder.drawing().marker(handle.at, style) : builder.marker(point, style);
  const bool has_room =
      net ? points_in_view <= 20 || (selected && editor.selected_points.size() == 1) : !crowded;
  if (lit || (editor.show.labels && has_room)) {
    builder.label(label_of_point(editor, handle.index), point, ink.text_colour(theme),
                  lit ? LabelNeed::essential : LabelNeed::wanted,
                  net ? TextStyle::small_bold : TextStyle::bold);
  }
}

void draw_grip(DrawingBuilder& builder, const Handle& handle) {
  const std::string text = handle.kind == HandleKind::whole_row ? tr("row") : tr("column");
  const Theme& theme = builder.theme();
  builder.drawing().marker(handle.at,
                           {Shape::round, 10, theme.canvas, theme.accent, 1.4,
                            builder.look().text_width(text, TextStyle::small_bold) / 2 - 2});
  builder.drawing().labels.push_back({text, handle.at, theme.accent, TextStyle::small_bold});
}

/// The handles that move a selection, which nothing hides.
void draw_selection_tools(DrawingBuilder& builder, const Editor& editor,
                          std::span<const Handle> handles) {
  const Theme& theme = builder.theme();
  builder.hide_behind_solids(std::nullopt);
  if (const auto box = selection_box(editor, builder.projection()); box && !handles.empty()) {
    builder.drawing().outline(box->corners(), {theme.accent, 1, 7});
    builder.drawing().line({box->centre().x(), box->top}, {box->centre().x(), box->top - 20},
                           {theme.accent});
  }
  for (const Handle& handle : handles) {
    if (handle.kind == HandleKind::axis) {
      const Point& from = (*editor.subject()->points())[*editor.selected_points.begin()];
      builder.arrow(from, Point::Unit(handle.index), axis_handle_length, {"xyz"[handle.index]},
                    theme.accent);
    } else if (handle.kind == HandleKind::scale || handle.kind == HandleKind::turn) {
      const bool turns = handle.kind == HandleKind::turn;
      builder.drawing().marker(handle.at, {turns ? Shape::round : Shape::square, turns ? 6 : 4.5,
                                           theme.canvas, theme.accent, 1.5});
    } else if (handle.kind == HandleKind::whole_row || handle.kind == HandleKind::whole_column) {
      draw_grip(builder, handle);
    }
  }
}

}  // namespace

void draw_handles(DrawingBuilder& builder, const Editor& editor) {
  const std::vector<Handle> handles = canvas_handles(editor, builder.projection());
  const auto first_point = std::find_if(handles.begin(), handles.end(), [](const Handle& handle) {
    return handle.kind == HandleKind::point;
  });
  const std::span<const Handle> others = std::span(handles).first(first_point - handles.begin());
  const int point_count = count_of(handles) - count_of(others);
  const Item& subject = *editor.subject();
  const RowMarks marks = kept_row_marks(editor);
  const int stride = 1 + point_count / ((subject.has_chain() ? 1 : 5) * most_drawn_points);
  const std::vector<int>* thinned = thinned_points(editor, builder.projection());
  const auto is_drawn = [&](int index) {
    if (!thinned) return subject.has_data() || index % stride == 0;
    return subject.point_count() > many_points ||
           std::binary_search(thinned->begin(), thinned->end(), index);
  };
  draw_selection_tools(builder, editor, others);
  if (editor.surface() || editor.has_facets())
    builder.hide_behind_solids(point_count > 300 ? 0.12 : 0.35);
  for (const Handle& handle : others) {
    if (handle.kind == HandleKind::weight) draw_weight(builder, editor, handle);
    if (handle.kind == HandleKind::tangent)
      draw_data_handle(builder, editor, handle, marks, point_count);
  }
  for (const Handle& handle : std::span(handles).subspan(others.size())) {
    if (!is_drawn(handle.index) && editor.highlight.point != handle.index &&
        editor.highlight.datum != handle.index)
      continue;
    if (subject.has_data()) {
      draw_data_handle(builder, editor, handle, marks, point_count);
    } else {
      draw_point(builder, editor, handle, point_count);
    }
  }
  builder.hide_behind_solids(std::nullopt);
}

}  // namespace batten
