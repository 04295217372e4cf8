#include "view/plots/basis_plot.hpp"

#include "batten/basis.hpp"
#include "draw/fraction_text.hpp"
#include "spline/exact/exact_spline.hpp"
#include "text/numbers.hpp"
#include "view/editor/step_commands.hpp"
#include "view/handle.hpp"
#include "view/surface/surface_drawing.hpp"

namespace batten {

bool BasisPlot::is_shown(int function) const {
  return function >= 0 && function < space_.function_count() &&
         (!is_alone() || !editor_.plots.hidden_functions.contains(function));
}

std::vector<BasisPlot::Value> BasisPlot::values_at(double at) const {
  const int span = space_.span_at(at);
  const BasisValues values = editor_.curve()
                                 ? rational_basis(*editor_.curve(), span, at)
                                 : basis_functions(space_.knots, space_.degree, span, at);
  std::vector<Value> result;
  for (int i = span - space_.degree; i <= span; ++i) {
    if (is_shown(i))
      result.push_back({space_.listed_index(i), values[i - span + space_.degree], i});
  }
  return result;
}

std::optional<int> BasisPlot::lit_function() const {
  if (!editor_.surface()) return editor_.highlight.point;
  const std::optional<int> point = point_in_focus(editor_);
  return point ? std::optional(editor_.surface()->definition().size.position(axis_.along, *point))
               : std::nullopt;
}

Pen BasisPlot::pen_of(int function, const Theme& theme) const {
  const int point = space_.listed_index(function);
  const int span = space_.span_at(u());
  const bool acts = is_alone() || (function <= span && function >= span - space_.degree);
  if (lit_function() == point) return {colour_of(point, theme), 3.5};
  if (editor_.subject()->has_control_polygon() && editor_.selected_points.size() == 1 &&
      editor_.selected_points.contains(point))
    return {colour_of(point, theme), 3};
  const double strength = lit_function() ? 0.45 : 1;
  return acts ? Pen{colour_of(point, theme).faded(strength), 2.1}
              : Pen{colour_of(point, theme).faded(0.5 * strength), 1.3};
}

void BasisPlot::draw_graphs(Drawing& drawing, const Theme& theme, const BasisGraphs& graphs,
                            bool dashed) const {
  for (const auto& [function, runs] : graphs) {
    if (!is_shown(function)) continue;
    const Pen pen = pen_of(function, theme);
    for (const std::vector<Pixel>& run : runs) {
      // Steps all have the same height, and would read as one line.
      if (space_.degree == 0 && is_alone()) {
        const double left = run.front().x() + 1;
        const double right = std::max(run.back().x() - 1, left);
        const double top = run.front().y();
        drawing.fill({{left, top}, {right, top}, {right, axis_.y_of(0)}, {left, axis_.y_of(0)}},
                     pen.colour.faded(0.16));
      }
      drawing.stroke(run, dashed ? Pen{pen.colour.faded(0.65), 1, 5} : pen);
    }
  }
}

void BasisPlot::name_graphs(Drawing& drawing, const Look& look, const BasisGraphs& graphs) const {
  std::vector<LabelRequest> requests;
  for (const auto& [function, runs] : graphs) {
    if (!is_shown(function) || runs.empty()) continue;
    Pixel peak = (runs[0].front() + runs[0].back()) / 2;
    for (const Pixel& at : runs[0]) peak = at.y() < peak.y() - 0.01 ? at : peak;
    const int point = space_.listed_index(function);
    std::string name = basis_name(point, space_.degree, editor_.notation);
    if (editor_.curve() && editor_.curve()->is_rational()) name[0] = 'R';
    requests.push_back(
        {{name, peak, is_colourless() ? look.theme.muted : look.theme.point_ink(point),
          is_alone() ? TextStyle::bold : TextStyle::small_bold},
         LabelNeed::wanted});
  }
  place_labels(drawing, 0, std::move(requests), look);
}

void BasisPlot::draw(Drawing& drawing, const Look& look, bool with_names) const {
  const Theme& theme = look.theme;
  for (const double value : {0.0, 1.0}) {
    drawing.labels.push_back({rounded_text(value),
                              {axis_.box.left - 10, axis_.y_of(value) + (value == 0 ? -4 : 2)},
                              theme.curve,
                              TextStyle::small,
                              Align::right});
  }
  if (walkthrough() && walkthrough()->draw_basis(drawing, axis_, moment_of(editor_), look)) return;

  const auto plain = [&](Interval part) {
    return basis_graphs(space_.knots, space_.degree, part, axis_);
  };
  const Curve* curve = editor_.curve();
  const BasisGraphs graphs =
      curve ? rational_basis_graphs(*curve, curve->domain(), axis_) : plain(axis_.range);
  if (curve && !curve->is_closed()) {
    draw_graphs(drawing, theme, plain({axis_.range.from, curve->domain().from}), true);
    draw_graphs(drawing, theme, plain({curve->domain().to, axis_.range.to}), true);
  }
  if (curve && curve->is_rational()) draw_graphs(drawing, theme, plain(curve->domain()), true);
  if (is_alone() && editor_.show.sum) {
    BasisGraphs sum =
        basis_sum_graph(space_.knots, space_.degree, editor_.plots.hidden_functions, axis_);
    for (std::vector<Pixel>& run : sum[0]) drawing.stroke(std::move(run), {theme.text, 1.6, 8});
  }
  draw_graphs(drawing, theme, graphs, false);
  for (const auto& [point, value, function] : values_at(u())) {
    drawing.marker({axis_.x_of(u()), axis_.y_of(value)},
                   {Shape::round, lit_function() == point ? 6.5 : 4.75, colour_of(point, theme),
                    theme.canvas, 1.2});
  }
  if (is_alone() || with_names) name_graphs(drawing, look, graphs);
}

std::vector<std::string> BasisPlot::sum_texts(const std::vector<Value>& values) const {
  const int span = space_.span_at(u());
  std::vector<Fraction> exact(space_.degree + 1);
  if (editor_.notation.exact && space_.degree <= max_exact_degree)
    exact = exact_basis(space_, span, Fraction::of(u()), editor_.curve());
  std::vector<std::string> decimals;
  std::vector<std::string> fractions;
  const auto add = [&](double decimal, const Fraction& fraction) {
    decimals.push_back(text_to_resolution(decimal, 0.001));
    if (const auto text = fraction_text(fraction)) fractions.push_back(*text);
  };
  double sum = 0;
  Fraction exact_sum = 0;
  for (const Value& term : values) {
    const Fraction& fraction = exact[term.function - span + space_.degree];
    add(term.value, fraction);
    sum += term.value;
    exact_sum = exact_sum + fraction;
  }
  add(sum, exact_sum);
  return fractions.size() == decimals.size() ? fractions : decimals;
}

void BasisPlot::draw_sum(Drawing& drawing, const Look& look, const Rect& room) const {
  if (walkthrough() && walkthrough()->has_other_basis(moment_of(editor_))) return;
  const std::vector<Value> values = values_at(u());
  const std::vector<std::string> texts = sum_texts(values);
  const Colour muted = look.theme.muted;
  // The smallest terms give way to an ellipsis until the rest fit.
  for (int first = 0, last = count_of(values) - 1; first <= last;
       values[first].value < values[last].value ? ++first : --last) {
    if (last - first > 24) continue;
    std::vector<Label> parts;
    if (first > 0) parts.push_back({"… + ", {}, muted});
    for (int j = first; j <= last; ++j) {
      if (j > first) parts.push_back({" + ", {}, muted});
      parts.push_back({texts[j],
                       {},
                       is_colourless() ? muted : look.theme.point_ink(values[j].point),
                       TextStyle::small_bold});
    }
    parts.push_back({(last + 1 < count_of(values) ? " + … = " : " = ") + texts.back(), {}, muted});
    if (add_label_row(drawing, std::move(parts), room, look)) return;
  }
}

std::optional<int> BasisPlot::point_at(const Pixel& at) const {
  const double u = axis_.u_at(at.x());
  if (!editor_.range().contains(u)) return std::nullopt;
  std::vector<Handle> targets;
  for (const auto& [point, value, function] : values_at(u))
    targets.push_back({HandleKind::point, point, {at.x(), axis_.y_of(value)}, 9});
  const std::optional<Handle> target = pick(targets, at);
  return target ? std::optional(target->index) : std::nullopt;
}

}  // namespace batten
