#include "view/fit/data_drawing.hpp"

#include "batten/detail/fit_methods.hpp"
#include "batten/evaluate.hpp"
#include "scene/kinds/fit_solution.hpp"
#include "spline/messages.hpp"
#include "steps/fit_diagrams.hpp"
#include "text/numbers.hpp"
#include "view/dense/dense_items.hpp"

namespace batten {
namespace {

constexpr int most_drawn_residuals = 600;

/// The row with the largest error in each of at most so many runs of rows.
std::vector<int> find_telling_rows(const FitReport& report) {
  const int count = count_of(report.errors);
  const int run = 1 + count / most_drawn_residuals;
  std::vector<int> rows;
  for (int first = 0; first < count; first += run) {
    const auto begin = report.errors.begin();
    rows.push_back(static_cast<int>(
        std::max_element(begin + first, begin + std::min(first + run, count)) - begin));
  }
  return rows;
}

struct TellingRows {
  std::weak_ptr<const Solution> solution;
  std::vector<int> rows;
  /// Their points on the curve, once they have been drawn.
  std::vector<std::optional<Point>> feet;
};

/// Of the subject, which is solved.
TellingRows& telling_rows(const Editor& editor) {
  auto& kept = editor.kept<TellingRows>();
  const SharedSolution solution = editor.subject()->shared_solution();
  if (kept.solution.lock() != solution)
    kept = {solution, find_telling_rows(*fit_report(*editor.subject()))};
  kept.feet.resize(kept.rows.size());
  return kept;
}

}  // namespace

void draw_residuals(DrawingBuilder& builder, const Editor& editor) {
  const FitReport* report = fit_report(*editor.subject());
  if (!report || !editor.show.residuals) return;
  const double pixels = std::max(builder.projection().scale(0), builder.projection().scale(1));
  const Pen pen{builder.theme().danger.faded(report->errors.size() > 200 ? 0.4 : 0.85),
                report->errors.size() > 200 ? 1 : 1.6};
  const auto draw = [&](int row, std::optional<Point>& foot) {
    if (report->errors[row] * pixels < 1.5) return;
    if (!foot) foot = de_boor(*editor.curve(), report->parameters[row]);
    builder.line((*editor.subject()->points())[row], *foot, pen);
  };
  const std::vector<int>* nearby = thinned_points(editor, builder.projection());
  if (nearby && count_of(*nearby) <= most_drawn_residuals &&
      thinning_keeps_all(editor, builder.projection())) {
    for (const int row : *nearby) {
      std::optional<Point> foot;
      draw(row, foot);
    }
    return;
  }
  TellingRows& telling = telling_rows(editor);
  for (size_t i = 0; i < telling.rows.size(); ++i) draw(telling.rows[i], telling.feet[i]);
}

void draw_swing(DrawingBuilder& builder, const Swing& swing) {
  const Colour colour = builder.theme().danger;
  builder.line(swing.foot, swing.point, {colour, 1.6, 7});
  builder.marker(swing.foot, {.radius = 3, .fill = colour});
  builder.marker(swing.point, {Shape::round, 8, {}, colour, 2});
  builder.label(tr("swings {}", rounded_text(swing.distance, 3)), swing.point, colour,
                LabelNeed::essential, TextStyle::small_bold);
}

void draw_data_handle(DrawingBuilder& builder, const Editor& editor, const Handle& handle,
                      const RowMarks& marks, int points_in_view) {
  const Point& point = (*editor.subject()->points())[handle.index];
  const Theme& theme = builder.theme();
  Drawing& drawing = builder.drawing();
  if (handle.kind == HandleKind::tangent) {
    drawing.line(builder.projection().to_pixel(point), handle.at, {theme.level(3), 1.8});
    drawing.marker(handle.at, {Shape::round, 6, theme.canvas, theme.level(3), 2.2});
    return;
  }
  const bool lit = editor.highlight.datum == handle.index;
  const bool selected = editor.selected_points.contains(handle.index);
  const bool is_pinned = marks.pinned.contains(handle.index);
  const bool is_corner = marks.corners.contains(handle.index);
  const double radius = lit || is_pinned || is_corner || points_in_view <= 40 ? 5.5
                        : points_in_view <= 300                               ? 3.25
                                                                              : 1.5;
  if (lit) drawing.marker(handle.at, {.radius = 13, .fill = theme.accent.faded(0.2)});
  if (selected) drawing.marker(handle.at, {Shape::square, radius + 3, {}, theme.text, 1.5});
  builder.marker(point,
                 {is_corner ? Shape::triangle : Shape::square, is_corner ? 7.5 : radius,
                  is_pinned ? theme.accent : theme.canvas, theme.accent, radius > 5 ? 2 : 1.5});
  if (lit || (editor.show.labels && points_in_view <= 16)) {
    builder.label(point_term(*editor.subject(), handle.index, editor.notation).text, point,
                  theme.accent, lit ? LabelNeed::essential : LabelNeed::wanted,
                  TextStyle::small_bold);
  }
}

void draw_residual_plot(Drawing& drawing, const Editor& editor, const ParameterAxis& axis,
                        const Rect& header, const Look& look) {
  const FitReport* report = fit_report(*editor.subject());
  if (!report) return;
  const FitDefinition& fit = *editor.recipe<FitDefinition>();
  const Theme& theme = look.theme;
  const double largest = visible_error(fit.data, report->max_error);
  const std::optional<double> tolerance =
      name_of(fit.method).takes(option::tolerance) ? fit.tolerance : std::nullopt;
  const double top = 1.05 * std::max(largest, tolerance.value_or(0));
  if (tolerance)
    drawing.line({axis.box.left, axis.y_of(*tolerance / top)},
                 {axis.box.right, axis.y_of(*tolerance / top)}, {theme.accent, 1.4, 8});
  for (const int row : telling_rows(editor).rows) {
    if (!axis.range.contains(report->parameters[row])) continue;
    const Pixel tip(axis.x_of(report->parameters[row]),
                    axis.y_of(top > 0 ? std::min(report->errors[row] / top, 1.0) : 0));
    drawing.line({tip.x(), axis.box.bottom}, tip,
                 {theme.danger.faded(0.7), report->errors.size() > 200 ? 1 : 1.6});
    if (report->errors.size() <= 200)
      drawing.marker(tip,
                     {.radius = editor.highlight.datum == row ? 5.5 : 2.75, .fill = theme.danger});
  }
  for (const double share : {0.0, 1 / 1.05}) {
    if (share == 0 || top > 0)
      drawing.labels.push_back({rounded_text(share * top, 2),
                                {axis.box.left - 6, axis.y_of(share)},
                                theme.curve,
                                TextStyle::small,
                                Align::right});
  }
  add_label_row(
      drawing,
      {{largest > 0 ? tr("largest {}", rounded_text(largest)) : tr("It passes through every point"),
        {},
        theme.muted,
        TextStyle::small_bold}},
      header, look);
}

}  // namespace batten
