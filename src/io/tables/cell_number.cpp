#include "io/tables/cell_number.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "io/tables/scripts/formula.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Whether `whole` is 1 to 3 digits, the first not 0, then groups of three after `separator`.
bool is_grouped(std::string_view whole, char separator) {
  whole.remove_prefix(std::min(whole.size(), whole.find_first_of("0123456789")));
  if (whole.empty() || whole[0] == '0') return false;
  for (size_t i = 0; i < whole.size(); ++i) {
    const bool is_digit = whole[i] >= '0' && whole[i] <= '9';
    if ((whole.size() - i) % 4 == 0 ? whole[i] != separator : !is_digit) return false;
  }
  return true;
}

bool is_run_of_digits(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// "1 1/2" or "-2 3/8".
std::optional<double> mixed_fraction(std::string_view text) {
  const bool is_negative = text.starts_with('-');
  text.remove_prefix(is_negative ? 1 : 0);
  const size_t space = text.find(' ');
  const size_t slash = text.find('/');
  if (space > slash || slash == std::string_view::npos) return std::nullopt;
  const std::array parts{text.substr(0, space), text.substr(space + 1, slash - space - 1),
                         text.substr(slash + 1)};
  if (!std::all_of(parts.begin(), parts.end(), is_run_of_digits)) return std::nullopt;
  const auto part = [&](int index) { return parse_decimal(parts[index]).value_or(NAN); };
  if (!(part(1) < part(2))) return std::nullopt;
  return (is_negative ? -1 : 1) * (part(0) + part(1) / part(2));
}

/// Whether it has an operation that no date, range or code has in that way.
bool is_meant_as_formula(std::string_view text) {
  if (text.find_first_of(",;:[{'") != std::string_view::npos) return false;
  if (text.find_first_of("abcdfghijklmnopqrstuvwxyz") != std::string_view::npos) return true;
  if (text.find_first_of("/*^") == std::string_view::npos) return false;
  if (text.find('(') != std::string_view::npos) return true;
  const size_t slash = text.find('/');
  const auto has_leading_zero = [](std::string_view part) {
    return part.starts_with('0') && is_run_of_digits(part.substr(1, 1));
  };
  const size_t minus = text.find('-', 1);
  return (minus == std::string_view::npos || text[minus - 1] == '^' || text[minus - 1] == '/') &&
         slash == text.rfind('/') && !has_leading_zero(text) &&
         !has_leading_zero(text.substr(slash + 1));
}

std::optional<double> marked_number(std::string_view cell, DecimalMark mark) {
  const char decimal = mark == DecimalMark::point ? '.' : ',';
  const char other = mark == DecimalMark::point ? ',' : '.';
  // "5." is a number, but "5," is one with a separator left on it.
  if (cell.ends_with(',')) return std::nullopt;
  std::string text(cell);
  for (const char separator : {other, '\'', ' '}) {
    const size_t last = text.rfind(separator);
    if (last == std::string::npos) continue;
    const size_t end = text.find(decimal);
    if (last > end || text[0] == separator || !is_grouped(text.substr(0, end), separator)) {
      return std::nullopt;
    }
    std::erase(text, separator);
  }
  std::replace(text.begin(), text.end(), ',', '.');
  std::replace(text.begin(), text.end(), 'D', 'E');  // Fortran's exponent.
  return parse_decimal(text);
}

}  // namespace

std::optional<double> cell_formula(std::string_view cell) {
  constexpr size_t longest = 80;
  const bool has_sign = cell.find_first_of("/*^(") != std::string_view::npos ||
                        cell.ends_with("pi") || cell.ends_with("π");
  if (!has_sign || cell.size() > longest) return std::nullopt;
  const std::string text = replace_all(replace_all(cell, "−", "-"), "π", "pi");
  if (const std::optional<double> value = mixed_fraction(text)) return value;
  // These make lists, which may be of any length.
  for (const char* maker : {"space", "range", "zeros", "ones"}) {
    if (text.find(maker) != std::string::npos) return std::nullopt;
  }
  if (!is_meant_as_formula(text)) return std::nullopt;
  FormulaScope scope{ScriptLanguage::matlab};
  const std::optional<FormulaValue> value = formula_value(text, scope);
  if (!value || !value->is_scalar() || std::isnan(value->numbers[0])) return std::nullopt;
  return value->numbers[0];
}

std::optional<double> cell_number(std::string_view cell, DecimalMark mark) {
  if (mark == DecimalMark::point) {
    if (const std::optional<double> plain = parse_decimal(cell)) return plain;
  }
  const std::optional<double> marked = marked_number(cell, mark);
  return marked ? marked : cell_formula(cell);
}

bool is_missing_value(std::string_view cell) {
  // "Not available" as Excel has it in each language.
  constexpr std::array<std::string_view, 32> words{
      "",     "-",    "--",   "---",     "–",         "—",     "−",         "?",
      ".",    "..",   "na",   "n/a",     "n.a.",      "nan",   "-nan",      "null",
      "none", "<na>", "n/d",  "missing", "\\n",       "#n/a",  "#n/d",      "#nv",
      "#n/b", "#i/t", "#yok", "#saknas", "#puuttuu!", "#n/d!", "#hiÁnyzik", "#Н/Д"};
  return cell.size() <= 10 &&
         std::find(words.begin(), words.end(), lower_case(cell)) != words.end();
}

bool is_error_value(std::string_view cell) {
  if (cell == tr(no_result_cell) || cell == tr(cut_short_cell) || cell == tr(unworked_cell))
    return true;
  if (!cell.starts_with('#') || cell.size() < 3 || cell.size() > 40) return false;
  // A column too narrow for its number.
  if (cell.find_first_not_of('#') == std::string_view::npos) return true;
  if (cell.find_first_of("abcdefghijklmnopqrstuvwxyz #", 1) != std::string_view::npos) return false;
  return cell.ends_with('!') || cell.ends_with('?') || cell.ends_with("/0") ||
         is_missing_value(cell) || cell == "#GETTING_DATA" || cell == "#Δ/Υ" ||
         cell.starts_with("#NENÍ_");
}

bool is_number(std::string_view cell) {
  return cell_number(cell, DecimalMark::point) || cell_number(cell, DecimalMark::comma);
}

bool is_row_of_numbers(std::span<const std::string> cells) {
  int numbers = 0;
  for (const std::string& cell : cells) {
    if (is_number(cell)) {
      ++numbers;
    } else if (numbers > 0 && !cell.empty()) {
      return false;
    }
  }
  return numbers >= 2;
}

std::span<const std::string> without_remarks(std::span<const std::string> cells) {
  while (!cells.empty() && !is_number(cells.back())) cells = cells.first(cells.size() - 1);
  return cells;
}

}  // namespace batten
