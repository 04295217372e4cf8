#include "view/curve/curve_drawing.hpp"

#include "batten/evaluate.hpp"
#include "view/canvas/handle_drawing.hpp"
#include "view/curve/answer_drawing.hpp"
#include "view/curve/geometry_drawing.hpp"
#include "view/curve/lifted_view.hpp"
#include "view/dense/dense_items.hpp"
#include "view/editor/framing.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

bool shows_evaluation(const Editor& editor) {
  return editor.show.construction && editor.steps.walkthrough() &&
         editor.steps.walkthrough()->is_evaluation();
}

/// Solid where it acts on the current span, and dashed elsewhere.
void draw_polygon(DrawingBuilder& builder, const Editor& editor, const Curve& curve, int span) {
  const int count = curve.listed_count();
  const bool by_span = shows_evaluation(editor);
  const int first = by_span ? span - curve.degree() : 0;
  const int legs = curve.is_closed() ? count : count - 1;
  const int solid_legs = by_span ? std::min(curve.degree(), legs) : legs;
  const auto draw_legs = [&](int from, int to, const Pen& pen) {
    if (to - from > 5 * most_drawn_points) return;  // They would only smear the curve.
    std::vector<Point> points;
    for (int i = from; i <= to; ++i) points.push_back(curve.points()[i % count]);
    if (to > from) builder.polyline(points, pen);
  };
  const Pen dashed{builder.theme().curve.faded(0.85), 1.1, 9};
  if (!curve.is_closed()) draw_legs(0, first, dashed);
  draw_legs(first + solid_legs, curve.is_closed() ? first + legs : legs, dashed);
  draw_legs(
      first, first + solid_legs,
      {builder.theme().muted.faded(editor.subject()->has_control_polygon() || by_span ? 1 : 0.5),
       by_span && !editor.subject()->is_graph() ? 1.6 : 1.1});
}

/// The stretch of curve that a control point moves.
void draw_influence(DrawingBuilder& builder, const Curve& curve, int point) {
  const KnotVector& knots = curve.knots();
  for (int i = point; i < knots.function_count(); i += curve.listed_count()) {
    builder.curve(curve, knots.support(i), {builder.theme().point(point).faded(0.35), 11});
  }
}

void draw_curve(DrawingBuilder& builder, const Editor& editor, const Curve& curve, int span) {
  const Theme& theme = builder.theme();
  const std::optional<int> own = editor.item()->marks().colour;
  const Colour strong = own ? theme.point_ink(*own) : theme.text;
  const auto draw_to = [&](double u, const Pen& pen) {
    draw_item_curve(builder, editor, *editor.subject(), pen, u);
  };
  const double end = curve.domain().to;
  if (editor.highlight.point) draw_influence(builder, curve, *editor.highlight.point);
  if (editor.highlight.step && shows_evaluation(editor)) {
    builder.curve(curve, curve.knots().span_interval(span), {theme.accent.faded(0.18), 11});
  }
  if (editor.steps.player.is_sweeping()) {
    // A path is there before it is travelled; a construction makes its curve as it goes.
    draw_to(end,
            shows_evaluation(editor) ? Pen{theme.faint.faded(0.35), 1.5} : Pen{theme.curve, 2});
    draw_to(editor.u(), {strong, 3.75});
  } else if (shows_evaluation(editor)) {
    draw_to(end, {own ? theme.point(*own).faded(0.7) : theme.curve, 2.75});
    builder.curve(curve, curve.knots().span_interval(span), {strong, 3.75});
  } else {
    draw_to(end,
            {editor.subject()->progress() && !editor.subject()->is_solved() ? theme.faint : strong,
             curve.points().size() > 1000 ? 1.75 : 3});
  }
}

/// Where the polynomial pieces meet.
void draw_joints(DrawingBuilder& builder, const Editor& editor, const Curve& curve) {
  if (curve.knots().function_count() > 4 * most_full_size_points) return;
  for (const int span : curve.knots().spans()) {
    const double u = curve.knots()[span];
    if (u == curve.domain().from && !curve.is_closed()) continue;
    if (editor.steps.player.is_sweeping() && u > editor.u()) break;
    builder.marker(de_boor(curve, u), {.shape = Shape::diamond,
                                       .radius = 6,
                                       .fill = builder.theme().canvas,
                                       .outline = builder.theme().text,
                                       .outline_width = 1.4});
  }
}

/// The control points of a curve that was solved for, which cannot be dragged.
void draw_solved_points(DrawingBuilder& builder, const Editor& editor, const Curve& curve) {
  if (!editor.show.polygon || curve.listed_count() > 5 * most_full_size_points) return;
  for (int i = 0; i < curve.listed_count(); ++i) {
    const bool lit = editor.highlight.point == i;
    builder.marker(curve.points()[i], {Shape::round, lit ? 7.0 : 4.0, builder.theme().point(i),
                                       builder.theme().canvas, 1});
    if (lit)
      builder.label(point_name(i, editor.notation), curve.points()[i], builder.theme().point_ink(i),
                    LabelNeed::essential);
  }
}

}  // namespace

void draw_selected_curve(DrawingBuilder& builder, const Editor& editor, const CurveLayers& layers) {
  const Curve& curve = *editor.curve();
  const Theme& theme = builder.theme();
  const int span = curve.knots().span_at(editor.u());
  const Walkthrough* walkthrough = editor.show.construction || editor.steps.is_replaying()
                                       ? editor.steps.walkthrough()
                                       : nullptr;
  if (editor.show.convex_hull)
    builder.shade_convex_hull(curve.points(), theme.level(3).faded(0.07),
                              {theme.level(3).faded(0.6), 1.2});
  if (editor.show.span_convex_hull && !editor.subject()->is_graph() &&
      (editor.subject()->has_control_polygon() || shows_evaluation(editor)))
    builder.shade_convex_hull(curve.acting_points(span), theme.tint(), {theme.tint()});
  draw_curvature(builder, editor);
  if (is_lifted(editor))
    LiftedView(curve).draw(builder, editor.u(), editor.show.labels, editor.notation);
  if (editor.show.polygon) draw_polygon(builder, editor, curve, span);
  layers.under();
  draw_curve(builder, editor, curve, span);
  layers.over();
  if (editor.proposal) builder.curve(*editor.proposal->result.curve(), {theme.danger, 2.5, 10});
  if (walkthrough) walkthrough->draw_lines(builder, moment_of(editor));
  if (layers.has_joints) draw_joints(builder, editor, curve);
  if (!editor.subject()->has_control_polygon()) draw_solved_points(builder, editor, curve);
  draw_answers(builder, editor);
  draw_handles(builder, editor);
  draw_frame_and_joins(builder, editor);
  if (!shows_evaluation(editor) || editor.steps.algorithm() == Algorithm::blossom)
    builder.marker(de_boor(curve, editor.u()), {Shape::round, 6, theme.text, theme.canvas, 1.5});
  if (walkthrough) walkthrough->draw_points(builder, moment_of(editor));
}

}  // namespace batten
