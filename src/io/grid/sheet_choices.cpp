#include "io/grid/sheet_choices.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// "B4", "B" or "4".
struct CellAddress {
  std::optional<int> line;
  std::optional<int> column;
};

std::optional<CellAddress> parse_address(std::string_view typed) {
  const std::string text = lower_case(replace_all(trimmed(typed), "$", ""));
  const size_t letters = std::min(text.find_first_of("0123456789"), text.size());
  if (text.empty() || letters > 5 || text.size() - letters > 8) return std::nullopt;
  int column = 0;
  int line = 0;
  for (size_t i = 0; i < text.size(); ++i) {
    const bool fits =
        i < letters ? text[i] >= 'a' && text[i] <= 'z' : text[i] >= '0' && text[i] <= '9';
    if (!fits) return std::nullopt;
    if (i < letters) column = 26 * column + text[i] - 'a' + 1;
    if (i >= letters) line = 10 * line + text[i] - '0';
  }
  if (letters < text.size() && line == 0) return std::nullopt;
  return CellAddress{line > 0 ? std::optional(line) : std::nullopt,
                     column > 0 ? std::optional(column - 1) : std::nullopt};
}

std::optional<LineUse> use_in(const std::map<int, LineUse>& uses, int index) {
  const auto found = uses.find(index);
  return found == uses.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

CellRange CellRange::spanning(CellAt one, CellAt other) {
  return {{std::min(one.line, other.line), std::min(one.column, other.column)},
          {std::max(one.line, other.line), std::max(one.column, other.column)}};
}

std::string cell_name(CellAt cell) {
  return column_letters(cell.column) + std::to_string(cell.line);
}

std::string range_name(const CellRange& range) {
  if (range == CellRange{}) return "";
  return fmt::format(
      "{}:{}{}", cell_name(range.first),
      range.last.column == CellRange::no_end ? "" : column_letters(range.last.column),
      range.last.line == CellRange::no_end ? "" : std::to_string(range.last.line));
}

CellRange parse_range(std::string_view text) {
  const size_t colon = text.find(':');
  const std::optional<CellAddress> first = parse_address(text.substr(0, colon));
  const std::optional<CellAddress> last = parse_address(text.substr(colon + 1));  // npos + 1 is 0.
  if (!first || !last)
    throw Error(Fault::syntax, tr("{} is not a range of cells, such as B4:Z30", in_quotes(text)));
  return CellRange::spanning(
      {first->line.value_or(1), first->column.value_or(0)},
      {last->line.value_or(CellRange::no_end), last->column.value_or(CellRange::no_end)});
}

std::optional<LineUse> SheetChoices::row_use(const Sheet& part, int line) const {
  const CellAt cell = part.origin(line, 0);
  return part.is_transposed ? use_in(columns, cell.column) : use_in(rows, cell.line);
}

std::optional<LineUse> SheetChoices::column_use(const Sheet& part, int column) const {
  const CellAt cell = part.origin(1, column);
  return part.is_transposed ? use_in(rows, cell.line) : use_in(columns, cell.column);
}

bool SheetChoices::has_use(bool (*test)(LineUse)) const {
  const auto passes = [&](const auto& entry) { return test(entry.second); };
  return std::any_of(rows.begin(), rows.end(), passes) ||
         std::any_of(columns.begin(), columns.end(), passes);
}

void SheetChoices::forget_uses() {
  for (std::map<int, LineUse>* uses : {&rows, &columns})
    std::erase_if(*uses, [](const auto& entry) { return entry.second != LineUse::skip; });
}

void SheetChoices::add_use(std::string_view text) {
  constexpr int most_lines = 100'000;
  const size_t equals = text.find('=');
  const std::string_view place = text.substr(0, equals);
  const size_t colon = place.find(':');
  const CellAddress first = parse_address(place.substr(0, colon)).value_or(CellAddress{});
  const CellAddress last = parse_address(place.substr(colon + 1)).value_or(CellAddress{});
  const bool are_rows = first.line && last.line && !first.column && !last.column;
  const bool are_columns = first.column && last.column && !first.line && !last.line;
  const auto* key =
      std::find(line_use_keys.begin(), line_use_keys.end(), trimmed(text.substr(equals + 1)));
  const int from = (are_rows ? first.line : first.column).value_or(0);
  const int to = (are_rows ? last.line : last.column).value_or(0);
  if (equals == std::string_view::npos || key == line_use_keys.end() || are_rows == are_columns ||
      to < from || to - from > most_lines) {
    throw Error(
        Fault::syntax,
        tr("{} is not a row or a column with its use, such as 7=skip or C=x; the uses are {}",
           in_quotes(text), fmt::join(line_use_keys, ", ")));
  }
  for (int index = from; index <= to; ++index)
    (are_rows ? rows : columns)[index] = static_cast<LineUse>(key - line_use_keys.begin());
}

void SheetChoices::add_mended(std::string_view text) {
  const size_t equals = text.find('=');
  const CellAddress address = parse_address(text.substr(0, equals)).value_or(CellAddress{});
  if (equals == std::string_view::npos || !address.line || !address.column)
    throw Error(Fault::syntax,
                tr("{} is not a cell with its text, such as B4=1.25", in_quotes(text)));
  mended[{*address.line, *address.column}] = trimmed(text.substr(equals + 1));
}

}  // namespace batten
