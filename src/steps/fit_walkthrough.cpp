#include "steps/fit_walkthrough.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "batten/detail/fit_methods.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "spline/messages.hpp"
#include "steps/fit_diagrams.hpp"
#include "steps/polygon_figure.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr int most_annotated_points = 40;

const char* parameters_caption(const FitDefinition& fit, Spacing spacing) {
  if (fit.method == Method::local_cubic && !fit.is_graph())
    return tr(
        "This method makes its own parameters, in step with the length of each piece, for a nearly "
        "even speed.");
  if (name_of(fit.method).aim == Aim::within && !fit.is_graph())
    return tr(
        "Each point starts with a parameter from its place in the data, and ends with that of the "
        "curve’s nearest point.");
  constexpr std::array captions{
      tr_later("Each point gets a parameter in step with its distance along the chords, so the "
               "speed is about even."),
      tr_later("Each step of the parameter is the square root of its chord, which takes sharp "
               "turns more tightly."),
      tr_later("The parameters are evenly spaced, so the curve hurries over long gaps."),
      tr_later("The points are numbered 1, 2, 3 and so on, as if one were reached each second."),
      tr_later("The data is a function y(x), so each point’s parameter is its x."),
      tr_later("The parameters were given with the data."),
      tr_later("Each step counts by how far it goes along the path, so that noise across it adds "
               "nothing.")};
  return tr(captions[static_cast<size_t>(spacing)]);
}

const char* knots_caption(const FitDefinition& fit) {
  if (fit.method == Method::global) {
    return fit.closed
               ? tr("The knots are at the parameters, or for an even degree half-way between them.")
               : tr("Each inner knot is the average of as many neighbouring parameters as the "
                    "degree, which keeps the system solvable.");
  }
  if (fit.method == Method::least_squares)
    return fit.knots.empty()
               ? tr("The knots are spread evenly through the data, so that every span has some.")
               : tr("The knots were given.");
  if (name_of(fit.method).takes(option::tangents) || fit.method == Method::catmull_rom ||
      fit.method == Method::monotone || fit.method == Method::hermite)
    return tr("Each piece is made alone, so the knots between the pieces are repeated.");
  return tr(
      "There is a knot at each point’s parameter, so one polynomial runs from each point to the "
      "next.");
}

/// The system's second row with its numbers, if that is short and lies within the picture.
FormulaLine sample_equation(const FitDefinition& fit, const SystemPicture& system,
                            const std::string& unknown, int digits, const Notation& notation) {
  if (system.width > 5 || (fit.closed && fit.method != Method::cubic)) return {};
  FormulaLine line;
  for (int column = 0; column < system.corner.cols(); ++column) {
    const double value = system.corner(1, column);
    if (value != 0)
      line.push_back({(value < 0      ? "− "
                       : line.empty() ? ""
                                      : "+ ") +
                      rounded_text(std::abs(value), digits - 1) + " " + unknown +
                      index_subscript(column, notation)});
  }
  const Point& right = system.right_sides[1];
  line.push_back(
      {"= " + (fit.is_graph() && fit.dimension == 2
                   ? rounded_text(right.y(), digits)
                   : Precision(std::span(&right, 1), fit.dimension, {}, digits).point(right))});
  return line;
}

StepText system_text(const FitDefinition& fit, const FitReport& report, const Precision& precision,
                     int digits, const Notation& notation) {
  StepText text{.heading = tr("the system")};
  if (fit.method == Method::cubic) {
    text.caption = tr(
        "Equal slopes on both sides of each point tie its second derivative M to its neighbours’.");
    text.formula = {{{"a Mᵢ₋₁ + 2 Mᵢ + (1 − a) Mᵢ₊₁ = dᵢ"}}};
  } else if (fit.method == Method::smoothing) {
    text.caption =
        tr("Each point has two unknowns: the curve’s value g there, and its second derivative M. "
           "It gives way from y by ρ times the jump in S‴.");
    text.formula = {{{tr("gᵢ + ρᵢ (jump in S‴)ᵢ = yᵢ")}}};
    if (report.rho)
      text.formula.push_back({{"ρ = " + precision.number(*report.rho)},
                              {fit.rho.empty() ? tr("by cross-validation") : ""}});
  } else if (fit.method == Method::global) {
    text.caption =
        tr("Each row says that the curve meets one condition. Few basis functions act at one "
           "parameter, so the rest of the row is zero.");
    text.formula = {{{"Σ Nᵢ(t) Pᵢ = D"}, {tr("for each point D")}}};
  } else {
    text.caption =
        tr("The normal equations make the squared error least. Each pinned point or derivative "
           "adds one row and one unknown.");
    text.formula = {{{"Nᵀ W N P = Nᵀ W D"}}};
    if (report.is_held)
      text.formula.push_back(
          {{tr("D includes points of the polyline,")}, {tr("which hold the curve near it")}});
  }
  if (name_of(fit.method).aim == Aim::through) {
    FormulaLine line = sample_equation(fit, *report.system, fit.method == Method::cubic ? "M" : "P",
                                       digits, notation);
    if (!line.empty()) text.formula.push_back(std::move(line));
  }
  text.formula.push_back({{tr("{} equations,", report.system->size)},
                          {tr("up to {} terms each", report.system->width)}});
  return text;
}

const char* tangents_caption(const FitDefinition& fit) {
  if (fit.method == Method::quadratic)
    return tr(
        "A parabola’s two end slopes average to its chord’s, so one given slope fixes each of the "
        "others in turn.");
  if (fit.method == Method::catmull_rom && !fit.tension)
    return tr("Each point’s tangent is parallel to the line between its two neighbours.");
  if (fit.method == Method::catmull_rom)
    return tr(
        "Each tangent is that of the parabola through the point and its two neighbours, times 1 "
        "less the tension.");
  if (fit.method == Method::hermite)
    return tr(
        "Two points and their two tangents fix each cubic. A tangent that is not given is that of "
        "the parabola through the point and its neighbours.");
  if (fit.method == Method::monotone)
    return tr(
        "In each coordinate the slope is a harmonic mean of the two chords’, or zero where the "
        "data turns back.");
  return fit.tangents == Tangents::akima
             ? tr("Each tangent comes from five points, and leans to the side where the data is "
                  "straighter.")
             : tr("Each tangent is that of the parabola through the point and its two neighbours.");
}

FormulaLine first_values(const std::string& name, std::span<const double> values,
                         const Precision& precision) {
  constexpr size_t most = 14;
  FormulaLine line{{name + " ="}};
  for (const double value : values.first(std::min(values.size(), most)))
    line.push_back({precision.parameter(value) + ","});
  line.back().text.pop_back();
  if (values.size() > most) line.push_back({"… " + precision.parameter(values.back())});
  return line;
}

}  // namespace

FitWalkthrough::FitWalkthrough(Item item, const Notation& notation)
    : item_(std::move(item)), notation_(notation), solution_(item_.shared_solution()) {
  if (!item_.as<FitDefinition>()) throw Error(Fault::missing, tr("the item is not a fit"));
  if (!item_.is_solved()) throw Error(Fault::missing, tr("the fit is still being worked out"));
  steps_ = {{Kind::data}, {Kind::parameters}};
  if (!report().tangents.empty()) steps_.push_back({Kind::tangents});
  if (report().rounds.empty()) steps_.push_back({Kind::knots});
  if (report().system) steps_.push_back({Kind::system});
  for (int round = 0; round < count_of(report().rounds); ++round)
    steps_.push_back({Kind::round, round});
  steps_.push_back({Kind::solution});
}

StepText FitWalkthrough::text(int step, int digits) const {
  const Precision precision({}, fit().dimension, curve().domain(), digits);
  switch (steps_[step].kind) {
    case Kind::data: {
      StepText text{tr("the data"),
                    tr("There are {} data points. {}. {}.", fit().data.size(),
                       tr(name_of(fit().method).title), tr(name_of(fit().method).summary))};
      if (notation_.exact) add_sentence(text.caption, tr("A fit is worked in decimals."));
      return text;
    }
    case Kind::parameters:
      return {tr("parameters"),
              parameters_caption(fit(), report().spacing),
              {first_values("t", report().parameters, precision)}};
    case Kind::knots:
      return {tr("knots"),
              knots_caption(fit()),
              {first_values("u", item_.space()->listed_knots(), precision)}};
    case Kind::system:
      return system_text(fit(), report(), precision, digits, notation_);
    case Kind::tangents:
      return {tr("tangents"), tangents_caption(fit()), {}};
    case Kind::round:
      return round_text(steps_[step].round, precision);
    case Kind::solution:
      return solution_text(digits);
  }
  std::abort();
}

StepText FitWalkthrough::solution_text(int digits) const {
  constexpr int most_listed = 40;
  const Bounds bounds = item_.point_bounds().bounds();
  const Precision precision(std::array{bounds.low, bounds.high}, fit().dimension, curve().domain(),
                            digits);
  StepText text{.heading = tr("the solution")};
  const char* const message =
      report().system
          ? tr_later(
                "Eliminating along the band gives {} control points, for a curve of {}. The "
                "largest error is {}.")
          : tr_later(
                "The result has {} control points, for a curve of {}. The largest error is {}.");
  text.caption =
      tr(fmt::runtime(message), curve().listed_count(), degree_name(curve().degree(), notation_),
         precision.number(visible_error(fit().data, report().max_error)));
  for (int i = 0; i < std::min(curve().listed_count(), most_listed); ++i) {
    text.formula.push_back({{point_name(i, notation_), Ink::of_point(i)},
                            {"= " + precision.point(curve().points()[i])}});
  }
  if (curve().listed_count() > most_listed)
    text.formula.push_back({{tr("and {} more", curve().listed_count() - most_listed)}});
  return text;
}

StepText FitWalkthrough::round_text(int round, const Precision& precision) const {
  const FitRound& done = report().rounds[round];
  StepText text{
      .heading = is_piecewise() ? tr("piece {}", round + 1) : tr("round {}", round + 1),
      .formula = {
          {{tr("largest error = {}", precision.number(visible_error(fit().data, done.error)))}},
          {{tr("tolerance = {}", precision.number(fit().tolerance.value_or(0)))}}}};
  if (is_piecewise()) {
    text.caption =
        tr("This piece reaches over {} points. Bisection found no longer one that keeps within the "
           "tolerance.",
           done.points);
  } else if (done.guides > 0) {
    text.caption = tr_count(
        done.guides,
        "The curve swung away between the points, so {} point of the polyline now guides it. With "
        "{} control points it misses {} of them all.",
        "The curve swung away between the points, so {} points of the polyline now guide it. "
        "With {} control points it misses {} of them all.",
        done.guides, done.control_points, done.points);
  } else if (fit().method == Method::tolerance_remove) {
    text.caption = round == 0 ? tr("It starts from the interpolant, with {} control points.",
                                   done.control_points)
                              : tr("Knots are dropped and the curve is fitted again, taking back "
                                   "any that it then misses. {} control points are left.",
                                   done.control_points);
  } else {
    text.caption = done.points == 0 ? tr("Least squares with {} control points misses no point.",
                                         done.control_points)
                                    : tr("Least squares with {} control points misses {} of the "
                                         "points, so the spans that hold them are split.",
                                         done.control_points, done.points);
  }
  return text;
}

std::vector<Level> FitWalkthrough::levels() const {
  std::vector<Level> result{{fit().data, std::vector<double>(fit().data.size(), 1)}};
  for (const FitRound& round : report().rounds) {
    if (round.curve) result.push_back(level_of(*round.curve));
  }
  result.push_back(level_of(curve()));
  return result;
}

void FitWalkthrough::draw_round(DrawingBuilder& builder, const FitRound& round,
                                Colour colour) const {
  // An early round of a high degree can swing too far to be a curve.
  if (!round.curve || !is_usable(bounds_of(round.curve->points).magnitude())) return;
  const Curve made(*round.curve);
  builder.polyline(made.points(), {colour.faded(0.6), 1.2, 7});
  builder.curve(made, {colour, 4});
  for (const Point& point : made.points())
    builder.marker(point, {.radius = made.points().size() > 60 ? 2 : 3.5, .fill = colour});
}

void FitWalkthrough::draw_lines(DrawingBuilder& builder, const Moment& moment) const {
  if (!moment.in_focus) return;
  const Step shown = steps_[moment.step];
  const Theme& theme = builder.theme();
  if (shown.kind == Kind::parameters && !fit().is_graph() && fit().data.size() < 2000)
    builder.polyline(fit().data, {theme.level(1).faded(moment.progress), 1.4, 7});
  if (shown.kind != Kind::round) return;
  for (int round = is_piecewise() ? 0 : shown.round; round <= shown.round; ++round) {
    draw_round(builder, report().rounds[round],
               theme.level(is_piecewise() ? 1 + round % 2 * 2 : 1)
                   .faded(round == shown.round ? moment.progress : 0.6));
  }
}

void FitWalkthrough::draw_points(DrawingBuilder& builder, const Moment& moment) const {
  if (!moment.in_focus) return;
  const Kind kind = steps_[moment.step].kind;
  const Colour colour = builder.theme().level(1);
  const int count = count_of(fit().data);
  for (int row = 0; row < count; row += 1 + count / most_annotated_points) {
    if (kind == Kind::tangents)
      builder.arrow(fit().data[row], report().tangents[row].normalized(), 42 * moment.progress, "",
                    colour);
    if (kind != Kind::parameters) continue;
    builder.label(
        "t = " + text_to_resolution(report().parameters[row], curve().domain().length() / 500),
        fit().data[row], colour, LabelNeed::wanted, TextStyle::small_bold);
  }
  if (curve().listed_count() > 300) return;
  if (kind == Kind::knots) {
    for (const int span : curve().knots().spans()) {
      builder.marker(de_boor(curve(), curve().knots()[span]), {.shape = Shape::diamond,
                                                               .radius = 8 * moment.progress,
                                                               .outline = colour,
                                                               .outline_width = 2});
    }
  }
  if (kind != Kind::solution) return;
  builder.polyline(curve().points(), {colour.faded(moment.progress), 1.6});
  for (const Point& point : curve().points())
    draw_new_point(builder, point, curve().listed_count() > 30);
}

std::string FitWalkthrough::diagram_title() const {
  if (report().system) return tr("The banded system");
  return report().rounds.empty() ? ""
         : is_piecewise()        ? tr("The error of each piece")
                                 : tr("The error of each round");
}

Diagram FitWalkthrough::diagram(const Rect& frame, const Moment& moment, const Look& look) const {
  if (report().system)
    return {draw_system(*report().system, frame, steps_[moment.step].kind >= Kind::system, look),
            {}};
  if (report().rounds.empty()) return {};
  return draw_rounds(report().rounds, fit().tolerance.value_or(0), frame,
                     step_count() - 1 - count_of(report().rounds), moment.step, look);
}

}  // namespace batten
