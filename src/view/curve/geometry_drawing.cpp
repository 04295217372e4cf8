#include "view/curve/geometry_drawing.hpp"

#include "batten/conics.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "batten/queries.hpp"
#include "batten/tessellate.hpp"
#include "scene/joints.hpp"
#include "spline/measure/inflections.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// The whole domain; of a very long curve, the thousands of spans round u, to keep frames quick.
Interval measured_part(const Curve& curve, double u) {
  constexpr int reach = 2000;
  const KnotVector& knots = curve.knots();
  const int span = knots.span_at(u);
  return {knots[std::max(span - reach, curve.degree())],
          knots[std::min(span + reach, knots.function_count())]};
}

struct CombSample {
  Frame frame;
  /// Otherwise it only smooths the outline.
  bool is_tooth;
};

/// Runs end where the curvature may jump. Teeth are at about even distances along the curve.
using CombRuns = std::vector<std::vector<CombSample>>;

void add_comb_runs(CombRuns& runs, const Curve& curve, double least_spacing) {
  double polygon_length = 0;
  for (size_t i = 1; i < curve.points().size(); ++i)
    polygon_length += (curve.points()[i] - curve.points()[i - 1]).norm();
  const double spacing = std::max(least_spacing, polygon_length / 1200);
  const std::vector<int> spans = curve.knots().spans();
  const bool in_detail = spans.size() <= 200;
  double since_tooth = 0;
  const size_t stride = 1 + spans.size() / 3000;
  for (size_t index = 0; index < spans.size(); index += stride) {
    const int span = spans[index];
    const Interval interval = curve.knots().span_interval(span);
    const auto add = [&](double u, bool is_tooth) {
      if (const auto frame = is_tooth || in_detail ? frame_on_span(curve, span, u) : std::nullopt)
        runs.back().push_back({*frame, is_tooth});
    };
    if (in_detail || span == spans[0]) runs.emplace_back();
    add(interval.from, in_detail);
    const Polyline line = tessellate(curve, interval, spacing / (in_detail ? 200 : 1)).front();
    for (size_t i = 1; i < line.size(); ++i) {
      const double length = (line[i].point - line[i - 1].point).norm();
      for (since_tooth += length * static_cast<double>(stride); since_tooth >= spacing;
           since_tooth -= spacing) {
        add(Interval{line[i - 1].u, line[i].u}.at(1 - (since_tooth - spacing) / length /
                                                          static_cast<double>(stride)),
            true);
      }
      add(line[i].u, in_detail && i + 1 == line.size());
    }
  }
}

/// Curves that meet the selected one get its scale too, so that a join can be judged.
std::vector<const Curve*> combed_curves(const Editor& editor) {
  std::vector<const Curve*> curves{editor.curve()};
  for (const Joint& joint : joints_of(editor.scene(), editor.selected())) {
    const Curve* other = editor.scene().items[joint.other_item].curve();
    if (!joint.held.empty() && other != curves.back()) curves.push_back(other);
  }
  return curves;
}

void draw_osculating_circle(DrawingBuilder& builder, const Frame& frame) {
  const Pen pen{builder.theme().level(3), 1.5};
  const double reach = 1e4 / builder.projection().scale();
  if (std::abs(frame.curvature) * reach < 1e-3) {
    builder.line(frame.point - reach * frame.tangent, frame.point + reach * frame.tangent, pen);
    return;
  }
  const Point to_centre = frame.normal / frame.curvature;
  CurveDefinition circle = elliptic_arc(Point::Zero(), 1, 1, {0, 360});
  circle.dimension = 3;
  for (Point& point : circle.points) {
    point =
        frame.point + (1 - point.x()) * to_centre + point.y() * to_centre.norm() * frame.tangent;
    if (!is_usable(point)) return;
  }
  builder.curve(Curve(circle), pen);
  builder.line(frame.point, frame.point + to_centre, {pen.colour, 1, 6});
  builder.marker(frame.point + to_centre, {.radius = 3, .fill = pen.colour});
}

/// Each frame's normal as a row of teeth along the curve, and both frames at u.
void draw_moving_frames(DrawingBuilder& builder, const Curve& curve, double u) {
  const Theme& theme = builder.theme();
  const Colour frenet = theme.level(4);
  const Colour steady = theme.level(3);
  const Interval part = measured_part(curve, u);
  if (arc_length(curve, part, 1e-2) == 0) return;
  std::vector<double> parameters = evenly_spaced(part, 140);
  const auto here = std::lower_bound(parameters.begin(), parameters.end(), u) - parameters.begin();
  parameters.insert(parameters.begin() + here, u);
  const std::vector<MovingFrame> frames = rotation_minimising_frames(curve, parameters);
  const double tooth = 22 / builder.projection().scale();
  for (size_t k = 0; k < frames.size(); ++k) {
    const Point& point = frames[k].point;
    builder.line(point, point + tooth * frames[k].normal, {steady.faded(0.6), 1.2});
    if (const std::optional<Frame> own = frame_at(curve, parameters[k]))
      builder.line(point, point + tooth * own->normal, {frenet.faded(0.6), 1.2});
  }
  const MovingFrame& now = frames[here];
  builder.arrow(now.point, now.tangent, 72, "T", theme.level(2));
  builder.arrow(now.point, now.normal, 64, "R", steady);
  if (const std::optional<Frame> own = frame_at(curve, u)) {
    builder.arrow(now.point, own->normal, 64, "N", frenet);
    builder.arrow(now.point, cross(own->tangent, own->normal), 64, "B", frenet);
  }
  const Rect& frame = builder.drawing().frame;
  add_label_row(builder.drawing(),
                {{tr("N, B: Frenet’s"), {}, frenet, TextStyle::small_bold},
                 {set_apart(tr("R: rotation-minimising")), {}, steady, TextStyle::small_bold}},
                {frame.left + 70, frame.bottom - 34, frame.right - 14, frame.bottom},
                builder.look());
}

}  // namespace

void draw_comb(DrawingBuilder& builder, const std::vector<const Curve*>& curves, double size) {
  if (!(size > 0)) return;
  CombRuns runs;
  for (const Curve* curve : curves) add_comb_runs(runs, *curve, 6 / builder.projection().scale());

  // Scaled by a high curvature, not the highest, so that one tight turn does not flatten the rest.
  std::vector<double> sizes;
  for (const auto& run : runs) {
    for (const CombSample& sample : run) {
      if (sample.is_tooth) sizes.push_back(std::abs(sample.frame.curvature));
    }
  }
  if (sizes.empty()) return;
  std::sort(sizes.begin(), sizes.end());
  const double high = std::max({sizes[sizes.size() * 19 / 20], sizes.back() / 20, 1e-9 / size});
  const Colour colour = builder.theme().level(4);
  for (const auto& run : runs) {
    std::vector<Point> tips;
    for (const auto& [frame, is_tooth] : run) {
      tips.emplace_back(frame.point -
                        frame.normal * std::clamp(frame.curvature / high, -3.0, 3.0) * size / 14);
      if (is_tooth) builder.line(frame.point, tips.back(), {colour.faded(0.35), 1});
    }
    builder.polyline(tips, {colour.faded(0.85), 1.3});
  }
}

void draw_curvature(DrawingBuilder& builder, const Editor& editor) {
  if (editor.show.comb)
    draw_comb(builder, combed_curves(editor), bounds_of(editor.curve()->points()).diagonal());
  if (!editor.show.osculating_circle) return;
  if (const auto frame = frame_at(*editor.curve(), editor.u()))
    draw_osculating_circle(builder, *frame);
}

void draw_frame_and_joins(DrawingBuilder& builder, const Editor& editor) {
  const Curve& curve = *editor.curve();
  const Theme& theme = builder.theme();
  const bool has_frames = editor.show.frames && curve.dimension() == 3;
  if (has_frames) draw_moving_frames(builder, curve, editor.u());
  if (const auto frame =
          editor.show.tangent && !has_frames ? frame_at(curve, editor.u()) : std::nullopt) {
    builder.arrow(frame->point, frame->tangent, 72, "T", theme.level(2));
    builder.arrow(frame->point, frame->normal, 56, "N", theme.level(3));
  }
  if (editor.plots.plot == Plot::motion && editor.subject()->has_data()) {
    // As far as the point would go, and as its velocity would change, in a tenth of the whole time.
    const std::vector<Point> motion =
        derivatives_on_span(curve, curve.knots().span_at(editor.u()), editor.u(), 2);
    for (const int order : {1, 2}) {
      const double pixels = motion[order].norm() * std::pow(curve.domain().length() / 10, order) *
                            builder.projection().scale();
      if (std::isfinite(pixels))
        builder.arrow(motion[0], motion[order].normalized(), std::min(pixels, 220.0),
                      order == 1 ? "v" : "a", theme.level(2 * order));
    }
  }
  const std::vector<double> turns = editor.show.inflections
                                        ? inflections(curve, measured_part(curve, editor.u()))
                                        : std::vector<double>{};
  for (const double u : turns) {
    builder.marker(de_boor(curve, u), {Shape::square, 5, theme.level(4), theme.canvas, 1.3});
    // Many names would bury the curve, and one says what the marks are.
    if (editor.show.labels && (turns.size() <= 3 || u == turns.front()))
      builder.label(tr("inflection"), de_boor(curve, u), theme.level(4), LabelNeed::wanted,
                    TextStyle::small);
  }
  for (const Joint& joint : joints_of(editor.scene(), editor.selected())) {
    if (joint.held.empty() || !editor.show.labels) continue;
    builder.label(joint.name(), CurveEnd{curve, joint.end}.point(), theme.accent,
                  LabelNeed::essential);
  }
}

}  // namespace batten
