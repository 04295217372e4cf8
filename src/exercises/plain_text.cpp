#include "exercises/plain_text.hpp"

#include <array>

#include "text/unicode.hpp"

namespace batten::exercises {
namespace {

constexpr std::u32string_view level_signs = U"0123456789+−,";
constexpr std::u32string_view lower_signs = U"₀₁₂₃₄₅₆₇₈₉₊₋,";
constexpr std::u32string_view upper_signs = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻,";

/// Unicode lacks most raised and lowered letters, so a script with one is written as it is typed.
std::string script_text(char mark, const std::string& script) {
  std::string text;
  for (const char32_t sign : code_points(script)) {
    const size_t at = level_signs.find(sign);
    if (at == std::u32string_view::npos)
      return mark + (script.size() == 1 ? script : "(" + script + ")");
    text += utf8_of((mark == '_' ? lower_signs : upper_signs)[at]);
  }
  return text;
}

std::string plain_formula(std::string_view formula);

/// Takes one letter, or a group in braces, from the front.
std::string take_argument(std::string_view& rest) {
  size_t length = 0;
  for (int depth = 0; length < rest.size();) {
    depth += rest[length] == '{' ? 1 : rest[length] == '}' ? -1 : 0;
    ++length;
    if (depth == 0) break;
  }
  const std::string_view argument = rest.substr(0, length);
  rest.remove_prefix(length);
  return plain_formula(length > 1 ? argument.substr(1, length - 2) : argument);
}

std::string take_operand(std::string_view& rest) {
  const std::string text = take_argument(rest);
  return text.find(' ') == std::string::npos ? text : "(" + text + ")";
}

std::string take_sign(std::string_view& rest) {
  constexpr std::array<std::pair<std::string_view, const char*>, 5> signs{
      {{R"(\alpha)", "α"}, {R"(\cdot)", "·"}, {R"(\dots)", "…"}, {R"(\le)", "≤"}, {"-", "−"}}};
  for (const auto& [name, sign] : signs) {
    if (!rest.starts_with(name)) continue;
    rest.remove_prefix(name.size());
    return sign;
  }
  const char letter = rest.front();
  rest.remove_prefix(1);
  return letter == '_' || letter == '^' ? script_text(letter, take_argument(rest))
                                        : std::string(1, letter);
}

std::string plain_formula(std::string_view formula) {
  constexpr std::string_view fraction = R"(\frac)";
  std::string text;
  while (!formula.empty()) {
    if (formula.starts_with(fraction)) {
      formula.remove_prefix(fraction.size());
      text += take_operand(formula) + "/";
      text += take_operand(formula);
    } else {
      text += take_sign(formula);
    }
  }
  return text;
}

}  // namespace

std::string as_plain_text(std::string_view markup) {
  std::string text;
  for (bool is_formula = false; !markup.empty(); is_formula = !is_formula) {
    const std::string_view part = markup.substr(0, markup.find('$'));
    text += is_formula ? plain_formula(part) : std::string(part);
    markup.remove_prefix(std::min(part.size() + 1, markup.size()));
  }
  return text;
}

}  // namespace batten::exercises
