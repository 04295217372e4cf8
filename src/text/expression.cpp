#include "text/expression.hpp"

#include <fast_float/fast_float.h>
#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <memory>
#include <numbers>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/language/language.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::string explain(const mu::ParserError& error) {
  switch (error.GetCode()) {
    case mu::ecUNEXPECTED_EOF:
      return tr("it ends too soon");
    case mu::ecMISSING_PARENS:
      return tr("a bracket is not closed");
    case mu::ecUNEXPECTED_VAL:
      return tr("two numbers follow one another");
    case mu::ecUNEXPECTED_FUN:
    case mu::ecUNEXPECTED_VAR:
      return tr("an operator is missing, as the * in 2*x");
    case mu::ecTOO_FEW_PARAMS:
    case mu::ecTOO_MANY_PARAMS:
      return tr("{} has the wrong number of arguments", in_quotes(error.GetToken()));
    default:  // muParser has dozens more, which all point at a token.
      if (trimmed(error.GetToken()).empty()) return tr("it cannot be read");
      return tr("{} is not understood there",
                in_quotes(replace_all(trimmed(error.GetToken()), degree_operator, "°")));
  }
}

/// The parser's own reader goes through a stream, and some libraries' streams swallow the x of
/// "2x".
int read_literal(const char* text, int* position, double* value) {
  if ((*text < '0' || *text > '9') && *text != '.') return 0;
  const auto [stop, error] = fast_float::from_chars(text, text + std::strlen(text), *value);
  *position += static_cast<int>(stop - text);
  return stop != text ? 1 : 0;
}

/// As textbooks write them, in English or in Spanish. A scene holds a function as it was typed, so
/// all are known whatever the reader's language.
void define_other_names(mu::Parser& parser) {
  using Maths = mu::MathImpl<double>;
  for (const auto& [name, function] : {std::pair{"sen", &Maths::Sin},
                                       {"tg", &Maths::Tan},
                                       {"senh", &Maths::Sinh},
                                       {"tgh", &Maths::Tanh},
                                       {"arcsin", &Maths::ASin},
                                       {"arcsen", &Maths::ASin},
                                       {"arccos", &Maths::ACos},
                                       {"arctan", &Maths::ATan},
                                       {"arctg", &Maths::ATan}})
    parser.DefineFun(name, function);
}

void prepare(mu::Parser& parser, const std::string& formula) {
  // The optimiser turns the constants of && and || into ints, which makes 0.5 false.
  parser.EnableOptimizer(formula.find_first_of("&|") == std::string::npos);
  parser.AddValIdent(read_literal);
  parser.DefineConst("pi", std::numbers::pi);
  parser.DefineConst("e", std::numbers::e);
  parser.DefineFun(
      "floor", +[](double x) { return std::floor(x); });
  define_other_names(parser);
  parser.DefinePostfixOprt(
      degree_operator, +[](double degrees) { return degrees / 180 * std::numbers::pi; });
  parser.SetExpr(formula);
  parser.Eval();
  if (parser.GetNumResults() != 1)
    throw mu::ParserError(mu::ecUNEXPECTED_ARG_SEP, static_cast<int>(formula.rfind(',')), ",");
}

double evaluate(const std::string& formula, std::string_view typed) {
  try {
    mu::Parser parser;
    prepare(parser, formula);
    return parser.Eval();
  } catch (const mu::ParserError& error) {
    throw Error(Fault::syntax, tr("{} is not a number: {}", in_quotes(typed), explain(error)));
  }
}

/// From 1. The parser counts to the start of some tokens and to the end of others.
size_t position_of(const mu::ParserError& error, const Respelt& respelt) {
  const auto& [formula, origins] = respelt;
  if (origins.empty()) return 1;
  const std::string_view token = trimmed(error.GetToken());
  const size_t found =
      token.empty() ? std::string::npos : formula.rfind(token, std::max(error.GetPos(), 0));
  return (found != std::string::npos ? origins[found] : origins.back()) + 1;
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

double parse_typed_number(std::string_view text, AngleUnit unit) {
  text = trimmed(text);
  if (text.empty()) throw Error(Fault::syntax, tr("a number is missing"));
  const std::string formula = in_parser_spelling(text, unit).formula;
  const std::optional<double> decimal = parse_decimal(formula);
  const double value = decimal ? *decimal : evaluate(formula, text);
  if (!std::isfinite(value)) {
    throw Error(Fault::not_finite, tr("{} is not a finite number", in_quotes(text)));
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
  std::transform(entries.begin(), entries.end(), values.begin(),
                 [](std::string_view entry) { return parse_typed_number(entry); });
  return values;
}

std::vector<double> parse_field_list(std::string_view text) {
  const std::string_view line = trimmed(text);
  const bool is_one = has_decimal_comma() && std::count(line.begin(), line.end(), ',') == 1 &&
                      line.find_first_of("; \t\n([{") == std::string_view::npos;
  return is_one ? std::vector{parse_typed_number(line)} : parse_typed_list(line);
}

std::function<double(double, double)> parse_function(std::string_view text, bool has_y) {
  struct Compiled {
    mu::Parser parser;
    double x = 0;
    double y = 0;
  };
  if (trimmed(text).empty()) throw Error(Fault::syntax, tr("the function is missing"));
  const Respelt respelt = in_parser_spelling(text);
  const std::string& formula = respelt.formula;
  const auto compiled = std::make_shared<Compiled>();
  try {
    // The parser would take "x = 2" as an assignment.
    for (size_t at = formula.find('='); at != std::string::npos; at = formula.find('=', at + 2)) {
      const bool compares =
          formula[at + 1] == '=' ||
          (at > 0 && std::string_view("<>!").find(formula[at - 1]) != std::string_view::npos);
      if (!compares) throw mu::ParserError(mu::ecUNEXPECTED_OPERATOR, static_cast<int>(at), "=");
    }
    compiled->parser.DefineVar("x", &compiled->x);
    if (has_y) compiled->parser.DefineVar("y", &compiled->y);
    prepare(compiled->parser, formula);
  } catch (const mu::ParserError& error) {
    throw Error(Fault::syntax, tr("the function {} has a fault at position {}: {}", in_quotes(text),
                                  position_of(error, respelt), explain(error)));
  }
  return [compiled](double x, double y) {
    compiled->x = x;
    compiled->y = y;
    return compiled->parser.Eval();
  };
}

std::function<double(double)> parse_function(std::string_view text) {
  return [function = parse_function(text, false)](double x) { return function(x, 0); };
}

}  // namespace batten
