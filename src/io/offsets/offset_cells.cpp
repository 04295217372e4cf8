#include "io/offsets/offset_cells.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "io/offsets/offset_label.hpp"
#include "scene/units.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::optional<double> feet_and_inches(std::string_view cell) {
  const size_t tick = cell.find('\'');
  if (tick == std::string_view::npos && cell.ends_with('"')) {
    const std::optional<double> inches =
        cell_number(cell.substr(0, cell.size() - 1), DecimalMark::point);
    return inches ? std::optional(*inches / 12) : std::nullopt;
  }
  // The Swiss 1'250 is a number.
  if (tick == std::string_view::npos || is_number(cell)) return std::nullopt;
  std::string_view rest = trimmed(cell.substr(tick + 1));
  if (rest.starts_with('-')) rest.remove_prefix(1);
  if (rest.ends_with('"')) rest.remove_suffix(1);
  const std::optional<double> feet = parse_decimal(cell.substr(0, tick));
  const std::optional<double> inches = rest.empty() ? 0.0 : cell_number(rest, DecimalMark::point);
  if (!feet || !inches || !(*feet >= 0 && *inches >= 0 && *inches < 12)) return std::nullopt;
  return *feet + *inches / 12;
}

}  // namespace

std::optional<double> feet_in(std::string_view cell) {
  const size_t first = cell.find('-');
  const size_t second = cell.find('-', first + 1);
  if (first == 0 || second == std::string_view::npos ||
      cell.find_first_not_of("0123456789-+") != std::string_view::npos)
    return feet_and_inches(cell);
  // A last + or − is a sixteenth more or less.
  const double sixteenth = cell.ends_with('+') ? 0.5 : cell.ends_with('-') ? -0.5 : 0;
  const auto feet = parse_decimal(cell.substr(0, first));
  const auto inches = parse_decimal(cell.substr(first + 1, second - first - 1));
  const auto eighths =
      parse_decimal(cell.substr(second + 1, cell.size() - second - (sixteenth != 0 ? 2 : 1)));
  // 2001-01-04 is a date.
  if (!feet || !inches || !eighths || first > 3 || *inches >= 12 || *eighths >= 8 || *eighths < 0)
    return std::nullopt;
  return *feet + (*inches + (*eighths + sixteenth) / 8) / 12;
}

std::optional<double> offset_number(std::string_view cell, std::optional<DecimalMark> mark) {
  const bool has_comma = cell.find(',') != std::string_view::npos;
  for (const DecimalMark tried :
       {mark.value_or(has_comma ? DecimalMark::comma : DecimalMark::point), DecimalMark::point,
        DecimalMark::comma}) {
    if (const std::optional<double> value = cell_number(cell, tried)) return value;
  }
  return feet_in(cell);
}

std::optional<std::pair<double, double>> offset_pair(std::string_view cell) {
  if (cell.starts_with('(') && cell.ends_with(')')) cell = cell.substr(1, cell.size() - 2);
  const size_t middle = cell.find(cell.find(';') == std::string_view::npos ? ',' : ';');
  if (middle == std::string_view::npos) return std::nullopt;
  const auto number = [&](std::string_view text) {
    return cell[middle] == ';' ? offset_number(trimmed(text)) : parse_decimal(trimmed(text));
  };
  const std::optional<double> y = number(cell.substr(0, middle));
  const std::optional<double> z = number(cell.substr(middle + 1));
  return y && z ? std::optional(std::pair(*y, *z)) : std::nullopt;
}

bool is_no_offset(std::string_view cell) {
  if (cell.size() > 12) return false;
  std::string rest = lower_case(cell);
  for (const char* dash : {"-", "–", "—", "−", "_", "*"}) rest = replace_all(rest, dash, "");
  return rest.empty() || rest == "x" || rest == "nan" || rest == "na" || rest == "n/a" ||
         rest == "/";
}

std::optional<DecimalMark> mark_of_offsets(std::span<const std::string_view> cells,
                                           const std::string& units, const TableChoices& choices) {
  if (choices.decimal_mark) return choices.decimal_mark;
  const bool is_millimetres =
      (choices.offsets.units.empty() ? units : choices.offsets.units) == "mm";
  bool is_large = is_millimetres;
  bool has_points = false;
  bool has_commas = false;
  std::string doubt;
  for (const std::string_view cell : cells) {
    const std::optional<double> by_point = cell_number(cell, DecimalMark::point);
    const std::optional<double> by_comma = cell_number(cell, DecimalMark::comma);
    has_points = has_points || (by_point && !by_comma);
    has_commas = has_commas || (by_comma && !by_point);
    if (!by_point || !by_comma || *by_point == *by_comma) {
      is_large = is_large || by_point >= 100.0 || by_comma >= 100.0;
    } else if (doubt.empty() && (is_millimetres || *by_point > *by_comma)) {
      doubt = tr("the half-breadth {} may be {} or {}", in_quotes(cell), *by_comma, *by_point);
    }
  }
  if (!is_large || doubt.empty()) return std::nullopt;
  if (has_points != has_commas) return has_points ? DecimalMark::point : DecimalMark::comma;
  throw AmbiguousTable(doubt, {{tr("The decimal mark is a comma"), "--decimal comma",
                                choices.with_mark(DecimalMark::comma)},
                               {tr("The decimal mark is a point"), "--decimal point",
                                choices.with_mark(DecimalMark::point)}});
}

std::string units_named_in(std::string_view text) {
  const std::string lower = ' ' + lower_case(text) + ' ';
  for (const auto& [unit, word] : {std::pair("mm", "millimet"),
                                   {"mm", "milímet"},
                                   {"cm", "centimet"},
                                   {"cm", "centímet"},
                                   {"m", " metres"},
                                   {"m", " meters"},
                                   {"m", " metros"},
                                   {"ft", "feet"},
                                   {"in", "inches"}}) {
    for (const std::string& form :
         {fmt::format("({})", unit), fmt::format("[{}]", unit), fmt::format(" in {} ", unit),
          fmt::format("_{} ", unit), fmt::format(": {} ", unit), std::string(word)}) {
      if (lower.find(form) != std::string::npos) return unit;
    }
  }
  return "";
}

std::optional<double> metres_in_offset_unit(std::string_view unit) {
  return unit == "cm" ? 0.01 : metres_in(unit);
}

bool names_whole_breadths(std::string_view text) {
  const OffsetLabel label(text);
  return label.has({"full", "whole", "total"}) && !label.has({"half", "scale", "load"}) &&
         label.has({"breadth", "breadths", "beam", "beams", "width", "widths", "manga", "mangas"});
}

bool are_only_numbers(std::vector<double> labels) {
  if (labels.empty()) return true;
  std::sort(labels.begin(), labels.end());
  double widest = 0;
  for (size_t i = 1; i < labels.size(); ++i) widest = std::max(widest, labels[i] - labels[i - 1]);
  const auto is_quarters = [](double label) { return 4 * label == std::floor(4 * label); };
  return labels.back() == 1 ||
         (widest == 1 && std::all_of(labels.begin(), labels.end(), is_quarters));
}

}  // namespace batten
