#include "io/tables/net_table.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "io/tables/point_table.hpp"
#include "scene/edits/surface_edits.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr int least_section_length = 6;

int number_cell_count(const SheetRow& row) {
  const std::span<const std::string> cells = without_remarks(row.cells);
  return static_cast<int>(cells.end() - std::find_if(cells.begin(), cells.end(), is_number));
}

}  // namespace

void check_sections(const Sheet& sheet, const SheetRows& data) {
  SheetRows rows = data;
  std::erase_if(rows, [](auto* row) { return !is_row_of_numbers(without_remarks(row->cells)); });
  if (rows.empty() || std::max(number_cell_count(*rows.front()), number_cell_count(*rows.back())) <
                          least_section_length)
    return;
  const int usual =
      number_cell_count(*rows[number_cell_count(*rows.front()) % 3 == 0 ? 0 : rows.size() - 1]);
  for (int i = 0; i < count_of(rows); ++i) {
    const int count = number_cell_count(*rows[i]);
    if (count == usual) continue;
    throw Error(Fault::point_count,
                count % 3 != 0 && usual % 3 == 0
                    ? tr_count(count,
                               "{} (row {}) has {} number, which is not a multiple of three, and "
                               "other rows have {}",
                               "{} (row {}) has {} numbers, which is not a multiple of three, and "
                               "other rows have {}",
                               sheet.row_place(rows[i]->line), i, count, usual)
                    : tr_count(count, "{} (row {}) has {} number, and other rows have {}",
                               "{} (row {}) has {} numbers, and other rows have {}",
                               sheet.row_place(rows[i]->line), i, count, usual));
  }
}

bool may_be_net(const Table& table) {
  if (count_of(table.columns) < least_section_length || names_its_axes(table) ||
      std::any_of(table.columns.begin(), table.columns.end(),
                  [](auto& column) { return column.is_date; }))
    return false;
  const std::string last_header = lower_case(table.columns.back().header);
  return last_header.empty() || last_header.find('z') != std::string::npos;
}

bool is_net(const Table& table, const TableChoices& choices) {
  const int width = count_of(table.columns);
  if (!choices.columns.empty() || !may_be_net(table)) return false;
  if (!table.columns.back().header.empty()) return true;
  if (table.lines.size() > 3) return true;
  if (width % 3 != 0 || table.lines.size() < 2) return false;
  throw AmbiguousTable(
      tr("the {} columns can be read in more than one way", width),
      {{tr("A section of a surface in each row"), "--as net", choices.with_role(TableRole::net)},
       {tr("A point in each column"), "--columns rows", choices.with_columns("rows")}});
}

SurfaceDefinition read_net(Table& table) {
  std::span<const TableColumn> columns = table.columns;
  if (columns.size() % 3 == 1 && counts_rows(columns[0])) {
    columns = columns.subspan(1);
    table.notes.emplace_back(tr("Skipped the first column, which numbers the rows."));
  }
  if (columns.size() % 3 != 0) {
    throw Error(Fault::point_count,
                tr("{} (row 0) has {} numbers, which is not a multiple of three, so it is not a "
                   "section of x, y, z triples; for a curve, give the columns the headers x, y, z "
                   "and weight, or choose them with --columns",
                   table.places.row_place(table.lines[0]), columns.size()));
  }
  const NetSize size{count_of(table.lines), count_of(columns) / 3};
  if (size.rows < 2 || size.columns < 2) {
    throw Error(Fault::point_count,
                tr("a surface needs at least 2 rows of 2 points; the table has {} of {}", size.rows,
                   size.columns));
  }
  std::vector<Point> points;
  for (int i = 0; i < size.rows; ++i) {
    for (size_t k = 0; k < columns.size(); k += 3)
      points.emplace_back(columns[k].values[i], columns[k + 1].values[i], columns[k + 2].values[i]);
  }
  table.notes.push_back(tr("Read {} sections of {} points.", size.rows, size.columns));
  return surface_on_net(size, std::move(points));
}

}  // namespace batten
