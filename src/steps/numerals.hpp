#pragma once

#include <functional>

#include "spline/exact/exact_spline.hpp"
#include "steps/walkthrough.hpp"

namespace batten {

/// How a walkthrough works out its numbers.
enum class Arithmetic {
  decimals,
  fractions,
  /// Fractions were asked for, but would be too slow.
  decimals_for_high_degree
};

Arithmetic arithmetic_for(const Notation& notation, int degree, int limit = max_exact_degree);

/// One number, worked out both ways.
struct Worked {
  double decimal;
  Fraction exact;

  /// An input, such as u.
  static Worked given(double value) { return {value, Fraction::of(value)}; }
  static Worked knot(const SplineSpace& space, int index) {
    return {space.knots[index], exact_knot(space, index)};
  }

  Worked from_one() const { return {1 - decimal, 1 - exact}; }
  Worked magnitude() const { return decimal < 0 ? Worked{-decimal, 0 - exact} : *this; }
  Worked operator+(const Worked& other) const {
    return {decimal + other.decimal, exact + other.exact};
  }
  Worked operator-(const Worked& other) const {
    return {decimal - other.decimal, exact - other.exact};
  }
  Worked operator*(const Worked& other) const {
    return {decimal * other.decimal, exact * other.exact};
  }
  Worked operator/(const Worked& other) const {
    return {decimal / other.decimal, exact / other.exact};
  }
};

/// Writes a step's numbers, all as decimals or all as fractions.
class Numerals {
 public:
  Numerals(const Precision& precision, int dimension, bool in_fractions)
      : precision_(precision), dimension_(dimension), in_fractions_(in_fractions) {}

  bool in_fractions() const { return in_fractions_; }

  std::string number(const Worked& value);
  /// For use in a product: in brackets if it is negative or has a stroke.
  std::string factor(const Worked& value);
  std::string parameter(const Worked& value);
  /// "30%" or "3/10", to go before "of the way".
  std::string share(const Worked& ratio);
  std::string point(const Point& decimal, const ExactPoint& exact);

  /// Why a number could not be written as a fraction, and then what was written must be dropped.
  /// `known` if all could.
  Fraction::State shortfall() const { return shortfall_; }

 private:
  std::string fraction(const Fraction& value);

  Precision precision_;
  int dimension_;
  bool in_fractions_;
  Fraction::State shortfall_ = Fraction::State::known;
};

/// The step that `tell` writes. If fractions are wanted and one of its numbers has none to show, it
/// is written again in decimals, and its caption says why.
StepText tell_step(Arithmetic arithmetic, const Precision& precision, int dimension,
                   const std::function<StepText(Numerals&)>& tell);

/// Nothing unless all of them can be shown.
std::optional<Exercise::Fractions> exercise_fractions(const ExactPoint& first,
                                                      const ExactPoint& second,
                                                      const ExactPoint& answer,
                                                      const Fraction& ratio, int dimension);

/// For `LatticeNode::share_texts`: empty unless all are short enough to sit on a line.
std::vector<std::string> share_texts(std::span<const Fraction> shares);

/// "u lies 30% of the way from u₄ to u₆, so the new point lies 30% of the way from P₃ to P₄."
/// Weights make `visible`, the share between the points, another.
std::string ratio_sentence(const std::string& parameter, const std::string& share,
                           const std::string& knot_from, const std::string& knot_to,
                           const std::string& visible, const std::string& point_from,
                           const std::string& point_to);

/// "= (0.3 − 0.25)", "/ (0.75 − 0.25)" and "= 0.1", with `start` before the first equals sign.
FormulaLine ratio_in_numbers(const std::string& start, const SplineSpace& space, int knot_from,
                             int knot_to, double u, Numerals& numerals);

/// "α = (u − u₄) / (u₆ − u₄)", and the same with numbers. `parameter` is the name of u.
std::vector<FormulaLine> ratio_lines(const std::string& symbol, const std::string& parameter,
                                     const SplineSpace& space, int knot_from, int knot_to, double u,
                                     const Notation& notation, Numerals& numerals);

}  // namespace batten
