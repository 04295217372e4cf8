#include "view/hull/hull_drawing.hpp"

#include <cstdlib>
#include <iterator>
#include <utility>

#include "scene/edits/fit_edits.hpp"
#include "text/numbers.hpp"
#include "view/curve/geometry_drawing.hpp"
#include "view/hull/hull_in_water.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/hull/leak_drawing.hpp"
#include "view/hull/plan_water.hpp"

namespace batten {
namespace {

Pen plan_pen(Plan::Ink ink, const Theme& theme) {
  switch (ink) {
    case Plan::Ink::grid:
      return {theme.border, 1};
    case Plan::Ink::axis:
      return {theme.muted, 1};
    case Plan::Ink::station:
      return {theme.text, 1.15};
    case Plan::Ink::waterline:
      return {theme.level(3), 1.15};
    case Plan::Ink::buttock:
      return {theme.point_ink(4), 1.15};
    case Plan::Ink::diagonal:
      return {theme.curve, 1, 8};
    case Plan::Ink::outline:
      return {theme.text, 1.7};
  }
  std::abort();
}

/// Each takes its first place that is free, and is left out if it has none.
void draw_plan_names(DrawingBuilder& builder, const Plan& plan) {
  Drawing& drawing = builder.drawing();
  std::vector<Rect> taken;
  for (const Label& label : drawing.labels) taken.push_back(label_box(label, builder.look()));
  for (const Plan::Name& name : plan.names) {
    const Colour colour = name.ink == Plan::Ink::diagonal
                              ? builder.theme().muted
                              : plan_pen(name.ink, builder.theme()).colour;
    for (const Point& place : name.places) {
      const Label label{
          name.text,
          builder.projection().to_pixel(place) + Pixel(5 * name.away.x(), -10 * name.away.y()),
          colour, TextStyle::small,
          name.away.x() < 0   ? Align::right
          : name.away.x() > 0 ? Align::left
                              : Align::centre};
      const Rect box = label_box(label, builder.look());
      if (!drawing.frame.contains(box) ||
          std::any_of(taken.begin(), taken.end(), [&](const Rect& other) {
            return other.overlaps(name.away.isZero() ? box.grown(1)
                                                     : Rect{box.left - 2, box.top + 1,
                                                            box.right + 2, box.bottom - 1});
          }))
        continue;
      if (name.away.isZero())
        drawing.fill(Rect{box.left, box.top + 2, box.right, box.bottom - 2}.corners(),
                     builder.theme().canvas);
      taken.push_back(box);
      drawing.labels.push_back(label);
      break;
    }
  }
}

void draw_measured_waterlines(DrawingBuilder& builder, const HullShape& shape) {
  for (const std::optional<Curve>& curve : shape.measured_waterlines()) {
    if (curve) builder.curve(*curve, {builder.theme().level(3), 2, 9});
  }
}

void draw_selected_offsets(DrawingBuilder& builder, const Editor& editor, HullView view,
                           const std::vector<Point>& offsets) {
  const Theme& theme = builder.theme();
  const HullShape& shape = hull_shape(editor);
  if (editor.curve()) {
    CurveDefinition seen = editor.curve()->definition();
    for (Point& point : seen.points)
      point.x() *= view == HullView::body ? side_of(shape, selected_part(editor).index) : 1;
    const Curve curve(seen);
    if (editor.show.comb) draw_comb(builder, {&curve}, 3 * shape.bounds().high.y());
    builder.curve(curve, {theme.level(1), 2.4});
  }
  const std::set<int> corners = corner_rows(*editor.subject());
  for (int i = 0; i < count_of(offsets); ++i) {
    const bool stands_out = editor.highlight.datum == i || editor.selected_points.contains(i);
    const double radius = stands_out ? 5 : offsets.size() > 40 ? 2 : 3.5;
    builder.marker(offsets[i], {corners.contains(i) ? Shape::triangle : Shape::square,
                                radius + (corners.contains(i) ? 1.5 : 0),
                                stands_out ? theme.level(1) : theme.canvas, theme.level(1), 1.4});
  }
}

}  // namespace

void HullScenery::update(const Editor& editor) {
  const HullView view = editor.choices.hull_view;
  const bool is_overview = view == HullView::lines || view == HullView::stability;
  const bool is_same_shape =
      std::exchange(shape_, hull_solution(editor).shape) == hull_solution(editor).shape;
  if (std::exchange(is_overview_, is_overview) == is_overview && is_same_shape) return;
  // The overview cannot be zoomed, so it needs less detail.
  lines_ = shape_->is_rough() ? lines_of(*shape_, 2.5e-3)
           : is_overview      ? lines_of(*shape_, 6e-4)
                              : lines_of(*shape_);
  // The 3D view holds still while an offset is dragged.
  if (!shape_->is_rough() || extent_.empty()) extent_ = hull_extent(*shape_, HullView::solid);
  plans_ = {body_plan(*shape_, lines_), half_breadth_plan(*shape_, lines_),
            profile_plan(*shape_, lines_)};
  if (!is_same_shape) mesh_.reset();
}

const HullScenery& hull_scenery(const Editor& editor) {
  auto& scenery = editor.kept<HullScenery>();
  scenery.update(editor);
  return scenery;
}

const ShellMesh& HullScenery::mesh() const {
  if (!mesh_) mesh_.emplace(shape_->plating().shell());
  return *mesh_;
}

std::optional<std::vector<Point>> offsets_in(const Editor& editor, HullView view) {
  if (view != (selected_part(editor).kind == HullPart::Kind::waterline ? HullView::half_breadth
                                                                       : HullView::body))
    return std::nullopt;
  if (hull_shape(editor).survey()) return std::nullopt;
  std::vector<Point> offsets = *editor.subject()->points();
  for (Point& point : offsets)
    point.x() *=
        view == HullView::body ? side_of(hull_shape(editor), selected_part(editor).index) : 1;
  return offsets;
}

void draw_plan(DrawingBuilder& builder, const Editor& editor, const HullScenery& scenery,
               HullView view) {
  const Theme& theme = builder.theme();
  const HullShape& shape = scenery.shape();
  const Plan& plan = scenery.plan(view);
  const std::optional<std::vector<Point>> offsets = offsets_in(editor, view);
  for (const bool is_grid : {true, false}) {
    for (const Plan::Line& line : plan.lines) {
      if ((line.ink <= Plan::Ink::axis) != is_grid) continue;
      builder.polyline(line.points,
                       line.part == selected_part(editor) && !offsets && editor.show.polygon
                           ? Pen{theme.level(1), 1.4}
                           : plan_pen(line.ink, theme));
    }
    if (is_grid && view != HullView::half_breadth) draw_plan_water(builder, editor, view);
  }
  builder.end_background();
  if (view == HullView::half_breadth) {
    draw_measured_waterlines(builder, shape);
    draw_plan_water(builder, editor, view);
  }
  draw_plan_names(builder, plan);
  if (offsets && editor.show.polygon) draw_selected_offsets(builder, editor, view, *offsets);
  for (const Suspect& suspect :
       view == HullView::body ? *hull_solution(editor).suspects : std::vector<Suspect>{}) {
    const Point& point = shape.form().stations[suspect.station].section.data[suspect.point];
    builder.marker({side_of(shape, suspect.station) * point.x(), point.y(), 0},
                   {.radius = 9, .outline = theme.danger, .outline_width = 1.8});
  }
  draw_leaks(builder, hull_solution(editor), view);
  if (view != HullView::half_breadth) draw_centres(builder, editor, view);
}

void draw_hull_in_space(DrawingBuilder& builder, const Editor& editor, const HullScenery& scenery) {
  const bool shows_station =
      selected_part(editor).kind != HullPart::Kind::waterline && editor.show.polygon;
  draw_hull_in_water(builder, scenery, loaded_water(editor),
                     shows_station ? std::optional(selected_part(editor).index) : std::nullopt);
  builder.end_background();
  draw_leaks(builder, hull_solution(editor), HullView::solid);
  draw_centres(builder, editor, HullView::solid);
}

void draw_tag(Drawing& drawing, const Look& look, const Pixel& at, const std::string& text) {
  drawing.marker(at,
                 {.radius = 9.5,
                  .fill = look.theme.accent,
                  .stretch = std::max(look.text_width(text, TextStyle::small_bold) / 2 - 3, 0.0)});
  const Label label{text, at, look.theme.on_accent, TextStyle::small_bold};
  std::erase_if(drawing.labels, [&](const Label& other) {
    return label_box(other, look).overlaps(label_box(label, look).grown(4));
  });
  drawing.labels.push_back(label);
}

void draw_draft_pill(Drawing& drawing, const Look& look, const Pixel& at, double draft) {
  draw_tag(drawing, look, at, "T " + rounded_text(draft));
}

void append(Drawing& whole, Drawing part) {
  whole.shapes.insert(whole.shapes.end(), std::make_move_iterator(part.shapes.begin()),
                      std::make_move_iterator(part.shapes.end()));
  whole.labels.insert(whole.labels.end(), part.labels.begin(), part.labels.end());
}

}  // namespace batten
