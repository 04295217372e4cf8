#include "view/plot_pane.hpp"

#include "scene/knot_edits.hpp"
#include "text/numbers.hpp"
#include "view/basis_plot.hpp"
#include "view/knot_ruler.hpp"

namespace batten {
namespace {

/// All the knots; of a long vector, a page round u, since the rest could not be told apart.
Interval plotted_range(const Curve& curve, double u) {
  constexpr int page = 20;
  const KnotVector& knots = curve.knots();
  const int last = count_of(knots.values()) - 1;
  if (knots.function_count() - knots.degree() <= 3 * page) return {knots[0], knots[last]};
  const int first = (knots.span_at(u) / page - 1) * page;
  return {knots[std::max(first, 0)], knots[std::min(first + 3 * page, last)]};
}

}  // namespace

ParameterAxis PlotPane::axis() const {
  const Rect& all = frame();
  const double top = all.top + header_height + 22;
  return {frozen_range_.value_or(plotted_range(*editor().curve(), editor().u())),
          {all.left + 42, top, std::max(all.right - 36, all.left + 43),
           std::max(all.bottom - KnotRuler::height, top + 1)}};
}

Pixel PlotPane::parameter_place() const { return {axis().x_of(editor().u()), axis().box.top - 13}; }

Drawing PlotPane::draw() const {
  Drawing drawing{.frame = frame()};
  const Curve* curve = editor().curve();
  if (!curve) return drawing;
  const Theme& theme = look().theme;
  const ParameterAxis along = axis();
  for (const Interval outside : {Interval{along.range.from, curve->domain().from},
                                 Interval{curve->domain().to, along.range.to}}) {
    const Rect band = along.band(outside);
    if (band.width() <= 0) continue;
    drawing.fill(band.corners(), theme.faint.faded(0.16));
    const Label label{curve->is_closed() ? "wraps round" : "outside the domain",
                      {band.centre().x(), band.top + 10},
                      theme.curve};
    if (band.contains(label_box(label, look()))) drawing.labels.push_back(label);
  }
  const KnotVector& knots = curve->knots();
  drawing.fill(along.band(knots.span_interval(knots.span_at(editor().u()))).corners(),
               theme.tint());
  drawing.line({along.box.left, along.box.bottom}, {along.box.right, along.box.bottom},
               {theme.faint});
  drawing.line(parameter_place(), {parameter_place().x(), along.box.bottom + 2}, {theme.text, 1.5});

  const BasisPlot plot(editor(), along);
  plot.draw(drawing, look());
  plot.draw_sum(drawing, look(),
                {header_start_, frame().top, frame().right - 14, frame().top + header_height});
  KnotRuler(editor(), along).draw(drawing, look(), held_knot_);
  draw_parameter(drawing);
  return drawing;
}

void PlotPane::draw_parameter(Drawing& drawing) const {
  const std::string text = "u = " + text_to_resolution(editor().u(), axis().resolution());
  const double half = look().text_width(text, TextStyle::small_bold) / 2 + 10;
  Pixel at = parameter_place();
  at.x() = std::max(std::min(at.x(), frame().right - half - 2), frame().left + half + 2);
  drawing.marker(at, {.radius = 10.5, .fill = look().theme.text, .stretch = half - 10.5});
  drawing.labels.push_back({text, at, look().theme.canvas, TextStyle::small_bold});
}

std::vector<Handle> PlotPane::handles() const {
  if (!editor().curve()) return {};
  std::vector<Handle> result = KnotRuler(editor(), axis()).handles();
  result.push_back({"parameter", -1, parameter_place(), 32, Cursor::horizontal});
  return result;
}

Hover PlotPane::hover(const Pixel& at) const {
  if (!editor().curve() || at.y() < frame().top + header_height - 4) return {};
  const std::optional<Handle> handle = pick(handles(), at);
  if (handle && handle->kind == "knot") {
    return {.cursor = handle->cursor,
            .hint = "Drag a knot onto another to join them, and away to part them"};
  }
  if (at.y() > axis().box.bottom + 2) return {};
  return {
      Cursor::horizontal, {.point = BasisPlot(editor(), axis()).point_at(at)}, "Drag to move u"};
}

Drag PlotPane::begin_drag(const Pointer& pointer) {
  if (pointer.secondary || hover(pointer.at).cursor == Cursor::arrow) return nullptr;
  frozen_range_ = axis().range;
  const std::optional<Handle> handle = pick(handles(), pointer.at);
  if (handle && handle->kind == "knot") {
    held_knot_ = editable_knots(*editor().curve())[handle->index];
    return drag_knot(editor(), axis(), handle->index, pointer.at,
                     [this](double u) { held_knot_ = u; });
  }
  editor().holding_u = true;
  const bool on_handle = handle && pointer.at.y() < axis().box.top;
  if (!on_handle) put_u_at(pointer.at.x());
  return [this, grip = on_handle ? handle->at.x() - pointer.at.x() : 0](const Pointer& now) {
    put_u_at(now.at.x() + grip);
  };
}

void PlotPane::end_drag(const std::optional<Pointer>& /*clicked_at*/) {
  frozen_range_.reset();
  held_knot_.reset();
  editor().holding_u = false;
}

void PlotPane::put_u_at(double x) const {
  const ParameterAxis along = axis();
  const KnotVector& knots = editor().curve()->knots();
  double u =
      knots.domain().clamp(along.range.clamp(round_to_decimal(along.u_at(x), along.resolution())));
  const Interval span = knots.span_interval(knots.span_at(u));
  const double snap = std::min(3 * along.resolution(), span.length() / 8);
  if (u - span.from < snap) u = span.from;
  if (span.to - u < snap) u = span.to;
  editor().set_u(u);
}

}  // namespace batten
