#include "exercises/answers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "text/expression.hpp"
#include "text/unicode.hpp"

namespace batten::exercises {
namespace {

using Outcome = Ruling::Outcome;

/// Far below the gap between two of the problems' fractions, and far above a double's rounding.
constexpr double exact_within = 1e-9;

bool are_within(std::span<const double> a, std::span<const double> b, double tolerance) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [&](double x, double y) { return std::abs(x - y) <= tolerance; });
}

bool are_same(std::span<const double> a, std::span<const double> b) {
  return are_within(a, b, exact_within);
}

/// Without brackets of any kind round the whole, as in "((1 + 2)/3, 4)" and "[0, 3)".
std::string_view unbracketed(std::string_view text) {
  int depth = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '(' || text[i] == '[') ++depth;
    if (text[i] == ')' || text[i] == ']') --depth;
    if (depth == 0) return i > 0 && i + 1 == text.size() ? text.substr(1, i - 1) : text;
  }
  return text;
}

bool has_several_numbers(const Step& step) {
  return step.form == AnswerForm::point || step.form == AnswerForm::list;
}

bool is_numeral(char sign) { return sign >= '0' && sign <= '9'; }

/// Without a name in front, as in "k = 4", "α₃ = 1/2" and "C(1/2) = (3, 4)". "k + 1" is no name,
/// and nor is the variable u.
std::string_view unnamed(std::string_view typed) {
  const size_t equals = typed.find('=');
  if (equals == typed.npos) return typed;
  const std::string_view name = trimmed(typed.substr(0, equals));
  const bool is_name = !name.empty() && !is_numeral(name.front()) && name != "u" &&
                       name.find_first_of("+-*<>!") == name.npos && name.find("−") == name.npos;
  return is_name ? trimmed(typed.substr(equals + 1)) : typed;
}

/// Takes a few digits from the front.
std::optional<int> take_whole(std::string_view& rest) {
  int value = 0;
  size_t length = 0;
  for (; length < 4 && length < rest.size() && is_numeral(rest[length]); ++length)
    value = 10 * value + (rest[length] - '0');
  rest.remove_prefix(length);
  return length > 0 ? std::optional(value) : std::nullopt;
}

/// What to write for the first mixed number, such as "3 1/4", if there is one.
std::optional<std::string> mixed_number_advice(std::string_view typed) {
  for (size_t i = 0; i < typed.size(); ++i) {
    if (i > 0 &&
        (is_numeral(typed[i - 1]) || std::string_view("./^").find(typed[i - 1]) != typed.npos))
      continue;
    std::string_view rest = typed.substr(i);
    const std::optional<int> whole = take_whole(rest);
    if (!whole || !rest.starts_with(' ')) continue;
    rest = trimmed(rest);
    const std::optional<int> above = take_whole(rest);
    if (!above || !rest.starts_with('/')) continue;
    rest.remove_prefix(1);
    const std::optional<int> below = take_whole(rest);
    if (!below || *above >= *below) continue;
    return tr("write a mixed number as one fraction: {0}/{1}, not {2} {3}/{1}",
              *whole * *below + *above, *below, *whole, *above);
  }
  return std::nullopt;
}

double read_one_number(std::string_view typed) {
  // The comma of "(5,3)" would be taken for a decimal one.
  if (unbracketed(typed) != typed && typed.find(',') != typed.npos)
    throw Error(Fault::syntax, "it is a point");
  return parse_typed_number(typed);
}

std::vector<double> read_list(std::string_view typed) {
  // "1 ,2" would be read as 1 and 0.2.
  return parse_typed_list(replace_all(unbracketed(typed), " ,", ", "));
}

/// In x, and with the products spelt out that a polynomial is written without: "2u(3 - u)".
std::string as_function_of_x(std::string_view typed) {
  std::string formula;
  char last = '+';
  for (const char sign : in_parser_spelling(typed).formula) {
    if (sign >= 'a' && sign <= 'z' && sign != 'u') throw Error(Fault::syntax, "it is not in u");
    const bool ends_factor = last == 'u' || last == ')';
    if ((sign == 'u' || sign == '(') && (ends_factor || is_numeral(last))) formula += '*';
    if (is_numeral(sign) && last == ')') formula += '*';
    formula += sign == 'u' ? 'x' : sign;
    if (sign != ' ') last = sign;
  }
  return formula;
}

/// The coefficients of 1, u and u², and a fourth number if it is no such polynomial.
std::vector<double> read_polynomial(std::string_view typed) {
  const std::function<double(double)> f = parse_function(as_function_of_x(typed));
  std::vector<double> values{f(0), (f(1) - f(-1)) / 2, (f(1) + f(-1)) / 2 - f(0)};
  double excess = 0;
  for (const double u : {0.375, 2.0, 4.5, 7.0, 11.0})
    excess += std::abs(f(u) - values[0] - u * (values[1] + u * values[2]));
  if (!std::isfinite(excess)) throw Error(Fault::not_finite, "it is not a polynomial");
  if (excess > 1e3 * exact_within) values.push_back(excess);
  return values;
}

std::vector<double> read_choice(const Step& step, std::string_view typed) {
  for (size_t i = 0; i < step.choices.size(); ++i) {
    if (lower_case(typed) == lower_case(step.choices[i].key)) return {static_cast<double>(i)};
  }
  throw Error(Fault::syntax, "it is none of the choices");
}

std::vector<double> read_in_form(const Step& step, std::string_view typed) {
  if (step.form == AnswerForm::number) return {read_one_number(typed)};
  if (step.form == AnswerForm::polynomial) return read_polynomial(typed);
  if (step.form == AnswerForm::choice) return read_choice(step, typed);
  std::vector<double> values = read_list(typed);
  if (values.size() != step.values.size()) throw Error(Fault::point_count, "its length is wrong");
  return values;
}

std::string wanted_form(const Step& step) {
  switch (step.form) {
    case AnswerForm::number:
      return tr("type one number, such as 3 or 7/2");
    case AnswerForm::point:
      return tr("type two coordinates with a comma between them, such as (7/2, 3)");
    case AnswerForm::list:
      return tr("type {} numbers with commas between them", step.values.size());
    case AnswerForm::polynomial:
      return tr("type a polynomial in u, such as (u - 1)^2/6 or 2u - 3");
    case AnswerForm::choice:
      break;
  }
  return tr("pick one of the choices");
}

bool has_decimal(const Step& step, std::string_view typed) {
  if (typed.find('.') != typed.npos) return true;
  // Commas part a list only where nothing else does, or where a space is beside them.
  const std::string_view inside = trimmed(unbracketed(trimmed(typed)));
  if (has_several_numbers(step) && inside.find_first_of("; \t") == inside.npos) return false;
  const std::string spaced = replace_all(inside, " ,", ", ");
  return std::adjacent_find(spaced.begin(), spaced.end(), [](char sign, char next) {
           return sign == ',' && is_numeral(next);
         }) != spaced.end();
}

/// Whether each number that is off is a decimal for a fraction that has no short one.
bool is_rounded(const Step& step, std::string_view typed, const std::vector<double>& values) {
  return has_decimal(step, typed) &&
         std::equal(values.begin(), values.end(), step.values.begin(), step.values.end(),
                    [](double value, double exact) {
                      const bool is_short = exact * 2 == std::round(exact * 2);
                      const bool has_one_place =
                          std::abs(value * 10 - std::round(value * 10)) < 1e-9;
                      return std::abs(value - exact) <= (is_short        ? exact_within
                                                         : has_one_place ? 0.0501
                                                                         : 0.01);
                    });
}

bool is_multiple(const std::vector<double>& values, const std::vector<double>& of) {
  if (values.size() != 3) return false;
  const Point a(values[0], values[1], values[2]);
  return a.norm() > exact_within && cross(a, {of[0], of[1], of[2]}).norm() <= exact_within;
}

std::string reply_to(const Step& step, const std::vector<double>& values) {
  for (const Mistake& mistake : step.mistakes) {
    if (are_same(values, mistake.values)) return mistake.reply;
  }
  const auto is_right = [&](size_t i) {
    return std::abs(values[i] - step.values[i]) <= exact_within;
  };
  if (step.form == AnswerForm::point) {
    if (are_same(std::array{values[1], values[0]}, step.values))
      return tr("Give $x$ first, then $y$.");
    if (is_right(0)) return tr("$x$ is right, but $y$ is not. {}", step.hint);
    if (is_right(1)) return tr("$y$ is right, but $x$ is not. {}", step.hint);
  }
  if (step.form == AnswerForm::list && is_right(0))
    return tr("The first is right, but not all are. {}", step.hint);
  if (step.form == AnswerForm::polynomial && is_multiple(values, step.values))
    return tr("That is a multiple of the answer. Check the denominators and the sign.");
  return step.hint;
}

}  // namespace

std::vector<double> read_answer(const Step& step, std::string_view typed) {
  if (count_of(trimmed(typed)) > max_answer_length)
    throw Error(Fault::too_large, wanted_form(step));
  typed = unnamed(trimmed(typed));
  const std::optional<std::string> advice = mixed_number_advice(typed);
  // Where spaces alone part a list, "3 1/4" may be two numbers.
  const bool is_spaced_list = has_several_numbers(step) && typed.find_first_of(",;") == typed.npos;
  if (advice && !is_spaced_list) throw Error(Fault::syntax, *advice);
  try {
    return read_in_form(step, typed);
  } catch (const Error& error) {
    throw Error(error.fault(), advice.value_or(wanted_form(step)));
  }
}

Ruling judge(const Step& step, std::string_view typed, std::span<const std::string> earlier) {
  try {
    const std::vector<double> values = read_answer(step, typed);
    if (are_same(values, step.values)) return {Outcome::right};
    if (is_rounded(step, unnamed(typed), values))
      return {Outcome::uncounted,
              tr("That is close, but rounded. Give it exactly, with fractions.")};
    const bool is_repeat = std::any_of(earlier.begin(), earlier.end(), [&](const std::string& old) {
      return are_same(values, read_answer(step, old));
    });
    return {is_repeat ? Outcome::uncounted : Outcome::wrong, reply_to(step, values)};
  } catch (const Error& error) {
    return {Outcome::uncounted, as_sentence(error.what())};
  }
}

std::string answer_prompt(AnswerForm form) {
  if (form == AnswerForm::point) return fmt::format("(x{}y)", list_separator());
  constexpr std::array prompts{tr_later("A number"), "", tr_later("Numbers, with commas"),
                               tr_later("A polynomial in u"), ""};
  return tr(prompts[static_cast<size_t>(form)]);
}

}  // namespace batten::exercises
