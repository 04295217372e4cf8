#include "exercises/picture_drawing.hpp"

#include <algorithm>

#include "draw/drawing_builder.hpp"
#include "draw/notation.hpp"
#include "text/numbers.hpp"

namespace batten::exercises {
namespace {

constexpr double ruler_height = 58;

double margin_in(const Rect& frame) {
  return std::min(frame.width(), frame.height()) < 420 ? 30 : 68;
}

/// The lines across which coordinate `axis` counts, each with its number.
void draw_numbered_lines(DrawingBuilder& builder, int axis, double step) {
  const Projection& projection = builder.projection();
  const Rect& frame = projection.frame();
  const double low = projection.to_point({frame.left, frame.bottom}, Point::Zero())[axis];
  const double high = projection.to_point({frame.right, frame.top}, Point::Zero())[axis];
  const Rect room{frame.left, frame.top + 24, frame.right, frame.bottom - (axis == 0 ? 0 : 20)};
  for (int i = static_cast<int>(std::ceil(low / step)); i * step <= high; ++i) {
    const Pixel at = projection.to_pixel(i * step * Point::Unit(axis)).array().floor() + 0.5;
    builder.drawing().line(axis == 0 ? Pixel(at.x(), frame.top) : Pixel(frame.left, at.y()),
                           axis == 0 ? Pixel(at.x(), frame.bottom) : Pixel(frame.right, at.y()),
                           {i == 0 ? builder.theme().border : builder.theme().grid});
    const Label label{
        rounded_text(i * step),
        axis == 0 ? Pixel(at.x() + 4, frame.bottom - 10) : Pixel(frame.left + 8, at.y() - 8),
        builder.theme().curve, TextStyle::small, Align::left};
    if (room.contains(label_box(label, builder.look()))) builder.drawing().labels.push_back(label);
  }
}

/// Squared paper, since points and knots are whole. Only a function's values get finer lines.
void draw_squares(DrawingBuilder& builder, bool is_graph) {
  for (const int axis : {0, 1}) {
    const double finest = is_graph && axis == 1 ? 0.25 : 1;
    draw_numbered_lines(builder, axis, std::max(finest, builder.projection().grid_step(axis)));
  }
}

void draw_line(DrawingBuilder& builder, const Picture::Line& line) {
  const Theme& theme = builder.theme();
  const bool is_polygon = line.curve.degree == 1;
  const Pen pen = line.role == Picture::Role::result  ? Pen{theme.accent, 2.5}
                  : line.role == Picture::Role::found ? Pen{theme.level(line.index), 1.6}
                  : is_polygon                        ? Pen{theme.muted, 1.2}
                                                      : Pen{theme.faint.faded(0.55), 9};
  is_polygon ? builder.polyline(line.curve.points, pen) : builder.curve(Curve(line.curve), pen);
}

void draw_dot(DrawingBuilder& builder, const Picture::Dot& dot, const PictureState& state) {
  const Theme& theme = builder.theme();
  if (dot.role == Picture::Role::given) {
    const double radius = state.lit_point == dot.index ? 9.5 : 6.5;
    builder.marker(dot.at, {Shape::round, radius, theme.point(dot.index), theme.canvas, 1.5});
    builder.label(dot.name, dot.at, theme.point_ink(dot.index), LabelNeed::essential);
    return;
  }
  const Colour colour = dot.role == Picture::Role::result ? theme.text : theme.level(dot.index);
  builder.marker(dot.at, {Shape::round, 5, colour, theme.canvas, 1.3});
  builder.label(dot.name, dot.at, colour, LabelNeed::wanted);
}

void draw_moved(DrawingBuilder& builder, const PictureState& state, const Notation& notation) {
  const std::vector<Point>& points = state.moved;
  builder.polyline(points, {builder.theme().curve, 1.1, 9});
  builder.curve(Curve({.degree = count_of(points) - 1, .points = points}),
                {builder.theme().accent, 2.5});
  for (int i = 0; i < count_of(points); ++i)
    draw_dot(builder, {point_name(i, notation), points[i], Picture::Role::given, i}, state);
}

/// A mark for each knot, with its value below and its first and last index above.
void draw_ruler(Drawing& drawing, const Picture& picture, double left, double right,
                const Theme& theme) {
  const std::vector<double>& knots = picture.knots;
  const double y = drawing.frame.bottom - 26;
  drawing.line({left, y}, {right, y}, {theme.muted, 1.2});
  for (auto first = knots.begin(); first != knots.end();) {
    const auto end = std::upper_bound(first, knots.end(), *first);
    const double x = left + (right - left) * *first / knots.back();
    std::string name =
        "u" + index_subscript(static_cast<int>(first - knots.begin()), picture.notation);
    if (end - first > 1)
      name += "–u" + index_subscript(static_cast<int>(end - knots.begin()) - 1, picture.notation);
    drawing.line({x, y - 5}, {x, y + 5}, {theme.text, 1.6});
    drawing.labels.push_back({name, {x, y - 16}, theme.muted, TextStyle::caption});
    drawing.labels.push_back({rounded_text(*first), {x, y + 15}, theme.text, TextStyle::caption});
    first = end;
  }
}

}  // namespace

Projection picture_projection(const Picture& picture, const Rect& frame) {
  Rect box = frame;
  if (!picture.knots.empty()) box.bottom -= ruler_height;
  return {fitted({}, picture.extent, picture.is_graph), box, margin_in(frame)};
}

Drawing draw_picture(const Picture& picture, const PictureState& state, const Rect& frame,
                     const Look& look) {
  const Projection projection = picture_projection(picture, frame);
  DrawingBuilder builder(projection, look);
  draw_squares(builder, picture.is_graph);
  builder.end_background();
  for (const Picture::Line& line : picture.lines) {
    if (line.after <= state.settled_count) draw_line(builder, line);
  }
  if (!state.moved.empty()) draw_moved(builder, state, picture.notation);
  for (const Picture::Dot& dot : picture.dots) {
    if (dot.after <= state.settled_count) draw_dot(builder, dot, state);
  }
  Drawing drawing = builder.finish(0);
  drawing.frame = frame;
  if (!state.is_finished && !picture.note.empty())
    drawing.labels.push_back(
        {picture.note, {frame.centre().x(), frame.top + 14}, look.theme.muted, TextStyle::caption});
  if (picture.knots.empty()) return drawing;
  drawing.fill(Rect{frame.left, projection.frame().bottom, frame.right, frame.bottom}.corners(),
               look.theme.canvas);
  const double top = std::floor(projection.frame().bottom) + 0.5;
  drawing.line({frame.left, top}, {frame.right, top}, {look.theme.border});
  // Under a graph, the knots line up with it.
  const auto x_of = [&](double u) { return projection.to_pixel({u, 0, 0}).x(); };
  const double margin = margin_in(frame) + 8;
  draw_ruler(drawing, picture, picture.is_graph ? x_of(0) : frame.left + margin,
             picture.is_graph ? x_of(picture.knots.back()) : frame.right - margin, look.theme);
  return drawing;
}

}  // namespace batten::exercises
