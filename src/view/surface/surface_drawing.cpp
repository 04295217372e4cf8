#include "view/surface/surface_drawing.hpp"

#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "draw/solids.hpp"
#include "spline/trim/trim.hpp"
#include "view/canvas/faceted_items.hpp"
#include "view/canvas/handle_drawing.hpp"
#include "view/editor/step_commands.hpp"

namespace batten {
namespace {

constexpr int most_drawn_net_points = 20'000;

bool shows_curvature(const Editor& editor) {
  return editor.choices.shading == Shading::gaussian_curvature ||
         editor.choices.shading == Shading::mean_curvature;
}

bool is_stepping(const Editor& editor) {
  return editor.show.construction && editor.steps.walkthrough();
}

/// The part that a control point moves, or else the patch that holds (u, v).
void tint_patch(SolidStyle& style, const Editor& editor, const SurfaceMesh& mesh,
                const Theme& theme) {
  const Surface& surface = mesh.surface();
  const NetSize size = surface.definition().size;
  const std::optional<int> point = point_in_focus(editor);
  if (!point && !is_stepping(editor)) return;
  std::array<Interval, 2> part;
  for (const Along along : both_directions) {
    const KnotVector& knots = surface.knots(along);
    const int first = point ? size.position(along, *point) : knots.span_at(editor.parameter(along));
    part[along] = {mesh.grid_of(along, knots[first]),
                   mesh.grid_of(along, knots[first + 1 + (point ? knots.degree() : 0)])};
    // The support of a point at a closed seam is in two pieces; this is the second.
    if (point && surface.is_closed(along) && first < knots.degree())
      style.patch_wrap[along] = mesh.grid_of(along, knots[first + size.count(along)]);
  }
  style.patch = {part[along_u].from, part[along_v].from, part[along_u].to, part[along_v].to};
  const bool is_whole =
      surface.size() == NetSize{surface.degree(along_u) + 1, surface.degree(along_v) + 1};
  if (!is_whole)
    style.patch_tint = point ? Ink::of_point(size, *point).marker_colour(theme).faded(0.3)
                             : theme.accent.faded(0.22);
}

void draw_net_lines(DrawingBuilder& builder, const SurfaceDefinition& net, bool is_own) {
  if (net.size.total() > most_drawn_net_points) return;
  const Theme& theme = builder.theme();
  const double strength = (is_own ? 0.9 : 0.55) * (net.size.total() > 300 ? 0.5 : 1);
  for (const Along along : both_directions) {
    for (int line = 0; line < net.size.count(across(along)); ++line) {
      std::vector<Point> points = net.size.line_of(net.points, along, line);
      if (net.closed[along]) points.push_back(points.front());
      builder.polyline(
          points, {(along == along_v && is_own ? theme.point(line) : theme.muted).faded(strength),
                   net.size.total() > 300 ? 0.8 : 1.2});
    }
  }
}

/// The lines that the algorithm starts with.
void draw_acting_lines(DrawingBuilder& builder, const Editor& editor, const Surface& surface) {
  const std::array<int, 2> spans = surface.spans_at(editor.place());
  const Along along = editor.steps.columns_first() ? along_u : along_v;
  for (int line = spans[across(along)] - surface.degree(across(along));
       line <= spans[across(along)]; ++line) {
    std::vector<Point> points;
    for (int k = spans[along] - surface.degree(along); k <= spans[along]; ++k)
      points.push_back(along == along_u ? surface.point(k, line) : surface.point(line, k));
    builder.polyline(
        points, {along == along_v ? builder.theme().point(line % surface.definition().size.rows)
                                  : builder.theme().muted,
                 2});
  }
}

void draw_isocurves(DrawingBuilder& builder, const Editor& editor, const Surface& surface) {
  for (const Along along : both_directions) {
    const double at = editor.parameter(across(along));
    const Curve curve(isocurve(surface, along, at));
    const std::vector<Interval> parts =
        is_trimmed(surface)
            ? kept_parts(editor.mesh_of(editor.selected()).trim_places(), along, at, curve.domain())
            : std::vector{curve.domain()};
    for (const Interval& part : parts) builder.curve(curve, part, {builder.theme().accent, 1.8});
  }
}

}  // namespace

void draw_place(DrawingBuilder& builder, const Editor& editor, std::span<const Point> partials,
                const std::optional<SurfaceFrame>& frame) {
  const Theme& theme = builder.theme();
  if (editor.show.tangent) {
    for (const Along along : both_directions) {
      if (partials[1 + along].allFinite())
        builder.arrow(partials[0], partials[1 + along].stableNormalized(), 70, {letter_of(along)},
                      theme.level(3));
    }
    if (frame) builder.arrow(partials[0], frame->normal, 70, "n", theme.level(4));
  }
  builder.marker(partials[0], {Shape::round, 6, theme.text, theme.canvas, 1.5});
}

std::optional<int> point_in_focus(const Editor& editor) {
  if (!editor.net_size()) return std::nullopt;
  const bool is_one_selected =
      editor.selected_points.size() == 1 && editor.subject()->has_weights();
  return editor.highlight.point ? editor.highlight.point
         : is_one_selected      ? std::optional(*editor.selected_points.begin())
                                : std::nullopt;
}

double shown_curvature_scale(const Editor& editor) {
  return editor.surface() && shows_curvature(editor)
             ? curvature_scale(editor.mesh_of(editor.selected()), editor.choices.shading)
             : 1;
}

void draw_selected_solid(DrawingBuilder& builder, const Editor& editor, double curvature_scale) {
  const Theme& theme = builder.theme();
  const SurfaceMesh& mesh = editor.mesh_of(editor.selected());
  const Shading shading = editor.choices.shading;
  SolidStyle style = subject_style(editor, theme);
  style.shading = shading;
  style.curvature_scale = curvature_in_units(curvature_scale, shading, mesh.unit());
  if (editor.show.knot_lines && shading != Shading::zebra)
    style.knot_lines = Colour::hex(0x1B2330).faded(0.45);
  if (editor.net_size()) tint_patch(style, editor, mesh, theme);
  builder.solid(mesh, style);
}

void draw_selected_surface(DrawingBuilder& builder, const Editor& editor,
                           const std::function<void()>& draw_more) {
  const Surface& surface = *editor.surface();
  const bool has_net = editor.net_size().has_value();
  // The steps of a surface that is made from curves have other surfaces in its place.
  const bool is_whole = has_net || !is_underway(editor);
  builder.hide_behind_solids(0);
  if (editor.show.isocurves && is_whole) draw_isocurves(builder, editor, surface);
  builder.hide_behind_solids(surface.size().total() > 300 ? 0.12 : 0.3);
  if (editor.show.polygon && has_net)
    draw_net_lines(builder, surface.definition(), editor.subject()->has_weights());
  builder.hide_behind_solids(0.55);
  if (has_net && is_stepping(editor) && (is_underway(editor) || editor.show.polygon))
    draw_acting_lines(builder, editor, surface);
  draw_more();
  builder.hide_behind_solids(0.7);
  if (is_underway(editor)) editor.steps.walkthrough()->draw_lines(builder, moment_of(editor));
  draw_handles(builder, editor);
  if (is_whole)
    draw_place(builder, editor,
               derivatives_on_spans(surface, surface.spans_at(editor.place()), editor.place(), 1),
               editor.show.tangent ? frame_at(surface, editor.place()) : std::nullopt);
  if (is_underway(editor)) editor.steps.walkthrough()->draw_points(builder, moment_of(editor));
  if (shows_curvature(editor))
    draw_curvature_legend(
        builder.drawing(), builder.look(), editor.choices.shading,
        curvature_scale(editor.mesh_of(editor.selected()), editor.choices.shading));
}

}  // namespace batten
