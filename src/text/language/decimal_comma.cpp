#include "text/language/decimal_comma.hpp"

namespace batten {
namespace {

bool has_digit_at(std::string_view text, size_t at) {
  return at < text.size() && text[at] >= '0' && text[at] <= '9';
}

/// The end of a placeholder with a format, such as {0:5.2f}, or else `at`.
size_t past_placeholder(std::string_view text, size_t at) {
  const size_t colon = text.find_first_not_of("0123456789", at + 1);
  if (text[at] != '{' || colon == std::string_view::npos || text[colon] != ':') return at;
  const size_t end = text.find('}', colon);
  return end == std::string_view::npos ? at : end + 1;
}

/// A closing brace counts if it ends a fraction; a subscript or a placeholder does not.
bool ends_with_number(std::string_view text) {
  if (text.ends_with('}')) {
    const size_t open = text.rfind('{');
    return open != std::string_view::npos && text.substr(0, open).ends_with('}') &&
           has_digit_at(text, open + 1);
  }
  const size_t before = text.find_last_not_of("0123456789");
  if (before == std::string_view::npos) return !text.empty();
  return before + 1 < text.size() && text[before] != '_' && text[before] != '^';
}

bool starts_with_number(std::string_view text) {
  for (const std::string_view lead : {" ", "\\ ", "\\,", "\\;", " ", "-", "−"}) {
    if (text.starts_with(lead)) text.remove_prefix(lead.size());
  }
  return has_digit_at(text, 0) || text.starts_with("…") || text.starts_with("\\frac") ||
         text.starts_with("\\tfrac");
}

/// With no space after it, a comma parts subscripts or thousands.
bool parts_numbers(std::string_view text, size_t at) {
  return text[at] == ',' && !has_digit_at(text, at + 1) && ends_with_number(text.substr(0, at)) &&
         starts_with_number(text.substr(at + 1));
}
}  // namespace
std::string with_decimal_commas(std::string_view text) {
  std::string result;
  bool is_formula = false;
  // As in "[{}, {}]".
  bool is_list_of_values = false;
  for (size_t at = 0; at < text.size(); ++at) {
    const char letter = text[at];
    if (letter == '$' && !text.substr(0, at).ends_with('$')) is_formula = !is_formula;
    if (std::string_view("()[]").find(letter) != std::string_view::npos)
      is_list_of_values = (letter == '(' || letter == '[') && text.substr(at + 1).starts_with('{');
    if (const size_t end = past_placeholder(text, at); end > at) {
      result += text.substr(at, end - at);
      at = end - 1;
    } else if (letter == '.' && at > 0 && has_digit_at(text, at - 1) &&
               has_digit_at(text, at + 1)) {
      result += is_formula ? "{,}" : ",";
    } else {
      const bool parts_values = is_list_of_values && text.substr(at).starts_with(", {");
      result += parts_values || parts_numbers(text, at) ? ';' : letter;
    }
  }
  return result;
}

}  // namespace batten
