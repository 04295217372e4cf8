#include "io/grid/sheet_part.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

void check_within_sheet(const Sheet& whole, const SheetChoices& choices, int width) {
  const int last_line = whole.rows.empty() ? 0 : whole.rows.back().line;
  const auto check = [&](bool is_inside, const std::string& place) {
    if (is_inside) return;
    throw Error(Fault::outside_domain, tr("{} lies outside the table, which ends at {}", place,
                                          cell_name({last_line, std::max(width - 1, 0)})));
  };
  for (const auto& entry : choices.rows) check(entry.first <= last_line, tr("row {}", entry.first));
  for (const auto& entry : choices.columns)
    check(entry.first < width, tr("column {}", column_letters(entry.first)));
  for (const auto& entry : choices.mended)
    check(entry.first.line <= last_line && entry.first.column < width, cell_name(entry.first));
}

/// Of `candidates`, those that are not left out. With `by_coordinates`, only the first besides
/// those that are coordinates.
std::vector<int> lines_kept(const std::vector<int>& candidates, const std::map<int, LineUse>& uses,
                            bool by_coordinates) {
  const auto names_coordinate = [](const auto& entry) { return is_coordinate(entry.second); };
  const bool is_picked = by_coordinates && std::any_of(uses.begin(), uses.end(), names_coordinate);
  std::vector<int> kept;
  for (const int index : candidates) {
    const auto use = uses.find(index);
    const bool is_said = use != uses.end();
    if (is_said && use->second == LineUse::skip) continue;
    if (!is_picked || kept.empty() || (is_said && is_coordinate(use->second)))
      kept.push_back(index);
  }
  return kept;
}

const SheetRow* row_at(const Sheet& sheet, int line) {
  const auto found = std::partition_point(sheet.rows.begin(), sheet.rows.end(),
                                          [&](const SheetRow& row) { return row.line < line; });
  return found != sheet.rows.end() && found->line == line ? &*found : nullptr;
}

/// The lines in the range that have cells, or have been given one.
std::vector<int> lines_in_range(const Sheet& whole, const SheetChoices& choices, bool transposes) {
  std::vector<int> lines;
  for (const SheetRow& row : whole.rows) {
    if (!(transposes && row.is_comment)) lines.push_back(row.line);
  }
  for (const auto& entry : choices.mended) lines.push_back(entry.first.line);
  std::sort(lines.begin(), lines.end());
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  std::erase_if(lines, [&](int line) { return !choices.range.has_line(line); });
  return lines;
}

}  // namespace

int width_of(const Sheet& sheet) {
  int width = 0;
  for (const SheetRow& row : sheet.rows) width = std::max(width, count_of(row.cells));
  return width;
}

std::string_view text_at(const SheetRow& row, int column) {
  return column < count_of(row.cells) ? std::string_view(row.cells[column]) : std::string_view();
}

std::string_view text_at(const Sheet& sheet, CellAt cell) {
  const SheetRow* row = row_at(sheet, cell.line);
  return row ? text_at(*row, cell.column) : std::string_view();
}

Sheet chosen_part(const Sheet& whole, const SheetChoices& choices, bool transposes) {
  const int width = width_of(whole);
  check_within_sheet(whole, choices, width);
  std::vector<int> columns;
  for (int column = 0; column < width; ++column) {
    if (choices.range.has_column(column)) columns.push_back(column);
  }
  columns = lines_kept(columns, choices.columns, !transposes);
  const std::vector<int> lines =
      lines_kept(lines_in_range(whole, choices, transposes), choices.rows, transposes);
  if (static_cast<double>(lines.size()) * count_of(columns) > 2.0 * max_table_cells)
    throw Error(Fault::too_large, tr("{} rows of {} columns are too many cells to choose among",
                                     lines.size(), columns.size()));

  Sheet part{.parted_by_spaces = whole.parted_by_spaces && !transposes,
             .is_workbook = whole.is_workbook,
             .origins = transposes ? lines : columns,
             .is_transposed = transposes,
             .counts_rows = whole.counts_rows,
             .notes = whole.notes};
  for (const int index : transposes ? columns : lines) {
    SheetRow row{.line = transposes ? index + 1 : index};
    for (int column = 0; column < count_of(part.origins); ++column) {
      const CellAt cell = part.origin(row.line, column);
      const auto mended = choices.mended.find(cell);
      row.cells.emplace_back(mended == choices.mended.end() ? text_at(whole, cell)
                                                            : mended->second);
    }
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (row.cells.empty()) continue;
    const std::optional<LineUse> use = choices.row_use(part, row.line);
    const SheetRow* source = transposes ? nullptr : row_at(whole, index);
    row.is_comment = source && source->is_comment && !use;
    row.is_header = use == LineUse::labels;
    row.is_data = use == LineUse::data;
    part.rows.push_back(std::move(row));
  }
  if (part.rows.empty()) throw Error(Fault::missing, tr("the chosen cells are all empty"));
  return part;
}

std::string chosen_coordinates(const Sheet& part, const SheetChoices& choices) {
  if (!choices.has_use(is_coordinate)) return "";
  std::string letters;
  for (int column = 0; column < count_of(part.origins); ++column) {
    const LineUse use = choices.column_use(part, column).value_or(LineUse::skip);
    const bool is_filled = std::any_of(part.rows.begin(), part.rows.end(), [&](const auto& row) {
      return !row.is_comment && !text_at(row, column).empty();
    });
    if (is_coordinate(use) && !is_filled)
      throw Error(Fault::conflict, tr("what is named as {} is empty", use_key(use)));
    if (is_coordinate(use)) {
      letters += use_key(use);
    } else if (is_filled) {
      letters += '_';
    }
  }
  if (letters.find_first_not_of('_') == std::string::npos)
    throw Error(
        Fault::conflict,
        part.is_transposed
            ? tr("the table is transposed, so its coordinates must be rows that are read")
            : tr("a coordinate must be a column that is read, or a row of a transposed table"));
  return letters;
}

}  // namespace batten
