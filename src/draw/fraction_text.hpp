#pragma once

#include <optional>
#include <string>

#include "scene/notation.hpp"
#include "spline/exact/fraction.hpp"

namespace batten {

/// "−17/6". Nothing if it is unknown, or too long to read: past five digits below the line, or
/// nine above it.
std::optional<std::string> fraction_text(const Fraction& value);

/// A number that the user gave, such as a knot or u, for a label: a fraction if the notation asks
/// for one and it is short, and otherwise a decimal to that resolution.
std::string given_text(double value, double resolution, const Notation& notation);

/// A fraction small enough for a label among others, with up to three digits below the line.
std::optional<std::string> brief_fraction_text(const Fraction& value);

}  // namespace batten
