#include "io/tables/table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "batten/limits.hpp"
#include "io/tables/date_column.hpp"
#include "io/tables/net_table.hpp"
#include "io/tables/point_table.hpp"
#include "io/tables/stored_form.hpp"
#include "io/tables/table_columns.hpp"
#include "scene/background/job.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// Under `mark` if it can be, so that one cell may be typed with the other.
std::optional<double> number_by_either_mark(std::string_view cell, DecimalMark mark) {
  if (const std::optional<double> value = cell_number(cell, mark)) return value;
  return cell_number(cell, mark == DecimalMark::point ? DecimalMark::comma : DecimalMark::point);
}

/// Reads a table in stages: every column leniently, then which are used, then only those strictly.
class TableReader {
 public:
  TableReader(const Sheet& sheet, const TableChoices& choices)
      : sheet_(sheet),
        choices_(choices),
        rows_(sort_rows(sheet)),
        survey_(survey_columns(sheet, rows_)) {}

  Table read() {
    choose_columns();
    if (is_block_ && choices_.columns.empty()) check_sections(sheet_, rows_.data);
    check_row_lengths();
    mark_ = decimal_mark();
    report_progress(0.8);
    for (TableColumn& column : table_.columns) read_leniently(column);
    for (const SheetRow* row : rows_.data) table_.lines.push_back(row->line);
    table_.notes = sheet_.notes;
    note_skipped_columns();
    std::erase_if(rows_.skipped,
                  [&](auto* row) { return row == survey_.header || row->is_header; });
    for (std::string& note : notes_on_rows(sheet_, rows_)) table_.notes.push_back(std::move(note));
    const std::vector<const TableColumn*> used = used_columns();
    leave_out_gaps(used);
    note_formulas(used);
    for (TableColumn& column : table_.columns) {
      if (column.is_date && std::count(used.begin(), used.end(), &column) > 0) {
        column.values = read_date_column(sheet_, rows_.data, column.source,
                                         has_times_beside(column), choices_, table_.notes);
      }
      std::replace_if(
          column.values.begin(), column.values.end(),
          [](double value) { return !is_usable(value); }, 0);
    }
    note_unlabelled_total(used);
    table_.header_line = survey_.header ? survey_.header->line : 0;
    table_.places = {.is_workbook = sheet_.is_workbook,
                     .origins = sheet_.origins,
                     .is_transposed = sheet_.is_transposed,
                     .counts_rows = sheet_.counts_rows};
    return std::move(table_);
  }

 private:
  ColumnHolds holds(int column) const {
    return column < count_of(survey_.holds) ? survey_.holds[column] : ColumnHolds::nothing;
  }
  bool has_times_beside(const TableColumn& column) const {
    return holds(column.source + 1) == ColumnHolds::times_of_dates;
  }
  bool has_letters() const {
    return !is_block_ && choices_.columns.size() == table_.columns.size();
  }

  void take_columns(const std::vector<int>& sources) {
    table_.columns.clear();
    for (const int source : sources) {
      table_.columns.push_back(
          {.header = source < count_of(survey_.names) ? survey_.names[source] : "",
           .source = source,
           .is_date = holds(source) >= ColumnHolds::dates});
    }
  }

  void choose_columns() {
    const TableRole role = choices_.role.value_or(TableRole::points);
    const bool takes_points =
        role == TableRole::points || role == TableRole::data || role == TableRole::hull;
    take_columns(survey_.holding(true, true));
    const bool has_dates = !survey_.holding(false, true).empty();
    is_block_ = !takes_points || choices_.columns == "rows" || table_.columns.size() < 2 ||
                rows_.data.size() < 2 ||
                (choices_.columns.empty() && !has_dates && !choices_.role && may_be_net(table_));
    if (is_block_) {
      take_columns(survey_.holding(true, false));
    } else if (!choices_.columns.empty()) {
      const std::vector<int> lettered =
          lettered_columns(sheet_, rows_, survey_, choices_.columns.size());
      if (!lettered.empty()) take_columns(lettered);
    }
    if (table_.columns.empty()) {
      throw Error(Fault::syntax,
                  tr("no column holds numbers; {} reads {}", sheet_.row_place(rows_.data[0]->line),
                     quoted_row(*rows_.data[0])));
    }
    // Gaps take no room in the file, but do here.
    if (static_cast<double>(table_.columns.size()) * rows_.data.size() > 2.0 * max_table_cells) {
      throw Error(Fault::too_large, tr("it has {} rows of {} columns; a table may have {} cells",
                                       rows_.data.size(), table_.columns.size(), max_table_cells));
    }
  }

  /// Blames a row that is longer than the first, before the gaps that it leaves in all the others.
  void check_row_lengths() const {
    const SheetRows& rows = rows_.data;
    const size_t width =
        std::max(rows[0]->cells.size(),
                 survey_.header && !sheet_.parted_by_spaces ? survey_.header->cells.size() : 0);
    const auto longer = [&](const SheetRow* row) {
      return row->cells.size() > width && without_remarks(row->cells).size() > width;
    };
    const auto first = std::find_if(rows.begin(), rows.end(), longer);
    if (first == rows.end() || 2 * std::count_if(first, rows.end(), longer) > count_of(rows))
      return;
    throw CellError(
        Fault::syntax,
        tr_count((*first)->cells.size(), "{} has {} cell, and {} has {}",
                 "{} has {} cells, and {} has {}", sheet_.row_place((*first)->line),
                 (*first)->cells.size(), sheet_.row_place(rows[0]->line), rows[0]->cells.size()),
        sheet_.origin((*first)->line, count_of((*first)->cells) - 1));
  }

  /// The mark for cells such as 1,234, which have a value under both, going by the other cells.
  DecimalMark decimal_mark() const {
    if (choices_.decimal_mark) return *choices_.decimal_mark;
    bool has_points = false;
    bool has_commas = false;
    std::string doubt;
    for (const SheetRow* row : rows_.data) {
      for (size_t i = 0; i < table_.columns.size(); ++i) {
        const std::string_view cell = cell_in(*row, table_.columns[i].source);
        const bool has_comma = cell.find(',') != std::string_view::npos;
        if (!has_comma && (has_points || cell.find('.') == std::string_view::npos)) continue;
        const std::optional<double> by_point = cell_number(cell, DecimalMark::point);
        const std::optional<double> by_comma = cell_number(cell, DecimalMark::comma);
        has_points = has_points || (by_point && !by_comma);
        has_commas = has_commas || (by_comma && !by_point);
        const bool is_skipped = has_letters() && choices_.columns[i] == '_';
        if (by_point && by_comma && doubt.empty() && has_comma && !is_skipped) {
          doubt = tr("{}: {} may be {} or {}", sheet_.row_place(row->line), in_quotes(cell),
                     *by_comma, *by_point);
        }
      }
    }
    if (has_points != has_commas) return has_points ? DecimalMark::point : DecimalMark::comma;
    if (doubt.empty()) return DecimalMark::point;
    throw AmbiguousTable(doubt, {{tr("The comma is the decimal mark"), "--decimal comma",
                                  choices_.with_mark(DecimalMark::comma)},
                                 {tr("The comma groups thousands"), "--decimal point",
                                  choices_.with_mark(DecimalMark::point)}});
  }

  /// Where spaces part the cells, nothing tells which of them a short row lacks.
  bool is_shifted(const SheetRow& row) const {
    return sheet_.parted_by_spaces && !is_block_ &&
           count_of(row.cells) <= table_.columns.back().source &&
           holds(table_.columns.back().source) >= ColumnHolds::numbers;
  }

  /// Gives NaN for whatever is not yet a number.
  void read_leniently(TableColumn& column) const {
    column.values.reserve(rows_.data.size());
    for (const SheetRow* row : rows_.data) {
      const bool is_read = !column.is_date && !is_shifted(*row);
      column.values.push_back(
          is_read ? number_by_either_mark(cell_in(*row, column.source), mark_).value_or(NAN) : NAN);
    }
  }

  static bool is_sound(const TableColumn& column) {
    return std::all_of(column.values.begin(), column.values.end(),
                       [](double value) { return is_usable(value); });
  }

  bool is_gap(const SheetRow& row, const TableColumn& column) const {
    // A list in brackets has no gaps, unless it says so.
    if (is_shifted(row)) return !row.is_data;
    return is_missing_value(cell_in(row, column.source)) ||
           (has_times_beside(column) && is_missing_value(cell_in(row, column.source + 1)));
  }

  /// Throws at the first cell of these columns that is neither a number nor a gap that can be left.
  void check_cells(const std::vector<const TableColumn*>& columns) const {
    for (size_t k = 0; k < rows_.data.size(); ++k) {
      const SheetRow& row = *rows_.data[k];
      for (const TableColumn* column : columns) {
        if (column->is_date || is_usable(column->values[k])) continue;
        const std::string_view cell = cell_in(row, column->source);
        const bool is_value = number_by_either_mark(cell, mark_).has_value();
        if (!is_block_ && is_gap(row, *column) && (is_value || is_missing_value(cell))) continue;
        if (cell.empty() || (is_value && is_shifted(row))) {
          throw sheet_.fault_at(row.line, cell.empty() ? column->source : count_of(row.cells),
                                Fault::missing, tr("a number is missing"));
        }
        throw sheet_.fault_at(row.line, column->source,
                              is_value ? Fault::not_finite : Fault::syntax,
                              is_value ? tr("{} is not a usable number", in_quotes(cell))
                                       : tr("{} is not a number", in_quotes(cell)));
      }
    }
  }

  /// Checks those that must be used. Asks if it matters, and is not clear, whether another is.
  std::vector<const TableColumn*> used_columns() {
    const bool are_sound = std::all_of(table_.columns.begin(), table_.columns.end(), is_sound);
    std::vector<std::string> readings;
    if (has_letters()) readings = {choices_.columns};
    if (!is_block_ && !are_sound) readings = column_readings(table_, choices_);
    std::vector<const TableColumn*> used;
    bool matters = !is_block_ && !are_sound && readings.empty();
    for (size_t i = 0; i < table_.columns.size() && !(matters && readings.empty()); ++i) {
      const auto skips = [&](const std::string& roles) {
        return roles != "rows" && roles[i] == '_';
      };
      if (std::none_of(readings.begin(), readings.end(), skips)) {
        used.push_back(&table_.columns[i]);
      } else if (!std::all_of(readings.begin(), readings.end(), skips)) {
        // Leaving a row out could also hide that the column numbers the rows.
        matters = true;
      }
    }
    check_cells(used);
    if (matters || (!are_sound && std::count(readings.begin(), readings.end(), "rows") > 0))
      ask_for_columns(table_, choices_, readings);
    if (readings.size() == 1 && !are_sound) table_.roles = readings[0];
    return used;
  }

  void leave_out_gaps(const std::vector<const TableColumn*>& used) {
    std::vector<int> left_out;
    std::optional<CellError> first_gap;
    size_t kept = 0;
    for (size_t k = 0; k < rows_.data.size(); ++k) {
      const SheetRow& row = *rows_.data[k];
      const auto gap = std::find_if(used.begin(), used.end(), [&](const TableColumn* column) {
        return !is_usable(column->values[k]) && is_gap(row, *column);
      });
      if (gap != used.end()) {
        if (!first_gap)
          first_gap =
              sheet_.fault_at(row.line, (*gap)->source, Fault::missing, tr("a number is missing"));
        left_out.push_back(row.line);
        continue;
      }
      for (TableColumn& column : table_.columns) column.values[kept] = column.values[k];
      table_.lines[kept] = row.line;
      rows_.data[kept++] = &row;
    }
    if (!first_gap) return;
    if (kept < 2) throw CellError(*first_gap);
    for (TableColumn& column : table_.columns) column.values.resize(kept);
    table_.lines.resize(kept);
    rows_.data.resize(kept);
    table_.notes.push_back(
        tr("Left out {}, where a value is missing.", sheet_.row_places(left_out)));
  }

  void note_skipped_columns() {
    if (has_letters()) return;
    const SheetRow* widest =
        *std::max_element(rows_.data.begin(), rows_.data.end(),
                          [](auto* a, auto* b) { return a->cells.size() < b->cells.size(); });
    if (survey_.header && !sheet_.parted_by_spaces &&
        survey_.header->cells.size() >= widest->cells.size())
      widest = survey_.header;
    const TableColumn& last = table_.columns.back();
    std::vector<std::string> inner;
    for (int i = table_.columns[0].source; i < last.source && inner.size() < 8; ++i) {
      if (holds(i) == ColumnHolds::words ||
          (holds(i) == ColumnHolds::nothing && !survey_.names[i].empty()))
        inner.push_back(in_quotes(cell_in(*widest, i)));
    }
    if (!inner.empty())
      table_.notes.push_back(
          tr("Skipped the text between the numbers: {}.", fmt::join(inner, ", ")));
    if (count_of(widest->cells) > last.source + (has_times_beside(last) ? 2 : 1)) {
      table_.notes.push_back(tr("Skipped the last column, which holds no numbers: {}.",
                                in_quotes(widest->cells.back())));
    }
  }

  /// 3/4 could have been meant as a day of the year.
  void note_formulas(const std::vector<const TableColumn*>& used) {
    for (size_t k = 0; k < rows_.data.size(); ++k) {
      for (const TableColumn* column : used) {
        const std::string_view cell = cell_in(*rows_.data[k], column->source);
        if (column->is_date || cell.find('/') == std::string_view::npos) continue;
        table_.notes.push_back(
            tr("Worked out fractions, such as {} as {:.6g}.", in_quotes(cell), column->values[k]));
        return;
      }
    }
  }

  void note_unlabelled_total(const std::vector<const TableColumn*>& used) {
    const auto ends_in_sum = [](const TableColumn* column) {
      const double last = column->values.back();
      const double sum = std::accumulate(column->values.begin(), column->values.end() - 1, 0.0);
      return last != 0 && std::abs(sum - last) <= 1e-9 * std::abs(last);
    };
    if (used.size() < 2 || table_.lines.size() < 5 || rows_.data.back()->is_data ||
        !std::all_of(used.begin(), used.end(), ends_in_sum))
      return;
    table_.notes.push_back(tr("Kept {}, though it is the sum of the rows above and may be a total.",
                              sheet_.row_place(table_.lines.back())));
  }

  const Sheet& sheet_;
  const TableChoices& choices_;
  TableRows rows_;
  SheetColumns survey_;
  Table table_;
  DecimalMark mark_ = DecimalMark::point;
  /// A net or a list, in which every cell counts and no row can be left out.
  bool is_block_ = false;
};

/// The knots or the weights that are stored beside a sheet's points, if they are what is wanted.
std::optional<Table> wanted_stored_list(const Sheet& sheet, const TableChoices& choices) {
  if (choices.role != TableRole::knots && choices.role != TableRole::weights) return std::nullopt;
  StoredForm form = stored_form_in(sheet);
  std::vector<double>& list = choices.role == TableRole::knots ? form.knots[0] : form.weights;
  if (list.empty()) return std::nullopt;
  std::vector<int> lines(list.size(),
                         std::find_if(sheet.rows.begin(), sheet.rows.end(), is_stored_list)->line);
  return Table{.columns = {{.values = std::move(list)}}, .lines = std::move(lines)};
}

}  // namespace

Table read_table(const Sheet& sheet, const TableChoices& choices) {
  if (std::optional<Table> list = wanted_stored_list(sheet, choices)) return std::move(*list);
  return TableReader(sheet, choices).read();
}

}  // namespace batten
