#include "steps/surface_walkthrough.hpp"

#include <fmt/format.h>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

SurfaceWalkthrough::SurfaceWalkthrough(Item item, Algorithm algorithm, const Place& place,
                                       bool columns_first, const Notation& notation)
    : item_(std::move(item)),
      place_(place),
      notation_(notation),
      first_(columns_first ? along_u : along_v) {
  const Surface& surface = *item_.surface();
  const int degree = std::max(surface.degree(along_u), surface.degree(along_v));
  if (degree > max_degree) {
    throw Error(
        Fault::too_large,
        tr("steps go up to degree {} on a surface; this one has degree {}", max_degree, degree));
  }
  const Arithmetic arithmetic = arithmetic_for(notation, degree, max_degree_in_fractions);
  const Along second = across(first_);
  const NetSize size = surface.definition().size;
  const int span = surface.spans_at(place)[second];
  const auto line_ink = [columns_first](int line) {
    return columns_first ? Ink::of_level(4) : Ink{Ink::Kind::result, 0, line};
  };
  CurveDefinition joined = isocurve(surface, second, place[first_]);
  for (int k = span - surface.degree(second); k <= span; ++k) {
    const int line = k % size.count(second);
    const std::string index = index_subscript(line, notation);
    const std::string name = "Q" + index;
    TriangleNames names{
        .along = first_,
        .point_ink = [size, line, along = first_](
                         int point) { return Ink::of_point(size, size.index(along, line, point)); },
        .result = {name, line_ink(line)},
        .result_with_values = name,
        .result_sentence = second == along_u ? tr("The row has collapsed to {}.", name)
                                             : tr("The column has collapsed to {}.", name)};
    columns_first ? names.after = "," + index : names.before = index + ",";
    lines_.push_back({line,
                      {{"", surface.definition().line(first_, line)},
                       algorithm,
                       place[first_],
                       notation,
                       arithmetic,
                       std::move(names)}});
    // The isocurve has these already, but for the last digit.
    const TraceNode& result = lines_.back().triangle.trace().result();
    joined.points[line] = result.point.cwiseMax(-max_magnitude).cwiseMin(max_magnitude);
    if (surface.is_rational())
      joined.weights[line] = std::clamp(result.weight, 1 / max_magnitude, max_magnitude);
  }
  last_.emplace(Item("", std::move(joined)), algorithm, place[second], notation, arithmetic,
                TriangleNames{.along = second,
                              .symbol = "Q",
                              .point_ink = line_ink,
                              .result = {"S", Ink::of_result()},
                              .result_with_values = "S(u, v)",
                              .result_sentence = tr("It is the surface’s point.")},
                exact_results());
}

std::vector<ExactPoint> SurfaceWalkthrough::exact_results() const {
  std::vector<ExactPoint> points;
  for (const auto& [index, triangle] : lines_) {
    ExactPoint& point = points.emplace_back(triangle.exact_node({triangle.degree(), 0}).point);
    // A line's equal weights cancel within it, but not among the lines.
    if (item_.surface()->is_rational() && !triangle.curve().is_rational())
      point.weight = Fraction::of(triangle.curve().weights().front());
  }
  return points;
}

int SurfaceWalkthrough::lines_done(int step) const {
  return step >= curve_step() ? count_of(lines_) : step == 0 ? 0 : (step - 1) / steps_per_line();
}

SurfaceWalkthrough::Part SurfaceWalkthrough::part_at(int step) const {
  if (step >= curve_step()) return {*last_, curve_step()};
  return {lines_[lines_done(step)].triangle, lines_done(step) * steps_per_line()};
}

Moment SurfaceWalkthrough::Part::own(Moment moment) const {
  moment.step -= offset;
  const int lit = moment.highlight.step.value_or(0) - offset;
  moment.highlight.step =
      lit > 0 && lit < triangle.step_count() ? std::optional(lit) : std::nullopt;
  return moment;
}

std::string SurfaceWalkthrough::opening_caption(int digits, Numerals& numerals) const {
  const Surface& surface = *item_.surface();
  const auto value = [&](Along along) {
    return numerals.in_fractions()
               ? numerals.parameter(Worked::given(place_[along]))
               : Precision({}, 3, surface.domain(along), digits).parameter(place_[along]);
  };
  const char* const message =
      first_ == along_v ? tr_later(
                              "S({0}, {1}) depends on {2} × {3} points, in rows {4} to {5}. Each "
                              "row is a curve, and collapses to its point at v = {6}.")
                        : tr_later(
                              "S({0}, {1}) depends on {2} × {3} points, in columns {4} to {5}. "
                              "Each column is a curve, and collapses to its point at u = {6}.");
  return tr(fmt::runtime(message), value(along_u), value(along_v), surface.degree(along_u) + 1,
            surface.degree(along_v) + 1, notation_.shown_index(lines_.front().index),
            notation_.shown_index(lines_.back().index), value(first_));
}

StepText SurfaceWalkthrough::text(int step, int digits) const {
  if (step == 0) {
    return lines_[0].triangle.text(0, digits, [&](StepText& text, Numerals& numerals) {
      text.caption = opening_caption(digits, numerals);
    });
  }
  const Part part = part_at(step);
  return part.triangle.text(step - part.offset, digits,
                            [&](StepText& text, Numerals& /*numerals*/) { reword(text, step); });
}

void SurfaceWalkthrough::reword(StepText& text, int step) const {
  const auto [triangle, offset] = part_at(step);
  const bool by_rows = first_ == along_v;
  const bool has_own_points = triangle.trace().starts_from_control_points;
  if (step == curve_step()) {
    text.heading = tr("a new curve");
    if (has_own_points) {
      text.caption = by_rows ? tr("The rows’ points are the control points of a curve along u, "
                                  "which lies on the surface.")
                             : tr("The columns’ points are the control points of a curve along v, "
                                  "which lies on the surface.");
    } else {
      text.caption = by_rows ? tr("The rows’ points are the control points of a curve along u, "
                                  "which lies on the surface; B are its span’s Bézier points.")
                             : tr("The columns’ points are the control points of a curve along v, "
                                  "which lies on the surface; B are its span’s Bézier points.");
    }
  } else if (step > curve_step()) {
    text.heading = tr("that curve, {}", text.heading);
  } else {
    const int line = notation_.shown_index(lines_[lines_done(step)].index);
    text.heading =
        by_rows ? tr("row {}, {}", line, text.heading) : tr("column {}, {}", line, text.heading);
    if (step - offset == 1 && !has_own_points)
      text.caption = by_rows
                         ? tr("B are the Bézier points of this row’s span. {}", text.caption)
                         : tr("B are the Bézier points of this column’s span. {}", text.caption);
  }
}

std::optional<KnotRange> SurfaceWalkthrough::knot_range(int step) const {
  const Part part = part_at(step);
  return part.triangle.knot_range(step - part.offset);
}

std::optional<Exercise> SurfaceWalkthrough::exercise(int step) const {
  const Part part = part_at(step);
  return part.triangle.exercise(step - part.offset);
}

void SurfaceWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  const Theme& theme = builder.theme();
  const int done = lines_done(moment.step);
  const auto draw_own_curve = [&](const TriangleWalkthrough& triangle, const Pen& pen) {
    builder.curve(triangle.curve(), triangle.curve().knots().span_interval(triangle.trace().span),
                  pen);
  };
  for (int k = 0; k < std::min(done + (moment.step > 0 ? 1 : 0), count_of(lines_)); ++k) {
    const TriangleWalkthrough& triangle = lines_[k].triangle;
    draw_own_curve(triangle,
                   {triangle.names().result.ink.marker_colour(theme).faded(k == done ? 1 : 0.55),
                    k == done ? 2.75 : 1.75});
  }
  if (moment.step >= curve_step()) {
    builder.polyline(last_->curve().acting_points(last_->trace().span),
                     {theme.text.faded(0.8), 1.8});
    draw_own_curve(*last_, {theme.text, 3.5});
  }
  const Part part = part_at(moment.step);
  if (moment.step > 0) part.triangle.draw_lines(builder, part.own(moment));
}

void SurfaceWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  const Theme& theme = builder.theme();
  for (int k = 0; k < lines_done(moment.step); ++k) {
    const auto& [name, ink] = lines_[k].triangle.names().result;
    const Point& point = lines_[k].triangle.trace().result().point;
    builder.marker(point, {Shape::diamond, 8, ink.marker_colour(theme), theme.canvas, 1.5});
    if (moment.with_labels && lines_.size() <= 8)
      builder.label(name, point, ink.text_colour(theme), LabelNeed::wanted);
  }
  const Part part = part_at(moment.step);
  if (moment.step > 0) part.triangle.draw_points(builder, part.own(moment));
}

std::vector<std::pair<int, Point>> SurfaceWalkthrough::made_points(const Moment& moment) const {
  const Part part = part_at(moment.step);
  std::vector<std::pair<int, Point>> points = part.triangle.made_points(part.own(moment));
  for (auto& point : points) point.first += part.offset;
  return points;
}

Diagram SurfaceWalkthrough::diagram(const Rect& frame, const Moment& moment,
                                    const Look& look) const {
  const Part part = part_at(moment.step);
  Diagram diagram = part.triangle.diagram(frame, part.own(moment), look);
  for (DiagramCell& cell : diagram.cells) {
    cell.step += part.offset;
    if (cell.highlight.step) *cell.highlight.step += part.offset;
  }
  return diagram;
}

}  // namespace batten
