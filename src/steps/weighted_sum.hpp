#pragma once

// A new point told as a weighted sum of old ones.

#include <span>
#include <string>
#include <vector>

#include "spline/subdivide/masks.hpp"
#include "steps/numerals.hpp"

namespace batten {

/// A point that the user gave, with the weight 1.
ExactPoint given_point(const Point& point);

struct Summand {
  Term term;
  Worked share;
  Point point;
  ExactPoint exact;
};

/// A mask's shares, with their fractions if they have a small common denominator.
std::vector<Worked> worked_shares(std::span<const MaskShare> mask);

/// A share that belongs to a rule, and not to its input: a fraction in any notation, if it is
/// short.
std::string constant_text(const Worked& share);

ExactPoint exact_sum(std::span<const Summand> summands);

/// "Q₁ = 3/4 P₀ + 1/4 P₁", and then its value. Terms with no share are left out, and a long sum is
/// cut short. With `are_constants`, the shares are written by `constant_text`.
std::vector<FormulaLine> sum_lines(const Term& made, std::span<const Summand> summands,
                                   bool are_constants, Numerals& numerals);

}  // namespace batten
