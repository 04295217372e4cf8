#include "view/hull/hull_drawing.hpp"

#include <cstdlib>
#include <utility>

#include "scene/edits/fit_edits.hpp"
#include "text/numbers.hpp"
#include "view/curve/geometry_drawing.hpp"
#include "view/hull/hull_selection.hpp"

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

/// B, M and G. `place` puts a point of the centre plane, given as x and z, into the view.
void draw_centres(DrawingBuilder& builder, const Editor& editor,
                  const std::function<Point(double, double)>& place) {
  const HullSolution& solved = hull_solution(editor);
  if (!solved.hydrostatics) return;
  const Hydrostatics& floats = *solved.hydrostatics;
  const Theme& theme = builder.theme();
  const double top = solved.shape->bounds().high.z();
  const auto mark = [&](const std::string& name, double z, Colour colour) {
    const Point at = place(floats.lcb, std::min(z, top));
    builder.marker(at, {z > top ? Shape::triangle : Shape::round, 5.5, colour, theme.canvas, 1.3});
    builder.label(z > top ? name + " ↑" : name, at, colour, LabelNeed::essential);
  };
  mark("B", floats.kb, theme.accent);
  mark("M", floats.kmt, theme.level(4));
  if (hull_loading(editor).kg) mark("G", *hull_loading(editor).kg, theme.text);
}

void draw_water(DrawingBuilder& builder, const Editor& editor, const HullShape& shape,
                HullView view) {
  const Pen pen{builder.theme().accent, 1.8};
  if (view == HullView::half_breadth) {
    const std::optional<Hydrostatics>& floats = hull_solution(editor).hydrostatics;
    for (const std::vector<Point>& line : floats ? floats->waterline : Polylines{})
      builder.polyline(line, pen);
    return;
  }
  const std::vector<Point> extent = hull_extent(shape, view);
  const double draft = std::clamp(hull_loading(editor).draft, extent[0].y(), extent[1].y());
  const Pixel surface = builder.projection().to_pixel({extent[1].x(), draft, 0});
  builder.drawing().fill(
      Rect::spanning(builder.projection().to_pixel(extent[0]), surface).corners(),
      builder.theme().tint());
  builder.line({extent[0].x(), draft, 0}, {extent[1].x(), draft, 0}, pen);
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

Point across_centre(const Point& point) { return {point.x(), -point.y(), point.z()}; }

}  // namespace

void HullScenery::update(const Editor& editor) {
  const bool is_overview = editor.choices.hull_view == HullView::lines;
  const bool is_same_shape =
      std::exchange(shape_, hull_solution(editor).shape) == hull_solution(editor).shape;
  if (std::exchange(is_overview_, is_overview) == is_overview && is_same_shape) return;
  // The overview cannot be zoomed, so it needs less detail.
  lines_ = is_overview ? lines_of(*shape_, 6e-4) : lines_of(*shape_);
  extent_ = hull_extent(*shape_, HullView::solid);
  plans_ = {body_plan(*shape_, lines_), half_breadth_plan(*shape_, lines_),
            profile_plan(*shape_, lines_)};
  if (!is_same_shape) mesh_.reset();
}

const ShellMesh& HullScenery::mesh() const {
  if (!mesh_) mesh_.emplace(shape_->plating().shell());
  return *mesh_;
}

std::optional<std::vector<Point>> offsets_in(const Editor& editor, HullView view) {
  if (view != (selected_part(editor).kind == HullPart::Kind::waterline ? HullView::half_breadth
                                                                       : HullView::body))
    return std::nullopt;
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
    if (is_grid && view != HullView::half_breadth) draw_water(builder, editor, shape, view);
  }
  builder.end_background();
  if (view == HullView::half_breadth) {
    draw_measured_waterlines(builder, shape);
    draw_water(builder, editor, shape, view);
  }
  draw_plan_names(builder, plan);
  if (offsets && editor.show.polygon) draw_selected_offsets(builder, editor, view, *offsets);
  for (const Suspect& suspect :
       view == HullView::body ? *hull_solution(editor).suspects : std::vector<Suspect>{}) {
    const Point& point = shape.form().stations[suspect.station].section.data[suspect.point];
    builder.marker({side_of(shape, suspect.station) * point.x(), point.y(), 0},
                   {.radius = 9, .outline = theme.danger, .outline_width = 1.8});
  }
  if (view != HullView::half_breadth)
    draw_centres(builder, editor, [view](double x, double z) {
      return Point(view == HullView::body ? 0 : x, z, 0);
    });
}

void draw_hull_in_space(DrawingBuilder& builder, const Editor& editor, const HullScenery& scenery) {
  const Theme& theme = builder.theme();
  const Bounds& bounds = scenery.shape().bounds();
  const double draft = std::clamp(hull_loading(editor).draft, bounds.low.z(), bounds.high.z());
  const double margin = 0.35 * bounds.high.y();
  std::vector<Pixel> plane;
  for (const Pixel& corner :
       Rect{bounds.low.x(), -bounds.high.y(), bounds.high.x(), bounds.high.y()}
           .grown(margin)
           .corners())
    plane.push_back(builder.projection().to_pixel({corner.x(), corner.y(), draft}));
  builder.drawing().fill(plane, theme.accent.faded(0.1));
  builder.drawing().outline(plane, {theme.accent.faded(0.35)});
  const ShellMesh& mesh = scenery.mesh();
  builder.solid(mesh, {.front = theme.surface_other,
                       .back = theme.surface_other,
                       .water_level = (draft - mesh.origin.z()) / mesh.unit,
                       .water = theme.accent.faded(0.38)});
  builder.hide_behind_solids(0);
  const auto on_both_sides = [&](std::vector<Point> line, const Pen& pen) {
    builder.polyline(line, pen);
    std::transform(line.begin(), line.end(), line.begin(), across_centre);
    builder.polyline(line, pen);
  };
  const HullLines& lines = scenery.lines();
  for (int i = 0; i < count_of(lines.sections); ++i) {
    const bool is_selected = selected_part(editor).kind != HullPart::Kind::waterline &&
                             selected_part(editor).index == i && editor.show.polygon;
    if (!is_selected && i % (1 + count_of(lines.sections) / 30) != 0) continue;
    for (const std::vector<Point>& line : lines.sections[i])
      on_both_sides(line, is_selected ? Pen{theme.level(1), 2} : Pen{theme.muted.faded(0.7), 0.8});
  }
  for (const std::vector<Point>& line : lines.sheer) on_both_sides(line, {theme.text, 1.3});
  for (const std::vector<Point>& line : lines.centre_line) on_both_sides(line, {theme.muted, 1.1});
  const std::optional<Hydrostatics>& floats = hull_solution(editor).hydrostatics;
  for (const std::vector<Point>& line : floats ? floats->waterline : Polylines{})
    on_both_sides(line, {theme.accent, 1.6});
  builder.hide_behind_solids(std::nullopt);
  builder.end_background();
  draw_centres(builder, editor, [](double x, double z) { return Point(x, 0, z); });
}

void draw_draft_pill(Drawing& drawing, const Look& look, const Pixel& at, double draft) {
  const std::string text = "T " + rounded_text(draft);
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

}  // namespace batten
