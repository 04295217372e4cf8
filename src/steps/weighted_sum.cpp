#include "steps/weighted_sum.hpp"

#include <fmt/format.h>

#include "draw/fraction_text.hpp"
#include "text/numbers.hpp"

namespace batten {

ExactPoint given_point(const Point& point) {
  return {{Fraction::of(point.x()), Fraction::of(point.y()), Fraction::of(point.z())}, 1};
}

std::vector<Worked> worked_shares(std::span<const MaskShare> mask) {
  constexpr int largest_denominator = 4096;
  int denominator = 1;
  const auto is_whole = [&](const MaskShare& one) {
    return std::abs(one.share * denominator - std::round(one.share * denominator)) < 1e-10;
  };
  while (denominator <= largest_denominator && !std::all_of(mask.begin(), mask.end(), is_whole))
    ++denominator;
  std::vector<Worked> shares;
  for (const MaskShare& one : mask) {
    const Fraction whole = static_cast<int>(std::lround(one.share * denominator));
    shares.push_back(
        {one.share, denominator <= largest_denominator ? whole / denominator : Fraction()});
  }
  return shares;
}

std::string constant_text(const Worked& share) {
  return brief_fraction_text(share.exact).value_or(rounded_text(share.decimal, 3));
}

ExactPoint exact_sum(std::span<const Summand> summands) {
  ExactPoint sum = given_point(Point::Zero());
  for (const Summand& one : summands) {
    for (int axis = 0; axis < 3 && !one.share.exact.is_zero(); ++axis)
      sum.place[axis] = sum.place[axis] + one.share.exact * one.exact.place[axis];
  }
  return sum;
}

std::vector<FormulaLine> sum_lines(const Term& made, std::span<const Summand> summands,
                                   bool are_constants, Numerals& numerals) {
  constexpr size_t most_terms = 13;
  FormulaLine line{made};
  Point sum = Point::Zero();
  size_t count = 0;
  for (const Summand& one : summands) {
    sum += one.share.decimal * one.point;
    if (one.share.decimal == 0 || ++count > most_terms) continue;
    const Worked size = one.share.magnitude();
    std::string factor = are_constants ? constant_text(size) : numerals.number(size);
    if (factor.find('/') != std::string::npos) factor = fmt::format("({})", factor);
    const char* const sign =
        count == 1 ? (one.share.decimal < 0 ? "= −" : "= ") : (one.share.decimal < 0 ? "− " : "+ ");
    line.push_back({sign + (factor == "1" ? "" : factor + " ") + one.term.text, one.term.ink});
  }
  if (count > most_terms) line.push_back({"+ …"});
  const ExactPoint exact = numerals.in_fractions() ? exact_sum(summands) : ExactPoint{};
  return {std::move(line), {{"= " + numerals.point(sum, exact), made.ink}}};
}

}  // namespace batten
