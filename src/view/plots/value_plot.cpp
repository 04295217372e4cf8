#include "view/plots/value_plot.hpp"

#include <utility>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "draw/grid.hpp"
#include "scene/kinds/weierstrass_solution.hpp"
#include "spline/measure/inflections.hpp"
#include "spline/messages.hpp"
#include "spline/query/headings.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

/// Past this, measuring the whole length would slow every frame.
constexpr size_t most_measured_points = 3000;
constexpr double undefined = std::numeric_limits<double>::quiet_NaN();

/// Up to three functions that are smooth on each span. A value is NaN where there is none.
struct Quantity {
  std::vector<std::string> names;
  std::function<Point(int span, double u)> at;
  /// Below this, a value is rounding.
  double noise = 0;
  /// The colour of the first.
  int first_colour = 0;
};

Quantity motion_quantity(const Solution& solution, int order) {
  const Curve& curve = *solution.curve();
  const double size = solution.curve_bounds().bounds().diagonal();
  return {{order == 1 ? tr("speed") : tr("acceleration")},
          [&curve, order](int span, double u) {
            return Point(derivatives_on_span(curve, span, u, order)[order].norm(), 0, 0);
          },
          1e-10 * size / std::pow(curve.domain().length(), order),
          order - 1};
}

Quantity quantity_of(const Editor& editor, Plot plot) {
  if (plot == Plot::error) {
    const WeierstrassSolution& solution = weierstrass_solution(*editor.subject());
    return {{"B" + subscript(solution.polynomial.degree()) + " − f"},
            [&solution](int, double x) -> Point {
              try {
                return {solution.polynomial(x) - solution.approximation.f(x), 0, 0};
              } catch (const Error&) {
                return {undefined, 0, 0};
              }
            }};
  }
  const Curve& curve = *editor.curve();
  const double size = editor.subject()->solution().curve_bounds().bounds().diagonal();
  if (plot == Plot::curvature) {
    return {{"κ"},
            [&curve](int span, double u) -> Point {
              const std::optional<Frame> frame = frame_on_span(curve, span, u);
              return {frame ? frame->curvature : undefined, 0, 0};
            },
            size > 0 ? 1e-9 / size : 0};
  }
  if (plot == Plot::torsion) {
    return {{"τ"},
            [&curve](int span, double u) -> Point {
              return {torsion_on_span(curve, span, u).value_or(undefined), 0, 0};
            },
            size > 0 ? 1e-9 / size : 0};
  }
  const int order = plot == Plot::coordinates ? 0 : plot == Plot::first_derivative ? 1 : 2;
  Quantity quantity{
      .at = [&curve, order](int span,
                            double u) { return derivatives_on_span(curve, span, u, order)[order]; },
      .noise = 1e-10 * size / std::pow(curve.domain().length(), order)};
  for (int axis = 0; axis < curve.dimension(); ++axis)
    quantity.names.push_back("xyz"[axis] + std::string(std::array{"", "′", "″"}[order]));
  return quantity;
}

using SpanSamples = std::vector<std::pair<double, Point>>;

std::vector<SpanSamples> sample_spans(const Editor& editor, const Quantity& quantity,
                                      const ParameterAxis& axis) {
  const Interval seen{editor.range().clamp(axis.range.from), editor.range().clamp(axis.range.to)};
  const std::optional<SplineSpace> space = editor.space();
  std::vector<SpanSamples> spans;
  for (double from = seen.from; from < seen.to;) {
    const Interval part{from, space ? std::min(space->span_interval(from).to, seen.to) : seen.to};
    const int span = space ? space->span_at(from) : 0;
    spans.emplace_back();
    for (const double u :
         evenly_spaced(part, 3 + 2 * static_cast<int>(part.length() / axis.resolution() / 4))) {
      spans.back().emplace_back(u, quantity.at(span, u));
    }
    from = part.to;
  }
  return spans;
}

/// Takes in zero and nearly all values. A narrow spike, as at a cusp, runs off the plot.
Interval value_range(const std::vector<SpanSamples>& spans, const Quantity& quantity,
                     bool with_zero) {
  std::vector<double> values;
  for (const SpanSamples& samples : spans) {
    for (const auto& sample : samples) {
      for (int i = 0; i < count_of(quantity.names); ++i) {
        if (is_usable(sample.second[i])) values.push_back(sample.second[i]);
      }
    }
  }
  if (values.empty()) return {-1, 1};
  std::sort(values.begin(), values.end());
  const Interval bulk{std::min(values[values.size() / 30], 0.0),
                      std::max(values[values.size() - 1 - values.size() / 30], 0.0)};
  Interval range{values.front(), values.back()};
  if (bulk.length() > quantity.noise) {
    range = {std::max(range.from, bulk.from - 30 * bulk.length()),
             std::min(range.to, bulk.to + 30 * bulk.length())};
  }
  if (with_zero) range = {std::min(range.from, 0.0), std::max(range.to, 0.0)};
  const double least = std::max(quantity.noise, 1e-12 * std::abs(range.to));
  return range.length() > least
             ? Interval{range.from, range.to + range.length() / 16}
             : Interval{range.from - std::max(1.0, least), range.to + std::max(1.0, least)};
}

Colour series_colour(const Theme& theme, int series) {
  return theme.level(std::array{2, 4, 3}[series]);
}

void draw_series(Drawing& drawing, const std::vector<SpanSamples>& spans, int series,
                 const std::function<Pixel(double, double)>& place, Colour colour,
                 const Theme& theme) {
  std::vector<Pixel> run;
  const auto end_run = [&] { drawing.stroke(std::exchange(run, {}), {colour, 2.1}); };
  for (const SpanSamples& samples : spans) {
    for (const auto& [u, values] : samples) {
      if (!std::isfinite(values[series])) {
        end_run();
        continue;
      }
      const Pixel at = place(u, values[series]);
      const bool jumps =
          u == samples[0].first && !run.empty() && std::abs(run.back().y() - at.y()) > 1.5;
      if (jumps) {
        // The knot belongs to the span on its right.
        const Pixel before = run.back();
        end_run();
        drawing.line(before, at, {colour.faded(0.5), 1, 4});
        drawing.marker(before, {Shape::round, 3.5, theme.canvas, colour, 1.4});
        drawing.marker(at, {.radius = 3.5, .fill = colour});
      }
      run.push_back(at);
    }
  }
  end_run();
}

std::vector<Label> readout(const Editor& editor, Plot plot, const Quantity& quantity,
                           const Point& now, double resolution, const Theme& theme) {
  std::vector<Label> parts;
  for (int i = 0; i < count_of(quantity.names); ++i) {
    const std::string& name = quantity.names[i];
    const std::string reading = std::isfinite(now[i])
                                    ? name + " = " + text_to_resolution(now[i], resolution)
                                    : tr("{} is undefined", name);
    parts.push_back({i > 0 ? set_apart(reading) : reading,
                     {},
                     series_colour(theme, quantity.first_colour + i),
                     TextStyle::small_bold});
  }
  if (plot != Plot::curvature) return parts;
  const Curve& curve = *editor.curve();
  if (curve.points().size() > most_measured_points) return parts;
  const double before = arc_length(curve, {curve.domain().from, editor.u()}, 1e-6);
  const double after = arc_length(curve, {editor.u(), curve.domain().to}, 1e-6);
  parts.push_back(
      {set_apart(tr("length {} of {}", rounded_text(before, 5), rounded_text(before + after, 5))),
       {},
       theme.muted});
  if (std::abs(now[0]) > quantity.noise)
    parts.push_back(
        {set_apart(tr("radius {}", rounded_text(1 / std::abs(now[0])))), {}, theme.muted});
  return parts;
}

/// Returns the values at u, in words.
std::vector<Label> draw_quantity(Drawing& drawing, const Editor& editor, Plot plot,
                                 const Quantity& quantity, const ParameterAxis& axis,
                                 const Look& look) {
  const Theme& theme = look.theme;
  const std::vector<SpanSamples> spans = sample_spans(editor, quantity, axis);
  const Interval range = value_range(spans, quantity, plot != Plot::coordinates);
  const auto place = [&](double u, double value) {
    return Pixel(axis.x_of(u), axis.y_of(std::clamp(range.ratio_of(value), -0.02, 1.04)));
  };

  draw_value_axis(drawing, axis.box, range, look, 20);

  const Point now =
      quantity.at(editor.space() ? editor.space()->span_at(editor.u()) : 0, editor.u());
  for (int i = 0; i < count_of(quantity.names); ++i) {
    const Colour colour = series_colour(theme, quantity.first_colour + i);
    draw_series(drawing, spans, i, place, colour, theme);
    if (std::isfinite(now[i]))
      drawing.marker(place(editor.u(), now[i]), {Shape::round, 4.75, colour, theme.canvas, 1.2});
  }
  for (const double u :
       plot == Plot::curvature ? inflections(*editor.curve(), axis.range) : std::vector<double>{}) {
    if (axis.range.contains(u))
      drawing.marker(place(u, 0), {Shape::square, 4.5, theme.level(4), theme.canvas, 1.2});
  }
  return readout(editor, plot, quantity, now, range.length() / 5000, theme);
}

}  // namespace

void draw_value_plot(Drawing& drawing, const Editor& editor, Plot plot, const ParameterAxis& axis,
                     const Rect& header, const Look& look) {
  std::vector<Label> parts;
  if (plot == Plot::motion) {
    // The two have different units, so each gets half the height and a scale of its own.
    for (const int order : {1, 2}) {
      ParameterAxis half = axis;
      (order == 1 ? half.box.bottom : half.box.top) = axis.box.centre().y() + (order == 1 ? -7 : 7);
      Label name =
          draw_quantity(drawing, editor, plot, motion_quantity(editor.subject()->solution(), order),
                        half, look)[0];
      name.at = {half.box.left + 6, half.box.top + 2};
      name.align = Align::left;
      drawing.labels.push_back(std::move(name));
    }

  } else {
    parts = draw_quantity(drawing, editor, plot, quantity_of(editor, plot), axis, look);
  }
  while (!parts.empty() && !add_label_row(drawing, parts, header, look)) parts.pop_back();
}

}  // namespace batten
