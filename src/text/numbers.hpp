#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "batten/interval.hpp"

namespace batten {

/// The shortest text that reads back as exactly `value`.
std::string exact_text(double value);

/// The same for a number field, with the reader's decimal mark, where a simple fraction such as 1/3
/// is kept as one.
std::string typed_text(double value);

/// `value` for a reader: `digits` significant digits, but every whole digit up to a billion, no
/// trailing zeros, and a true minus sign.
std::string rounded_text(double value, int digits = 4);

/// `value` rounded to the decimal place of `resolution`, for a reader.
std::string text_to_resolution(double value, double resolution);

/// The nearest double to a whole multiple of the largest power of ten within `resolution`.
double round_to_decimal(double value, double resolution);

/// The smallest 1, 2 or 5 times a power of ten that is at least `least`.
double round_step(double least);

std::string subscript(int number);
std::string superscript(int number);

/// A whole string read as one decimal number, with a point as its decimal mark. Takes a leading +
/// and a Unicode minus. "nan" and "inf" count as numbers, so that the caller can name them.
std::optional<double> parse_decimal(std::string_view text);

/// Values `step` apart from the interval's start, then its end. 3 × 0.1 comes out as 0.3.
std::vector<double> in_steps(Interval interval, double step);

}  // namespace batten
