#include "io/tables/table_rows.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <initializer_list>
#include <span>

#include "batten/detail/point_helpers.hpp"
#include "io/tables/cell_number.hpp"
#include "io/tables/dates.hpp"
#include "io/tables/stored_form.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {
constexpr const char* gap_note = tr_later("Joined the rows across the gap after {}.");

using RowSpan = std::span<const SheetRow>;

bool is_remark_row(const SheetRow& row) {
  return row.is_header || (row.is_comment && !row.is_data);
}

/// What a row's cells hold.
struct RowContents {
  int numbers = 0;
  int dates = 0;
  int errors = 0;
  bool has_words_between = false;

  explicit RowContents(const SheetRow& row) {
    bool follows_word = false;
    for (const std::string& cell : row.cells) {
      const bool is_numeric = is_number(cell);
      if (is_numeric || is_moment(cell)) {
        ++(is_numeric ? numbers : dates);
        has_words_between = has_words_between || follows_word;
      } else if (!is_missing_value(cell)) {
        errors += is_error_value(cell) ? 1 : 0;
        follows_word = values() > 0;
      }
    }
  }
  int values() const { return numbers + dates; }
  bool has_pair() const { return numbers > 0 && values() >= 2; }
};

bool has_pair_of_values(const SheetRow& row) {
  return !is_remark_row(row) && RowContents(row).has_pair();
}

bool is_clean_row(const SheetRow& row) {
  const RowContents contents(row);
  return !is_remark_row(row) && contents.has_pair() && !contents.has_words_between;
}

bool is_lone_number(const SheetRow& row) {
  return !is_remark_row(row) && !row.cells.empty() && is_number(row.cells.back()) &&
         std::count(row.cells.begin(), row.cells.end(), "") + 1 == count_of(row.cells);
}

/// The first row that is surely data, or the end. One with words between its numbers is so only if
/// the next is like it.
RowSpan::iterator first_sure_row(RowSpan rows) {
  const auto clean = std::find_if(rows.begin(), rows.end(), is_clean_row);
  const auto alike = std::adjacent_find(rows.begin(), clean, [](auto& row, auto& next) {
    return row.cells.size() == next.cells.size() && has_pair_of_values(row) &&
           has_pair_of_values(next);
  });
  return clean == rows.end() ? alike : clean;
}

bool starts_like_a_number(const std::string& cell) {
  const size_t first = cell.find_first_not_of("+-.");
  return first != std::string::npos && cell[first] >= '0' && cell[first] <= '9';
}

/// pandas heads columns that have no names ",0,1,2".
bool numbers_the_columns(const SheetRow& row) {
  for (int column = 1; column < count_of(row.cells); ++column) {
    if (row.cells[column] != std::to_string(column - 1)) return false;
  }
  return row.cells.size() > 2 && row.cells[0].empty() && !row.is_data;
}

/// A row above the first sure one that is shaped like data is data with a fault, not a title.
RowSpan::iterator first_data_row(RowSpan rows, RowSpan::iterator sure, bool parted_by_spaces) {
  if (sure + 1 != rows.end() && numbers_the_columns(*sure) && cell_in(*(sure + 1), 0) == "0")
    return sure + 1;
  bool below_header = false;
  auto start = sure;
  for (auto row = rows.begin(); row != sure; ++row) {
    if (is_remark_row(*row) || row->cells.empty()) continue;
    const RowContents contents(*row);
    const int values = contents.values() + contents.errors;
    const bool same_shape = row->cells.size() == sure->cells.size();
    const bool starts_with_word = !row->cells[0].empty() && !is_number(row->cells[0]) &&
                                  !is_moment(row->cells[0]) && !is_error_value(row->cells[0]);
    bool is_data = false;
    if (std::all_of(row->cells.begin(), row->cells.end(), starts_like_a_number)) {
      is_data = same_shape || contents.numbers > 0;
    } else if (values > 0) {
      // "NACA 2412" has the shape of a row only because spaces part both words and cells.
      const bool may_be_title = parted_by_spaces && !below_header && starts_with_word;
      is_data = may_be_title ? same_shape && values > 1
                             : same_shape || values > 1 || (below_header && !starts_with_word);
    } else if (same_shape && !std::all_of(row->cells.begin(), row->cells.end(), is_missing_value)) {
      // Above a header, "Sample rate,100" is a title after all.
      if (!below_header || (start != sure && !starts_like_a_number(start->cells[0]))) start = sure;
      below_header = true;
    }
    if (is_data && start == sure) start = row;
  }
  return start;
}

/// Whether a row after the last full one is a remark, and not a row with a gap or a fault.
bool starts_footer(const SheetRow& row, const SheetRow& before, const SheetRow& full) {
  const auto first = std::find_if(row.cells.begin(), row.cells.end(),
                                  [](const std::string& cell) { return !cell.empty(); });
  if (first == row.cells.end() || is_missing_value(*first)) return false;
  const RowContents contents(row);
  const bool follows_gap = row.line > before.line + 1;
  if (contents.errors > 0 || is_number(*first) || is_moment(*first) || starts_like_a_number(*first))
    return false;
  const bool has_label = !is_number(cell_in(full, 0)) && !is_moment(cell_in(full, 0));
  const bool is_labelled_gap =
      has_label && row.cells.size() > 1 && row.cells.size() <= full.cells.size() && !follows_gap;
  return !is_labelled_gap &&
         (contents.values() == 0 || follows_gap || row.cells.size() != full.cells.size());
}

void part_footer(TableRows& rows) {
  SheetRows& data = rows.data;
  const size_t width = data[0]->cells.size();
  const bool has_pairs = std::any_of(data.begin(), data.end(),
                                     [](const SheetRow* row) { return has_pair_of_values(*row); });
  const auto is_full = [&](const SheetRow* row) {
    if (row->is_data) return true;
    if (!has_pairs) return is_lone_number(*row);
    return is_clean_row(*row) || (row->cells.size() == width && has_pair_of_values(*row));
  };
  const auto after_full = std::find_if(data.rbegin(), data.rend(), is_full).base();
  if (after_full == data.begin()) return;
  for (auto row = after_full; row != data.end(); ++row) {
    if (!starts_footer(**row, **(row - 1), **(after_full - 1))) continue;
    rows.footer.assign(row, data.end());
    data.erase(row, data.end());
    return;
  }
}

/// Whether the words before the row's first number are few, and one of them is among `names`.
bool is_labelled_as(const SheetRow& row, std::initializer_list<std::string_view> names) {
  std::string label;
  for (const std::string& cell : row.cells) {
    if (is_number(cell) || label.size() > 30) break;
    if (!cell.empty()) label += ' ' + lower_case(cell);
  }
  if (label.empty() || label.size() > 30 || row.is_data) return false;
  std::replace_if(
      label.begin(), label.end(),
      [](char letter) { return std::string_view(":.*(").find(letter) != std::string::npos; }, ' ');
  label += ' ';
  return std::any_of(names.begin(), names.end(), [&](std::string_view name) {
    return label.find(' ' + std::string(name) + ' ') != std::string::npos;
  });
}

bool is_total_row(const SheetRow* row) {
  return is_labelled_as(
      *row, {"total", "totals", "subtotal", "sum", "suma", "totales", "totale", "summe", "gesamt",
             "somme", "soma", "totaal", "Итого", "合計", "合计"});
}

/// These may as well name points, so they count only at the table's end.
bool is_summary_row(const SheetRow* row) {
  return is_total_row(row) ||
         is_labelled_as(*row, {"mean", "average", "avg", "median", "min", "max", "minimum",
                               "maximum", "std", "stdev", "sd", "deviation", "variance", "count",
                               "media", "promedio", "moyenne", "mittelwert", "平均"});
}

void part_totals(TableRows& rows) {
  SheetRows& data = rows.data;
  const auto summaries = std::find_if_not(data.rbegin(), data.rend(), is_summary_row).base();
  if (summaries - data.begin() < 2) return;
  SheetRows kept;
  for (auto row = data.begin(); row != data.end(); ++row)
    (row >= summaries || is_total_row(*row) ? rows.totals : kept).push_back(*row);
  data = std::move(kept);
}

RowSpan::iterator start_of_data(const Sheet& sheet, RowSpan rows) {
  auto sure = first_sure_row(rows);
  if (sure == rows.end()) sure = std::find_if(rows.begin(), rows.end(), is_lone_number);
  if (sure == rows.end()) sure = std::find_if(rows.begin(), rows.end(), has_pair_of_values);
  if (sure != rows.end()) return first_data_row(rows, sure, sheet.parted_by_spaces);
  return std::find_if(rows.begin(), rows.end(), [](const SheetRow& row) { return row.is_data; });
}

std::string places_of_rows(const Sheet& sheet, const SheetRows& rows) {
  std::vector<int> lines(rows.size());
  std::transform(rows.begin(), rows.end(), lines.begin(), [](auto* row) { return row->line; });
  return sheet.row_places(lines);
}

}  // namespace

std::string_view cell_in(const SheetRow& row, int column) {
  return column < count_of(row.cells) ? std::string_view(row.cells[column]) : std::string_view();
}

std::string quoted_row(const SheetRow& row) {
  return in_quotes(trimmed(fmt::format("{}", fmt::join(row.cells, " "))));
}

bool holds_table(const Sheet& sheet) {
  const RowSpan rows = sheet.rows;
  return first_sure_row(rows) != rows.end();
}

TableRows sort_rows(const Sheet& sheet) {
  if (sheet.rows.empty()) throw Error(Fault::missing, tr("there is nothing in it"));
  const RowSpan all = sheet.rows;
  const RowSpan below_header =
      all.last(std::find_if(all.rbegin(), all.rend(), [](auto& row) { return row.is_header; }) -
               all.rbegin());
  RowSpan searched = below_header;
  auto start = start_of_data(sheet, searched);
  if (start == searched.end() && searched.size() < all.size())
    start = start_of_data(sheet, searched = all);
  if (start == searched.end()) {
    throw Error(Fault::syntax, tr("no line holds two numbers side by side; {} reads {}",
                                  sheet.row_place(all.back().line), quoted_row(all.back())));
  }
  TableRows rows;
  for (const SheetRow& row : all) {
    const bool is_above = &row < &*start && !row.is_data;
    // Files that were joined have their header again.
    const bool repeats_header = !is_above && !row.is_data && !rows.above.empty() &&
                                row.cells == rows.above.back()->cells && !is_clean_row(row);
    if (is_stored_list(row)) continue;
    if (is_above || row.is_header) rows.above.push_back(&row);
    (is_above || is_remark_row(row) || repeats_header ? rows.skipped : rows.data).push_back(&row);
  }
  if (rows.data.empty()) throw Error(Fault::missing, tr("no row is left to be data"));
  part_footer(rows);
  part_totals(rows);
  return rows;
}

std::vector<std::string> notes_on_rows(const Sheet& sheet, const TableRows& rows) {
  std::vector<std::string> notes;
  // Empty lines between all the rows are only spacing; a few may part separate curves.
  const auto gap =
      std::adjacent_find(rows.data.begin(), rows.data.end(),
                         [](auto* row, auto* next) { return next->line > row->line + 1; });
  if (gap != rows.data.end() && gap != rows.data.begin())
    notes.push_back(tr(fmt::runtime(gap_note), sheet.row_place((*gap)->line)));
  if (rows.skipped.size() == 1) {
    notes.push_back(tr("Skipped {}, {}.", sheet.row_place(rows.skipped[0]->line),
                       quoted_row(*rows.skipped[0])));
  } else if (!rows.skipped.empty()) {
    notes.push_back(tr("Skipped {} lines of titles and comments, from {}, {}.", rows.skipped.size(),
                       sheet.row_place(rows.skipped[0]->line), quoted_row(*rows.skipped[0])));
  }
  if (!rows.totals.empty()) {
    notes.push_back(tr("Left out the totals or statistics in {}: {}.",
                       places_of_rows(sheet, rows.totals), quoted_row(*rows.totals[0])));
  }
  if (!rows.footer.empty()) {
    notes.push_back(tr("Skipped the footer in {}: {}.", places_of_rows(sheet, rows.footer),
                       quoted_row(*rows.footer[0])));
  }
  return notes;
}

bool is_note_of_gap(const std::string& note) { return has_words_of(note, gap_note); }
}  // namespace batten
