#include "text/expression.hpp"

#include <fmt/format.h>
#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "spline/error.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::string explain(const mu::ParserError& error) {
  switch (error.GetCode()) {
    case mu::ecUNEXPECTED_EOF:
      return "it ends too soon";
    case mu::ecMISSING_PARENS:
      return "a bracket is not closed";
    case mu::ecTOO_FEW_PARAMS:
    case mu::ecTOO_MANY_PARAMS:
      return fmt::format("{} has the wrong number of arguments", in_quotes(error.GetToken()));
    default:
      if (trimmed(error.GetToken()).empty()) return "it cannot be read";
      return fmt::format("{} is not understood there", in_quotes(trimmed(error.GetToken())));
  }
}

double evaluate(const std::string& formula, std::string_view typed) {
  try {
    mu::Parser parser;
    parser.DefineConst("pi", std::numbers::pi);
    parser.DefineConst("e", std::numbers::e);
    parser.SetExpr(formula);
    return parser.Eval();
  } catch (const mu::ParserError& error) {
    throw Error(Fault::syntax,
                fmt::format("{} is not a number: {}", in_quotes(typed), explain(error)));
  }
}

/// Splits at `separator` wherever it is outside round brackets.
std::vector<std::string_view> split_outside_brackets(std::string_view text,
                                                     std::string_view separator) {
  std::vector<std::string_view> parts;
  int depth = 0;
  size_t start = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
    if (depth == 0 && text.substr(i).starts_with(separator)) {
      parts.push_back(text.substr(start, i - start));
      start = i + separator.size();
    }
  }
  parts.push_back(text.substr(start));
  std::erase_if(parts, [](std::string_view part) { return trimmed(part).empty(); });
  return parts;
}

std::string_view without_outer_brackets(std::string_view text) {
  if (text.size() < 2) return text;
  const std::string ends{text.front(), text.back()};
  const bool round = ends == "()" && text.find(')') == text.size() - 1;
  return round || ends == "[]" || ends == "{}" ? text.substr(1, text.size() - 2) : text;
}

}  // namespace

double parse_typed_number(std::string_view text) {
  text = trimmed(text);
  if (text.empty()) throw Error(Fault::syntax, "a number is missing");
  std::string formula = lower_case(replace_all(replace_all(text, "−", "-"), "π", "pi"));
  std::replace(formula.begin(), formula.end(), ',', '.');
  const std::optional<double> decimal = parse_decimal(formula);
  const double value = decimal ? *decimal : evaluate(formula, text);
  if (!std::isfinite(value)) {
    throw Error(Fault::not_finite, fmt::format("{} is not a finite number", in_quotes(text)));
  }
  return value;
}

std::vector<double> parse_typed_list(std::string_view text) {
  const std::string line =
      replace_all(replace_all(without_outer_brackets(trimmed(text)), "\t", " "), "\n", " ");
  std::vector<std::string_view> entries;
  for (const std::string_view separator : {";", ", ", " ", ","}) {
    entries = split_outside_brackets(line, separator);
    if (entries.size() > 1) break;
  }
  std::vector<double> values(entries.size());
  std::transform(entries.begin(), entries.end(), values.begin(), parse_typed_number);
  return values;
}

}  // namespace batten
