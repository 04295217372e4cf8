#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "spline/messages.hpp"

namespace batten {

enum class DecimalMark { point, comma };

/// The cell's number if `mark` is the decimal mark. The other mark, an apostrophe or a space
/// may then group thousands, so `1,234` has a value under both. It may be a formula.
std::optional<double> cell_number(std::string_view cell, DecimalMark mark);

/// Whether the cell is a number under either mark.
bool is_number(std::string_view cell);

/// The value of `1/3`, `1 1/2` or `sqrt(2)/2`. Nothing for a plain number, a date, or what may be a
/// range or a code, such as `1-9`.
std::optional<double> cell_formula(std::string_view cell);

/// Whether the cell is empty or says that there is no value, as `NA`, `-` and `#N/A` do.
bool is_missing_value(std::string_view cell);

// Cells that readers put where a number should have been.
inline constexpr const char* no_result_cell = tr_later("(a formula with no stored result)");
inline constexpr const char* cut_short_cell = tr_later("(the list is cut short)");
inline constexpr const char* unworked_cell = tr_later("(a formula not understood)");

/// Whether it is one of those, or a spreadsheet's error value in any language, such as `#¡DIV/0!`.
bool is_error_value(std::string_view cell);

/// Whether the row has two numbers or more, and no words after the first of them.
bool is_row_of_numbers(std::span<const std::string> cells);

/// The row without the words, such as a remark, that follow its last number.
std::span<const std::string> without_remarks(std::span<const std::string> cells);

}  // namespace batten
