#include "steps/numerals.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "draw/fraction_text.hpp"
#include "spline/messages.hpp"

namespace batten {

Arithmetic arithmetic_for(const Notation& notation, int degree, int limit) {
  if (!notation.exact) return Arithmetic::decimals;
  return degree <= limit ? Arithmetic::fractions : Arithmetic::decimals_for_high_degree;
}

std::string Numerals::fraction(const Fraction& value) {
  const std::optional<std::string> text = fraction_text(value);
  if (!text && shortfall_ != Fraction::State::inexact)
    shortfall_ = value.is_known() ? Fraction::State::too_long : value.state();
  return text.value_or("");
}

std::string Numerals::number(const Worked& value) {
  return in_fractions_ ? fraction(value.exact) : precision_.number(value.decimal);
}

std::string Numerals::factor(const Worked& value) {
  const std::string text = number(value);
  return text.find('/') == std::string::npos ? as_operand(text) : "(" + text + ")";
}

std::string Numerals::parameter(const Worked& value) {
  return in_fractions_ ? fraction(value.exact) : precision_.parameter(value.decimal);
}

std::string Numerals::share(const Worked& ratio) {
  // "1 of the way" is not English.
  const bool is_at_an_end = ratio.exact.is_zero() || ratio.from_one().exact.is_zero();
  return in_fractions_ && !is_at_an_end ? fraction(ratio.exact) : percent_text(ratio.decimal);
}

std::string Numerals::point(const Point& decimal, const ExactPoint& exact) {
  if (!in_fractions_) return precision_.point(decimal);
  std::vector<std::string> coordinates(dimension_);
  for (int axis = 0; axis < dimension_; ++axis) coordinates[axis] = fraction(exact.place[axis]);
  return fmt::format("({})", fmt::join(coordinates, list_separator()));
}

StepText tell_step(Arithmetic arithmetic, const Precision& precision, int dimension,
                   const std::function<StepText(Numerals&)>& tell) {
  Numerals numerals(precision, dimension, arithmetic == Arithmetic::fractions);
  StepText text = tell(numerals);
  if (arithmetic == Arithmetic::decimals_for_high_degree)
    add_sentence(text.caption,
                 tr("Decimals are shown, since the degree is too high to work in fractions."));
  if (numerals.shortfall() == Fraction::State::known) return text;
  Numerals decimals(precision, dimension, false);
  text = tell(decimals);
  add_sentence(text.caption,
               numerals.shortfall() == Fraction::State::inexact
                   ? tr("Decimals are shown, since not every input is a simple fraction.")
                   : tr("Decimals are shown, since the fractions are too long to read."));
  return text;
}

std::optional<Exercise::Fractions> exercise_fractions(const ExactPoint& first,
                                                      const ExactPoint& second,
                                                      const ExactPoint& answer,
                                                      const Fraction& ratio, int dimension) {
  Numerals numerals(Precision({}, dimension, {}, 1), dimension, true);
  const auto place = [&](const ExactPoint& point) { return numerals.point(Point::Zero(), point); };
  const Exercise::Fractions texts{place(first), place(second), place(answer),
                                  numerals.number({0, ratio})};
  return numerals.shortfall() == Fraction::State::known ? std::optional(texts) : std::nullopt;
}

std::vector<std::string> share_texts(std::span<const Fraction> shares) {
  std::vector<std::string> texts;
  for (const Fraction& share : shares) {
    const std::optional<std::string> text = brief_fraction_text(share);
    if (!text) return {};
    texts.push_back(*text);
  }
  return texts;
}

std::string ratio_sentence(const std::string& parameter, const std::string& share,
                           const std::string& knot_from, const std::string& knot_to,
                           const std::string& visible, const std::string& point_from,
                           const std::string& point_to) {
  const char* const message = visible != share
                                  ? tr_later(
                                        "{} lies {} of the way from {} to {}. The weights pull the "
                                        "new point to {} of the way from {} to {}.")
                                  : tr_later(
                                        "{} lies {} of the way from {} to {}, so the new point "
                                        "lies {} of the way from {} to {}.");
  return tr(fmt::runtime(message), parameter, share, knot_from, knot_to, visible, point_from,
            point_to);
}

FormulaLine ratio_in_numbers(const std::string& start, const SplineSpace& space, int knot_from,
                             int knot_to, double u, Numerals& numerals) {
  const Worked at = Worked::given(u);
  const Worked ratio{Interval{space.knots[knot_from], space.knots[knot_to]}.ratio_of(u),
                     exact_ratio(space, knot_from, knot_to, at.exact)};
  const std::string from = as_operand(numerals.parameter(Worked::knot(space, knot_from)));
  return {{fmt::format("{}= ({} − {})", start, numerals.parameter(at), from)},
          {fmt::format("/ ({} − {})", numerals.parameter(Worked::knot(space, knot_to)), from)},
          {"= " + numerals.number(ratio)}};
}

std::vector<FormulaLine> ratio_lines(const std::string& symbol, const std::string& parameter,
                                     const SplineSpace& space, int knot_from, int knot_to, double u,
                                     const Notation& notation, Numerals& numerals) {
  return {{{symbol},
           {fmt::format("= ({2} − {0}) / ({1} − {0})", knot_name(space, knot_from, notation),
                        knot_name(space, knot_to, notation), parameter)}},
          ratio_in_numbers("", space, knot_from, knot_to, u, numerals)};
}

}  // namespace batten
