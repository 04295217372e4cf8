#include "view/basis_plot.hpp"

#include <map>
#include <numeric>

#include "spline/basis.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

using Sampler = std::function<BasisValues(double u)>;
using Emit = std::function<void(double u, const BasisValues&)>;

/// Halves until the graphs are straight between samples, which follows the sharp rise beside a
/// heavy weight. Emits the right end of each piece.
void sample_between(const Sampler& sampler, Interval part, const BasisValues& left,
                    const BasisValues& right, double tolerance, int depth_left, const Emit& emit) {
  if (depth_left > 0) {
    const double u = part.at(0.5);
    const BasisValues middle = sampler(u);
    if ((middle - (left + right) / 2).cwiseAbs().maxCoeff() > tolerance) {
      sample_between(sampler, {part.from, u}, left, middle, tolerance, depth_left - 1, emit);
      sample_between(sampler, {u, part.to}, middle, right, tolerance, depth_left - 1, emit);
      return;
    }
  }
  emit(part.to, right);
}

void sample_span(const Sampler& sampler, Interval part, const ParameterAxis& axis,
                 const Emit& emit) {
  const int count = 3 + static_cast<int>(part.length() / axis.resolution() / 16);
  const std::vector<double> cuts = evenly_spaced(part, count);
  BasisValues left = sampler(part.from);
  emit(part.from, left);
  for (int i = 1; i < count; ++i) {
    const BasisValues right = sampler(cuts[i]);
    sample_between(sampler, {cuts[i - 1], cuts[i]}, left, right, 0.08 / axis.box.height(), 6, emit);
    left = right;
  }
}

}  // namespace

Pen BasisPlot::pen_of(int function, const Theme& theme) const {
  const int point = curve_.listed_index(function);
  const int span = curve_.knots().span_at(editor_.u());
  const bool acts = function <= span && function >= span - curve_.degree();
  if (editor_.highlight.point == point) return {theme.point(point), 3.5};
  if (editor_.selected_points.size() == 1 && editor_.selected_points.contains(point)) {
    return {theme.point(point), 3};
  }
  const double strength = editor_.highlight.point ? 0.45 : 1;
  return acts ? Pen{theme.point(point).faded(strength), 2.1}
              : Pen{theme.point(point).faded(0.5 * strength), 1.3};
}

void BasisPlot::draw_graphs(Drawing& drawing, const Theme& theme, Interval part, bool weighted,
                            double strength, double dash) const {
  part = {axis_.range.clamp(part.from), axis_.range.clamp(part.to)};
  if (part.length() <= 0) return;
  const int p = curve_.degree();
  const std::vector<double>& knots = curve_.knots().values();
  std::map<int, std::vector<Pixel>> graphs;
  auto span =
      static_cast<int>(std::upper_bound(knots.begin(), knots.end(), part.from) - knots.begin()) - 1;
  for (span = std::max(span, 0); span + 1 < count_of(knots) && knots[span] < part.to; ++span) {
    const Interval piece{part.clamp(knots[span]), part.clamp(knots[span + 1])};
    if (piece.length() == 0) continue;
    const Sampler sampler = [&](double u) {
      return weighted ? rational_basis(curve_, span, u) : basis_functions(knots, p, span, u);
    };
    sample_span(sampler, piece, axis_, [&](double u, const BasisValues& values) {
      for (int i = std::max(span - p, 0); i <= std::min(span, count_of(curve_.points()) - 1); ++i) {
        graphs[i].emplace_back(axis_.x_of(u), y_of(values[i - span + p]));
      }
    });
  }
  for (auto& [function, points] : graphs) {
    const Pen pen = pen_of(function, theme);
    drawing.stroke(std::move(points), {pen.colour.faded(strength), dash > 0 ? 1 : pen.width, dash});
  }
}

void BasisPlot::draw(Drawing& drawing, const Look& look) const {
  const Theme& theme = look.theme;
  const Interval domain = curve_.domain();
  for (const double value : {0.0, 1.0}) {
    drawing.labels.push_back({rounded_text(value),
                              {axis_.box.left - 10, y_of(value) + (value == 0 ? -4 : 2)},
                              theme.curve,
                              TextStyle::small,
                              Align::right});
  }
  if (!curve_.is_closed()) {
    draw_graphs(drawing, theme, {axis_.range.from, domain.from}, false, 0.7, 5);
    draw_graphs(drawing, theme, {domain.to, axis_.range.to}, false, 0.7, 5);
  }
  if (curve_.is_rational()) draw_graphs(drawing, theme, domain, false, 0.6, 5);
  draw_graphs(drawing, theme, domain, true, 1, 0);

  const int span = curve_.knots().span_at(editor_.u());
  const BasisValues values = rational_basis(curve_, span, editor_.u());
  for (int j = 0; j <= curve_.degree(); ++j) {
    const int point = curve_.listed_index(span - curve_.degree() + j);
    drawing.marker({axis_.x_of(editor_.u()), y_of(values[j])},
                   {Shape::round, editor_.highlight.point == point ? 6.5 : 4.75, theme.point(point),
                    theme.canvas, 1.2});
  }
}

void BasisPlot::draw_sum(Drawing& drawing, const Look& look, const Rect& room) const {
  const int span = curve_.knots().span_at(editor_.u());
  const BasisValues values = rational_basis(curve_, span, editor_.u());
  const Colour muted = look.theme.muted;
  std::vector<Label> parts;
  double width = 0;
  const auto add = [&](std::string text, Colour colour, TextStyle style) {
    const double left = width;
    width += look.text_width(text, style);
    parts.push_back({std::move(text), {left, room.centre().y()}, colour, style, Align::left});
  };
  // The smallest terms give way to an ellipsis until the rest fit.
  int first = 0;
  int last = curve_.degree();
  for (;; values[first] < values[last] ? ++first : --last) {
    parts.clear();
    width = 0;
    if (last - first > 24) continue;
    if (first > 0) add("… + ", muted, TextStyle::small);
    for (int j = first; j <= last; ++j) {
      if (j > first) add(" + ", muted, TextStyle::small);
      add(text_to_resolution(values[j], 0.001),
          look.theme.point_ink(curve_.listed_index(span - curve_.degree() + j)),
          TextStyle::small_bold);
    }
    add((last < curve_.degree() ? " + … = " : " = ") + rounded_text(values.sum()), muted,
        TextStyle::small);
    if (width <= room.width()) break;
    if (first == last) return;
  }
  for (Label& part : parts) {
    part.at.x() += room.right - width;
    drawing.labels.push_back(std::move(part));
  }
}

std::optional<int> BasisPlot::point_at(const Pixel& at) const {
  const double u = axis_.u_at(at.x());
  if (!curve_.domain().contains(u)) return std::nullopt;
  const int span = curve_.knots().span_at(u);
  const BasisValues values = rational_basis(curve_, span, u);
  std::vector<Handle> targets;
  for (int j = 0; j <= curve_.degree(); ++j) {
    targets.push_back(
        {"point", curve_.listed_index(span - curve_.degree() + j), {at.x(), y_of(values[j])}, 9});
  }
  const std::optional<Handle> target = pick(targets, at);
  return target ? std::optional(target->index) : std::nullopt;
}

}  // namespace batten
