#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "text/typed_signs.hpp"

namespace batten {

/// A number as people type it: `0.5`, `0,5`, `1/3`, `√2/2`, `pi/4`, `10³`, `cos(45°)`. Throws
/// `Error`, quoting the part at fault, unless it is a finite number.
double parse_typed_number(std::string_view text, AngleUnit unit = AngleUnit::radians);

/// A list of typed numbers, with or without brackets round it. Semicolons part the entries if there
/// are any; failing that, a comma before a space; failing that, spaces; failing that, commas. So
/// `0 0,5 1`, `0, 0.5, 1` and `0,0.5,1` are the same list.
std::vector<double> parse_typed_list(std::string_view text);

/// The same in a field, which writes numbers with the reader's decimal mark. Where that is the
/// comma, `0,5` is one number.
std::vector<double> parse_field_list(std::string_view text);
/// A function of x as people type it, such as `abs(x)` or `x^2*sin(1/x)`. Throws `Error`, with the
/// position of the fault, if it does not parse.
std::function<double(double)> parse_function(std::string_view text);

/// The same for a function of x and, if `has_y`, of y.
std::function<double(double, double)> parse_function(std::string_view text, bool has_y);

}  // namespace batten
