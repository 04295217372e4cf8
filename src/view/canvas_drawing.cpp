#include "view/canvas_drawing.hpp"

#include "draw/grid.hpp"
#include "scene/fit_edits.hpp"
#include "scene/point_edits.hpp"
#include "spline/de_boor.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/canvas_handles.hpp"
#include "view/data_drawing.hpp"
#include "view/geometry_drawing.hpp"
#include "view/lifted_view.hpp"
#include "view/weierstrass_drawing.hpp"

namespace batten {
namespace {

/// Past these counts, points shrink and lose their labels, and then only a sample is drawn.
constexpr int most_full_size_points = 60;
constexpr int most_drawn_points = 1000;

void draw_other_items(Sketch& sketch, const Editor& editor) {
  const Scene& scene = editor.scene();
  for (int index = 0; index < count_of(scene.items); ++index) {
    const Curve* curve = scene.items[index].curve();
    if (!curve || index == editor.selected() || !editor.shares_canvas(scene.items[index])) continue;
    sketch.curve(*curve, {sketch.theme().point(index).faded(0.6), 2});
    if (!editor.show.labels) continue;
    sketch.label(shortened(scene.label(index), 24), de_boor(*curve, curve->domain().at(0.7)),
                 sketch.theme().point_ink(index), LabelNeed::wanted, TextStyle::small);
  }
}

bool shows_evaluation(const Editor& editor) {
  return editor.show.construction && editor.walkthrough() && editor.walkthrough()->is_evaluation();
}

/// Solid where it acts on the current span, and dashed elsewhere.
void draw_polygon(Sketch& sketch, const Editor& editor, const Curve& curve, int span) {
  const int count = curve.listed_count();
  const bool by_span = shows_evaluation(editor);
  const int first = by_span ? span - curve.degree() : 0;
  const int legs = curve.is_closed() ? count : count - 1;
  const int solid_legs = by_span ? std::min(curve.degree(), legs) : legs;
  const auto draw_legs = [&](int from, int to, const Pen& pen) {
    if (to - from > 5 * most_drawn_points) return;  // They would only smear the curve.
    std::vector<Point> points;
    for (int i = from; i <= to; ++i) points.push_back(curve.points()[i % count]);
    if (to > from) sketch.polyline(points, pen);
  };
  const Pen dashed{sketch.theme().curve.faded(0.85), 1.1, 9};
  if (!curve.is_closed()) draw_legs(0, first, dashed);
  draw_legs(first + solid_legs, curve.is_closed() ? first + legs : legs, dashed);
  draw_legs(first, first + solid_legs,
            {sketch.theme().muted.faded(editor.recipe<CurveDefinition>() || by_span ? 1 : 0.5),
             by_span && !editor.item()->is_graph() ? 1.6 : 1.1});
}

/// The stretch of curve that a control point moves.
void draw_influence(Sketch& sketch, const Curve& curve, int point) {
  const KnotVector& knots = curve.knots();
  for (int i = point; i < knots.function_count(); i += curve.listed_count()) {
    const Interval support{curve.domain().clamp(knots[i]),
                           curve.domain().clamp(knots[i + curve.degree() + 1])};
    sketch.curve(curve, support, {sketch.theme().point(point).faded(0.35), 11});
  }
}

void draw_curve(Sketch& sketch, const Editor& editor, const Curve& curve, int span) {
  const Theme& theme = sketch.theme();
  if (editor.highlight.point) draw_influence(sketch, curve, *editor.highlight.point);
  if (editor.highlight.step && shows_evaluation(editor)) {
    sketch.curve(curve, curve.knots().span_interval(span), {theme.accent.faded(0.18), 11});
  }
  if (editor.player.is_sweeping()) {
    // A path is there before it is travelled; a construction makes its curve as it goes.
    sketch.curve(
        curve, shows_evaluation(editor) ? Pen{theme.faint.faded(0.35), 1.5} : Pen{theme.curve, 2});
    sketch.curve(curve, {curve.domain().from, editor.u()}, {theme.text, 3.75});
  } else if (shows_evaluation(editor)) {
    sketch.curve(curve, {theme.curve, 2.75});
    sketch.curve(curve, curve.knots().span_interval(span), {theme.text, 3.75});
  } else {
    sketch.curve(curve, {editor.item()->progress() && !editor.item()->solution().fit ? theme.faint
                                                                                     : theme.text,
                         curve.points().size() > 1000 ? 1.75 : 3});
  }
}

/// Where the polynomial pieces meet.
void draw_joints(Sketch& sketch, const Editor& editor, const Curve& curve) {
  const auto* fit = editor.recipe<FitDefinition>();
  const bool has_joints_at_data =
      fit && (name_of(fit->method).aim == Aim::through || fit->method == Method::smoothing);
  if (has_joints_at_data || curve.knots().function_count() > 4 * most_full_size_points) return;
  for (const int span : curve.knots().spans()) {
    const double u = curve.knots()[span];
    if (u == curve.domain().from && !curve.is_closed()) continue;
    if (editor.player.is_sweeping() && u > editor.u()) break;
    sketch.marker(de_boor(curve, u), {.shape = Shape::diamond,
                                      .radius = 6,
                                      .fill = sketch.theme().canvas,
                                      .outline = sketch.theme().text,
                                      .outline_width = 1.4});
  }
}

void draw_weight(Sketch& sketch, const Editor& editor, const Handle& handle) {
  const CurveDefinition& curve = *editor.recipe<CurveDefinition>();
  const Theme& theme = sketch.theme();
  const double weight = weight_of(curve, handle.index);
  const bool lit =
      editor.highlight.point == handle.index || editor.selected_points.contains(handle.index);
  const Colour colour = theme.point(handle.index).faded(lit ? 1 : weight != 1 ? 0.8 : 0.45);
  sketch.drawing().line(sketch.projection().to_pixel(curve.points[handle.index]), handle.at,
                        {colour, 1});
  sketch.drawing().marker(
      handle.at,
      {.radius = lit ? 4.5 : 3.5, .fill = theme.canvas, .outline = colour, .outline_width = 1.4});
  if (!lit && (weight == 1 || !editor.show.labels)) return;
  sketch.label("w = " + rounded_text(weight, 3),
               sketch.projection().to_point(handle.at, curve.points[handle.index]),
               theme.point_ink(handle.index), lit ? LabelNeed::essential : LabelNeed::wanted,
               TextStyle::small);
}

void draw_point(Sketch& sketch, const Editor& editor, const Handle& handle, bool crowded) {
  const Theme& theme = sketch.theme();
  const Colour colour = theme.point(handle.index);
  const bool selected = editor.selected_points.contains(handle.index);
  const bool lit = editor.highlight.point == handle.index;
  const double radius = crowded && !lit ? 3.75 : 8.5;
  Drawing& drawing = sketch.drawing();
  if (lit) drawing.marker(handle.at, {.radius = 14, .fill = colour.faded(0.25)});
  if (selected) {
    drawing.marker(handle.at,
                   {.radius = radius + 2.5, .outline = theme.text, .outline_width = 1.75});
  }
  drawing.marker(handle.at, {.radius = radius,
                             .fill = colour,
                             .outline = theme.canvas,
                             .outline_width = crowded ? 0.75 : 1.5});
  if (lit || (editor.show.labels && !crowded)) {
    sketch.label(point_name(handle.index), editor.curve()->points()[handle.index],
                 theme.point_ink(handle.index), lit ? LabelNeed::essential : LabelNeed::wanted);
  }
}

void draw_handles(Sketch& sketch, const Editor& editor) {
  const Theme& theme = sketch.theme();
  const std::vector<Handle> handles = canvas_handles(editor, sketch.projection());
  const auto point_count = static_cast<int>(std::count_if(
      handles.begin(), handles.end(), [](const Handle& handle) { return handle.kind == "point"; }));
  const auto* fit = editor.recipe<FitDefinition>();
  const std::set<int> pinned = fit ? pinned_rows(*fit) : std::set<int>{};
  const int stride = 1 + point_count / (fit ? 2 * most_drawn_points : most_drawn_points);
  if (const auto box = selection_box(editor, sketch.projection()); box && !handles.empty()) {
    sketch.drawing().outline(box->corners(), {theme.accent, 1, 7});
    sketch.drawing().line({box->centre().x(), box->top}, {box->centre().x(), box->top - 20},
                          {theme.accent});
  }
  for (const Handle& handle : handles) {
    if (handle.index % stride != 0 && handle.kind == "point" &&
        editor.highlight.point != handle.index && editor.highlight.datum != handle.index)
      continue;
    if (handle.kind == "weight") {
      draw_weight(sketch, editor, handle);
    } else if (handle.kind == "axis") {
      const Point& from = (*editor.item()->points())[*editor.selected_points.begin()];
      sketch.arrow(from, Point::Unit(handle.index), axis_handle_length, {"xyz"[handle.index]},
                   theme.accent);
    } else if (handle.kind == "scale" || handle.kind == "turn") {
      const bool turns = handle.kind == "turn";
      sketch.drawing().marker(handle.at, {turns ? Shape::round : Shape::square, turns ? 6 : 4.5,
                                          theme.canvas, theme.accent, 1.5});
    } else if (fit) {
      draw_data_handle(sketch, editor, handle, pinned, point_count);
    } else {
      draw_point(sketch, editor, handle, point_count > most_full_size_points);
    }
  }
}

/// The control points of a curve that was solved for, which cannot be dragged.
void draw_solved_points(Sketch& sketch, const Editor& editor, const Curve& curve) {
  if (!editor.show.polygon || curve.listed_count() > 5 * most_full_size_points) return;
  for (int i = 0; i < curve.listed_count(); ++i) {
    const bool lit = editor.highlight.point == i;
    sketch.marker(curve.points()[i], {Shape::round, lit ? 7.0 : 4.0, sketch.theme().point(i),
                                      sketch.theme().canvas, 1});
    if (lit)
      sketch.label(point_name(i), curve.points()[i], sketch.theme().point_ink(i),
                   LabelNeed::essential);
  }
}

void draw_selected_curve(Sketch& sketch, const Editor& editor, const Curve& curve) {
  const Theme& theme = sketch.theme();
  const int span = curve.knots().span_at(editor.u());
  const Walkthrough* walkthrough =
      editor.show.construction || editor.is_replaying() ? editor.walkthrough() : nullptr;
  if (editor.show.hull)
    sketch.hull(curve.points(), theme.level(3).faded(0.07), {theme.level(3).faded(0.6), 1.2});
  if (editor.show.span_hull && !editor.item()->is_graph() &&
      (editor.recipe<CurveDefinition>() || shows_evaluation(editor)))
    sketch.hull(curve.acting_points(span), theme.tint(), {theme.tint()});
  draw_curvature(sketch, editor);
  if (editor.is_lifted()) LiftedView(curve).draw(sketch, editor.u(), editor.show.labels);
  if (editor.show.polygon) draw_polygon(sketch, editor, curve, span);
  if (editor.recipe<FitDefinition>()) draw_residuals(sketch, editor);
  draw_curve(sketch, editor, curve, span);
  if (editor.proposal) sketch.curve(*editor.proposal->result.curve(), {theme.danger, 2.5, 10});
  if (walkthrough) walkthrough->draw_lines(sketch, editor.moment());
  draw_joints(sketch, editor, curve);
  if (!editor.recipe<CurveDefinition>()) draw_solved_points(sketch, editor, curve);
  draw_handles(sketch, editor);
  draw_frame_and_joins(sketch, editor);
  if (!shows_evaluation(editor))
    sketch.marker(de_boor(curve, editor.u()), {Shape::round, 6, theme.text, theme.canvas, 1.5});
  if (walkthrough) walkthrough->draw_points(sketch, editor.moment());
}

}  // namespace

Drawing draw_canvas(const Editor& editor, const Projection& projection, const Look& look) {
  Sketch sketch(projection, look);
  draw_grid(sketch, editor.is_lifted() ? "xyw" : editor.is_spatial() ? "xyz" : "");
  sketch.end_background();
  draw_other_items(sketch, editor);
  if (editor.recipe<WeierstrassDefinition>()) draw_weierstrass(sketch, editor);
  editor.curve() ? draw_selected_curve(sketch, editor, *editor.curve())
                 : draw_handles(sketch, editor);
  return sketch.finish();
}

}  // namespace batten
