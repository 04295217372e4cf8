#include "view/plots/plot_pane.hpp"

#include <algorithm>

#include "draw/fraction_text.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/fit/data_drawing.hpp"
#include "view/plots/argument_handles.hpp"
#include "view/plots/basis_plot.hpp"
#include "view/plots/knot_ruler.hpp"
#include "view/plots/value_plot.hpp"

namespace batten {
namespace {

/// All the knots; of a long vector, a page round u, since the rest could not be told apart.
Interval knot_range_in_view(const SplineSpace& space, double u) {
  constexpr int page = 20;
  const int last = count_of(space.knots) - 1;
  if (space.function_count() - space.degree <= 3 * page) return {space.knots[0], space.knots[last]};
  const int first = (space.span_at(u) / page - 1) * page;
  return {space.knots[std::max(first, 0)], space.knots[std::min(first + 3 * page, last)]};
}

/// The span that holds u, and the nearest on each side that is not empty.
Interval spans_round(const SplineSpace& space, double u) {
  const Interval span = space.span_interval(u);
  const auto first = std::lower_bound(space.knots.begin(), space.knots.end(), span.from);
  const auto next = std::upper_bound(first, space.knots.end(), span.to);
  return {first == space.knots.begin() ? span.from : *(first - 1),
          next == space.knots.end() ? span.to : *next};
}

constexpr double pill_padding = 10;

bool is_knot(const std::optional<Handle>& handle) {
  return handle && (handle->kind == HandleKind::knot || handle->kind == HandleKind::knot_v);
}

/// Its last function dips to −4/27.
constexpr double below_hermite_basis = -0.2;

}  // namespace

ParameterAxis PlotPane::axis() const {
  const Rect& all = frame();
  const std::optional<SplineSpace> space = own_space();
  const double top = all.top + header_height + 22;
  const double left = all.left + (editor().surface() ? 32 : plot_ == Plot::basis ? 42 : 58);
  const bool is_whole = !space || plot_ == Plot::residuals ||
                        (plot_ != Plot::basis && space->function_count() <= 300 &&
                         !editor().subject()->has_control_polygon());
  const bool is_of_one_span =
      plot_ == Plot::basis && editor().steps.algorithm() == Algorithm::cubic_forms;
  return {frozen_range_.value_or(is_whole         ? editor().range(along_)
                                 : is_of_one_span ? spans_round(*space, parameter())
                                                  : knot_range_in_view(*space, parameter())),
          {left, top, std::max(all.right - (editor().surface() ? 20 : 36), left + 1),
           std::max(all.bottom - (space && shows_knots() ? KnotRuler::height : 24), top + 1)},
          along_,
          is_of_one_span ? below_hermite_basis : 0};
}

bool PlotPane::shows_knots() const {
  return plot_ == Plot::basis || editor().subject()->has_control_polygon() ||
         own_space()->function_count() <= 60;
}

Pixel PlotPane::parameter_place() const { return {axis().x_of(parameter()), axis().box.top - 13}; }

void PlotPane::shade(Drawing& drawing, const SplineSpace& space) const {
  const Theme& theme = look().theme;
  const ParameterAxis along = axis();
  const auto note = [&](const Rect& band, const std::string& text) {
    const Label label{text, {band.centre().x(), band.top + 12}, theme.curve};
    if (band.contains(label_box(label, look()))) drawing.labels.push_back(label);
  };
  const Interval domain = space.domain.value_or(Interval{along.range.from, along.range.from});
  if (editor().subject()->has_only_basis()) {
    drawing.fill(along.band(domain).corners(), theme.tint());
    name_domain(drawing, space.domain ? along.band(domain) : along.box,
                space.domain ? tr("the domain") : tr("too few knots for a curve, so no domain"));
    return;
  }
  for (const Interval outside :
       {Interval{along.range.from, domain.from}, Interval{domain.to, along.range.to}}) {
    drawing.fill(along.band(outside).corners(), theme.faint.faded(0.16));
    note(along.band(outside), space.closed ? tr("wraps round") : tr("outside the domain"));
  }
  drawing.fill(along.band(space.span_interval(parameter())).corners(), theme.tint());
}

void PlotPane::name_domain(Drawing& drawing, const Rect& band, const std::string& text) const {
  const Rect handle = label_box(parameter_label(), look()).grown(pill_padding + 4);
  const double half = look().text_width(text, TextStyle::small) / 2 + 2;
  for (const double x : {band.centre().x(), handle.right + half, handle.left - half}) {
    const Label label{text, {x, band.top - 10}, look().theme.curve};
    if (x - half < band.left || x + half > band.right || label_box(label, look()).overlaps(handle))
      continue;
    drawing.labels.push_back(label);
    return;
  }
}

PlotPane::Inputs PlotPane::inputs() const {
  Inputs now{.view = {.selected = editor().selected(),
                      .u = editor().u(),
                      .show = editor().show,
                      .plots = editor().plots,
                      .v = editor().parameter(along_v),
                      .choices = editor().choices,
                      .selected_points = editor().selected_points,
                      .notation = editor().notation,
                      .questions = editor().questions},
             .highlight = editor().highlight,
             .step_progress = editor().steps.player.progress(),
             .plot = plot_,
             .edges = {frame().left, frame().top, frame().right, frame().bottom, header_start_},
             .canvas = look().theme.canvas,
             .text_width = look().text_width("0.1", TextStyle::small)};
  editor().steps.save(now.view);
  return now;
}

Drawing PlotPane::draw() const {
  if (is_figure_ || is_pressed() || editor().steps.practice.is_on || editor().steps.is_replaying())
    return draw_afresh();
  const SharedSolution solution = editor().subject()->shared_solution();
  if (Inputs now = inputs();
      !drawn_ || drawn_->solution.lock() != solution || drawn_->inputs != now)
    drawn_ = Drawn{solution, std::move(now), draw_afresh()};
  return drawn_->drawing;
}

Drawing PlotPane::draw_afresh() const {
  Drawing drawing{.frame = frame()};
  const Theme& theme = look().theme;
  const std::optional<SplineSpace> space = own_space();
  const ParameterAxis along = axis();
  if (space) shade(drawing, *space);
  drawing.line({along.box.left, along.y_of(0)}, {along.box.right, along.y_of(0)},
               {plot_ == Plot::basis ? theme.faint : theme.grid});
  drawing.line(parameter_place() + Pixel(0, is_figure_ ? 9 : 0),
               {parameter_place().x(), along.box.bottom + 2}, {theme.text, 1.5});
  draw_parameter(drawing);
  if (space && shows_knots()) {
    KnotRuler(editor(), along).draw(drawing, look(), held_knot_);
  } else {
    for (const double end : {along.range.from, along.range.to}) {
      drawing.labels.push_back({text_to_resolution(end, along.resolution()),
                                {along.x_of(end), along.box.bottom + 12},
                                theme.muted,
                                TextStyle::small,
                                end == along.range.from ? Align::left : Align::right});
    }
  }

  const Rect header{header_start_, frame().top, frame().right - 14, frame().top + header_height};
  if (plot_ == Plot::basis) {
    const BasisPlot plot(editor(), along);
    plot.draw_sum(drawing, look(), header);
    plot.draw(drawing, look(), is_figure_ && editor().show.labels);
  } else if (plot_ == Plot::residuals) {
    draw_residual_plot(drawing, editor(), along, header, look());
  } else {
    draw_value_plot(drawing, editor(), plot_, along, header, look());
  }
  draw_arguments(drawing, editor(), along, look());
  return drawing;
}

Label PlotPane::parameter_label() const {
  const std::string text = letter_of(along_) + std::string(" = ") +
                           given_text(parameter(), axis().resolution(), editor().notation);
  const double half = look().text_width(text, TextStyle::small_bold) / 2 + pill_padding;
  Pixel at = parameter_place();
  at.x() = std::max(std::min(at.x(), frame().right - half - 2), frame().left + half + 2);
  return {text, at, is_figure_ ? look().theme.text : look().theme.canvas, TextStyle::small_bold};
}

void PlotPane::draw_parameter(Drawing& drawing) const {
  const Label label = parameter_label();
  const double half = look().text_width(label.text, label.style) / 2 + pill_padding;
  if (!is_figure_)
    drawing.marker(label.at, {.radius = 10.5, .fill = look().theme.text, .stretch = half - 10.5});
  drawing.labels.push_back(label);
}

std::vector<Handle> PlotPane::handles() const {
  std::vector<Handle> result =
      own_space() && shows_knots() ? KnotRuler(editor(), axis()).handles() : std::vector<Handle>{};
  result.push_back({along_ == along_u ? HandleKind::parameter : HandleKind::parameter_v, -1,
                    parameter_place(), 32, Cursor::horizontal});
  for (const Handle& argument : argument_handles(editor(), axis())) result.push_back(argument);
  return result;
}

Hover PlotPane::hover(const Pixel& at) const {
  const std::optional<Handle> handle = pick(handles(), at);
  if (is_knot(handle)) {
    // Where knots are crowded, this is the only place that has room for one's label.
    const SplineSpace space = *own_space();
    const double knot = space.listed_knots()[handle->index];
    const auto count = static_cast<int>(std::count(space.knots.begin(), space.knots.end(), knot));
    return {.cursor = handle->cursor,
            .hint = tr("Knot {}, multiplicity {}: {} · drag onto another to join them",
                       given_text(knot, axis().resolution(), editor().notation), count,
                       continuity_name(space.degree, count))};
  }
  if (handle && handle->kind == HandleKind::argument)
    return {.cursor = handle->cursor, .hint = tr("Drag to move this argument of the blossom")};
  if (at.y() > axis().box.bottom + 2) return {};
  return {Cursor::horizontal,
          {.point = plot_ == Plot::basis && !editor().surface()
                        ? BasisPlot(editor(), axis()).point_at(at)
                        : std::nullopt},
          tr("Drag to move {}", letter_of(along_))};
}

Drag PlotPane::begin_drag(const Pointer& pointer) {
  if (pointer.secondary || hover(pointer.at).cursor == Cursor::arrow) return nullptr;
  frozen_range_ = axis().range;
  const std::optional<Handle> handle = pick(handles(), pointer.at);
  if (is_knot(handle)) {
    held_knot_ = own_space()->listed_knots()[handle->index];
    return drag_knot(editor(), axis(), handle->index, pointer.at,
                     [this](double value) { held_knot_ = value; });
  }
  if (handle && handle->kind == HandleKind::argument)
    return drag_argument(editor(), axis(), *handle, pointer.at);
  editor().steps.holding_u = true;
  const bool on_handle = handle && pointer.at.y() < axis().box.top;
  if (!on_handle) put_u_at(pointer.at.x());
  return [this, grip = on_handle ? handle->at.x() - pointer.at.x() : 0](const Pointer& now) {
    put_u_at(now.at.x() + grip);
  };
}

void PlotPane::end_drag(const std::optional<Pointer>& /*clicked_at*/) {
  frozen_range_.reset();
  held_knot_.reset();
}

void PlotPane::put_u_at(double x) const {
  const ParameterAxis along = axis();
  double u = editor().range(along_).clamp(
      along.range.clamp(round_to_decimal(along.u_at(x), along.resolution())));
  const Interval span = own_space() ? own_space()->span_interval(u) : editor().range(along_);
  const double snap = std::min(3 * along.resolution(), span.length() / 8);
  if (u - span.from < snap) u = span.from;
  if (span.to - u < snap) u = span.to;
  editor().set_parameter(along_, u);
}

}  // namespace batten
