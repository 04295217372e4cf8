#include "io/tables/sheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "io/tables/cell_number.hpp"
#include "io/tables/dates.hpp"
#include "io/tables/scripts/script.hpp"
#include "scene/background/job.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

struct Line {
  int number;
  std::string_view text;
  bool is_comment = false;
};

constexpr std::string_view cell_separators = ",;\t| ";

bool is_cell_separator(char letter) {
  return cell_separators.find(letter) != std::string_view::npos;
}

/// The quotation mark that closes the one at `open`, past any doubled ones.
size_t closing_quote(std::string_view text, size_t open) {
  size_t at = text.find('"', open + 1);
  while (at != std::string_view::npos && text.substr(at).starts_with("\"\""))
    at = text.find('"', at + 2);
  return at;
}

/// Where the quoted cell that starts at `open` ends, perhaps on a later line; or `open` itself if
/// the mark stands for inches or for "ditto".
size_t quoted_cell_end(std::string_view text, size_t open) {
  constexpr size_t longest_cell = 2000;
  if (open > 0 && !is_cell_separator(text[open - 1])) return open;
  const std::string_view near = text.substr(open, longest_cell);
  const size_t close = closing_quote(near, 0);
  if (close == std::string_view::npos) return open;
  if (near.substr(0, close).find('\n') == std::string_view::npos) return open + close;
  const auto ends_cell = [&](size_t at) {
    return at == near.size() || near[at] == '\n' || is_cell_separator(near[at]);
  };
  return ends_cell(close + 1) && !ends_cell(1) ? open + close : open;
}

bool starts_comment(std::string_view text, size_t at) {
  const std::string_view rest = text.substr(at);
  if (rest[0] != '#' && rest[0] != '%' && !rest.starts_with("//")) return false;
  if (at > 0 && text[at - 1] != ' ' && text[at - 1] != '\t') return false;
  const std::string_view word = rest.substr(0, rest.substr(0, 48).find_first_of(",;\t| \n"));
  const bool ends_cell = rest.substr(word.size(), 1).find_first_of(",;\t|") == 0;
  // A row of hashes is an error value only where it is a cell among others.
  if (is_error_value(word) && (ends_cell || !word.starts_with("##"))) return false;
  // "#1,2,3" may as well be a labelled row as a comment; the note on skipped lines tells which.
  if (at == 0 || text.find_last_not_of(" \t", at - 1) == std::string_view::npos) return true;
  const bool numbers_label = rest[0] == '#' && rest.substr(1, 1).find_first_of("0123456789") == 0 &&
                             text.find_first_of("0123456789") > at;
  const bool is_unit = word.size() == 1 && ends_cell;
  return text[at - 1] == ' ' && !numbers_label && !is_unit;
}

/// The line under a Markdown table's header, a border, or the fence round a block of code.
bool is_rule_line(std::string_view line) {
  const auto has = [&](std::string_view part) { return line.find(part) != std::string_view::npos; };
  return line.starts_with("```") ||
         (line.find_first_not_of("-=+|: \t") == std::string_view::npos &&
          (has("---") || has("===") || has("|-") || has(":-") || has("-:")));
}

std::vector<Line> lines_of(std::string_view text) {
  std::vector<Line> lines;
  for (int number = 1; !text.empty();) {
    size_t end = 0;
    for (; end < text.size() && text[end] != '\n' && !starts_comment(text, end); ++end) {
      if (text[end] == '"') end = quoted_cell_end(text, end);
    }
    const std::string_view cells = text.substr(0, end);
    const std::string_view comment = text.substr(end, text.find('\n', end) - end);
    if (!trimmed(cells).empty()) {
      if (!is_rule_line(cells)) lines.push_back({number, cells});
    } else if (!comment.empty()) {
      lines.push_back({number, comment.substr(comment[0] == '/' ? 2 : 1), true});
    }
    number += 1 + static_cast<int>(std::count(cells.begin(), cells.end(), '\n'));
    text.remove_prefix(std::min(text.size(), end + comment.size() + 1));
  }
  return lines;
}

/// A space as `separator` stands for any run of spaces and tabs.
std::vector<std::string> split_line(std::string_view line, char separator) {
  std::vector<std::string> cells(1);
  for (size_t at = 0; at < line.size(); ++at) {
    const char letter = line[at];
    if (letter == '"') {
      const size_t end = quoted_cell_end(line, at);
      // After a number it stands for inches.
      if (end == at && at > 0 && line[at - 1] >= '0' && line[at - 1] <= '9') cells.back() += letter;
      if (end == at) continue;
      const std::string_view inside = line.substr(at + 1, end - at - 1);
      cells.back() += replace_all(replace_all(inside, "\"\"", "\""), "\n", " ");
      at = end;
    } else if (letter != separator && (separator != ' ' || letter != '\t')) {
      cells.back() += letter;
    } else if (separator != ' ' || !cells.back().empty()) {
      cells.emplace_back();
    }
  }
  for (std::string& cell : cells) cell = std::string(trimmed(cell));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

bool is_in_feet_or_inches(std::string_view cell) {
  return (cell.ends_with('"') || cell.ends_with('\'')) &&
         cell.find_first_not_of("0123456789./- '\"") == std::string_view::npos;
}

/// How much the cells look like a row of a table.
int split_score(const std::vector<std::string>& cells, char separator) {
  int values = 0;
  bool has_words_between = false;
  bool follows_word = false;
  bool has_spaced_number = false;
  for (const std::string& cell : cells) {
    const bool is_numeric = is_number(cell);
    if (is_numeric || is_moment(cell) || (separator != ' ' && is_in_feet_or_inches(cell))) {
      ++values;
      has_words_between = has_words_between || follows_word;
      has_spaced_number = has_spaced_number || (is_numeric && cell.find(' ') != std::string::npos);
    } else if (values > 0 && !is_missing_value(cell)) {
      follows_word = true;
    }
  }
  // Splitting at all breaks a tie, so that a table with a bad cell in every row is still split.
  if (values < 2) return cells.size() > 1 ? 1 : 0;
  // "0,5 100,5" is two numbers, and not three with "5 100" among them.
  const bool is_doubtful = has_spaced_number && separator == ',';
  // Spaces find numbers in any remark, and in "1 002,5;2 010;3".
  const int among_words = separator == ' ' ? 300 : 600;
  return (has_words_between ? among_words : 1000) + (follows_word ? 1 : 2) - (is_doubtful ? 1 : 0);
}

char best_separator(std::span<const Line> lines) {
  constexpr int most_tried = 500;
  char best = ',';
  int best_score = 0;
  for (const char separator : {'\t', ';', '|', ',', ' '}) {
    int score = 0;
    int tried = 0;
    for (const Line& line : lines) {
      if (line.is_comment) continue;
      if (++tried > most_tried) break;
      score += split_score(split_line(line.text, separator), separator);
    }
    if (score > best_score) best = separator;
    best_score = std::max(score, best_score);
  }
  return best;
}

/// Counts every place at which any separator could part a cell, before any is stored.
void check_sheet_size(std::string_view text) {
  std::array<size_t, 256> counts{};
  char before = ' ';
  for (const char letter : text) {
    if (letter != ' ' || before != ' ') ++counts[static_cast<unsigned char>(letter)];
    before = letter;
  }
  const size_t rows = counts['\n'] + counts['['] + counts['{'] + counts['('];
  if (rows > max_table_rows + 100)
    throw Error(Fault::too_large,
                tr("it has about {} rows; a table may have {}", rows, max_table_rows));
  const size_t cells =
      rows + std::max({counts[','], counts[';'], counts['|'], counts['\t'] + counts[' ']});
  if (cells > max_table_cells)
    throw Error(Fault::too_large,
                tr("it has about {} cells; a table may have {}", cells, max_table_cells));
}

}  // namespace

std::string column_letters(int column) {
  return (column >= 26 ? column_letters(column / 26 - 1) : "") +
         static_cast<char>('A' + column % 26);
}

CellAt Sheet::origin(int line, int column) const {
  const int past_end = column + 1 - count_of(origins);
  const int source = origins.empty() ? column
                     : past_end > 0  ? origins.back() + past_end
                                     : origins[column];
  return is_transposed ? CellAt{source, line - 1} : CellAt{line, source};
}

std::string Sheet::place(int line, int column) const {
  const CellAt cell = origin(line, column);
  if (is_workbook) return tr("cell {}{}", column_letters(cell.column), cell.line);
  return counts_rows ? tr("row {}, column {}", cell.line, cell.column + 1)
                     : tr("line {}, column {}", cell.line, cell.column + 1);
}

std::string Sheet::row_place(int line) const { return row_places({&line, 1}); }

std::string Sheet::row_places(std::span<const int> lines) const {
  constexpr size_t most_listed = 10;
  std::vector<std::string> names;
  for (const int line : lines.first(std::min(lines.size(), most_listed)))
    names.push_back(is_transposed && is_workbook ? column_letters(line - 1) : std::to_string(line));
  if (lines.size() > most_listed) names.push_back(tr("{} more", lines.size() - most_listed));
  const bool are_rows = is_workbook || counts_rows;
  const std::string last = names.empty() ? "" : names.back();
  if (names.size() < 2)
    return is_transposed ? tr("column {}", last)
           : are_rows    ? tr("row {}", last)
                         : tr("line {}", last);
  const std::string others = fmt::format("{}", fmt::join(names.begin(), names.end() - 1, ", "));
  return is_transposed ? tr("columns {} and {}", others, last)
         : are_rows    ? tr("rows {} and {}", others, last)
                       : tr("lines {} and {}", others, last);
}

Error too_many_rows() { return {Fault::too_large, tr("a table may have {} rows", max_table_rows)}; }

CellError Sheet::fault_at(int line, int column, Fault fault, const std::string& problem) const {
  return {fault, fmt::format("{}: {}", place(line, column), problem), origin(line, column)};
}

Sheet split_cells(std::string_view text, bool commas_part) {
  check_sheet_size(text);
  std::string plain(text);
  for (const char* space : {"\u00A0", "\u202F", "\u2009"}) plain = replace_all(plain, space, " ");
  if (std::optional<Sheet> listed = split_script(plain)) return std::move(*listed);
  const std::vector<Line> lines = lines_of(plain);
  char separator = best_separator(lines);
  if (separator == ',' && !commas_part) separator = ';';
  Sheet sheet{.parted_by_spaces = separator == ' '};
  sheet.rows.reserve(lines.size());
  for (const Line& line : lines) {
    constexpr int lines_between_reports = 1 << 15;
    if (line.number % lines_between_reports == 0)
      report_progress(0.3 + 0.3 * line.number / lines.back().number);
    std::vector<std::string> cells = split_line(line.text, separator);
    cells.shrink_to_fit();
    if (!cells.empty()) sheet.rows.push_back({line.number, std::move(cells), line.is_comment});
  }
  return sheet;
}

}  // namespace batten
