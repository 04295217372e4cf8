#include "view/canvas_drawing.hpp"

#include "draw/grid.hpp"
#include "hull/lines.hpp"
#include "scene/fit_edits.hpp"
#include "scene/point_edits.hpp"
#include "spline/de_boor.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/canvas_handles.hpp"
#include "view/data_drawing.hpp"
#include "view/geometry_drawing.hpp"
#include "view/handle_drawing.hpp"
#include "view/lifted_view.hpp"
#include "view/practice.hpp"
#include "view/surface_drawing.hpp"
#include "view/weierstrass_drawing.hpp"

namespace batten {
namespace {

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

/// The hull's other curves of the same kind, to fair this one against.
void draw_neighbours(Sketch& sketch, const Editor& editor) {
  const HullShape& shape = editor.hull_shape();
  const Pen pen{sketch.theme().faint.faded(0.8), 1};
  if (editor.part().kind == HullPart::Kind::waterline) {
    for (const double z : waterline_heights(shape)) {
      for (const std::vector<Point>& line : shape.plating().cut(Point::UnitZ(), z))
        sketch.polyline(line, pen);
    }
    return;
  }
  for (int i = std::max(editor.part().index - 3, 0);
       i <= std::min(editor.part().index + 3, count_of(shape.sections()) - 1); ++i) {
    for (const std::optional<Curve>* curve :
         {&shape.sections()[i].curve, &shape.sections()[i].bulb}) {
      if (*curve) sketch.curve(**curve, pen);
    }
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
    sketch.curve(curve, knots.support(i), {sketch.theme().point(point).faded(0.35), 11});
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
  if (const auto& report = editor.item()->solution().fit; report && report->swing)
    draw_swing(sketch, *report->swing);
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

void draw_exercise(Sketch& sketch, const Editor& editor) {
  const std::optional<Exercise> exercise = open_exercise(editor);
  if (!exercise) return;
  sketch.line(exercise->first.point, exercise->second.point, {sketch.theme().accent.faded(0.3), 8});
  if (const Practice::Verdict* verdict = current_verdict(editor); verdict && verdict->miss)
    sketch.marker(*verdict->miss, {Shape::round, 6, {}, sketch.theme().danger, 2});
}

}  // namespace

Drawing draw_canvas(const Editor& editor, const Projection& projection, const Look& look) {
  Sketch sketch(projection, look);
  draw_grid(sketch, editor.is_lifted() ? "xyw" : editor.is_spatial() ? "xyz" : "");
  sketch.end_background();
  if (editor.hull()) draw_neighbours(sketch, editor);
  if (draw_surfaces(sketch, editor)) sketch.hide_behind_solids(0.3);
  draw_other_items(sketch, editor);
  sketch.hide_behind_solids(std::nullopt);
  if (editor.recipe<WeierstrassDefinition>()) draw_weierstrass(sketch, editor);
  if (editor.curve()) {
    draw_selected_curve(sketch, editor, *editor.curve());
  } else if (editor.surface()) {
    draw_selected_surface(sketch, editor);
  } else {
    draw_handles(sketch, editor);
  }
  draw_exercise(sketch, editor);
  return sketch.finish();
}

}  // namespace batten
