#include "io/offsets/offset_blocks.hpp"

#include <algorithm>
#include <cmath>

#include "batten/limits.hpp"
#include "io/grid/sheet_part.hpp"
#include "io/offsets/offset_cells.hpp"
#include "io/offsets/section_sides.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

std::vector<const SheetRow*> rows_from_first_number(const Sheet& sheet) {
  std::vector<const SheetRow*> rows;
  for (const SheetRow& row : sheet.rows) {
    if (!row.is_comment && (!rows.empty() || (row.cells.size() >= 2 && is_number(row.cells[0]))))
      rows.push_back(&row);
  }
  return rows;
}

/// Nothing unless the row could head a block.
std::optional<size_t> block_length(const SheetRow& row) {
  const std::optional<double> count =
      row.cells.size() >= 2 && is_number(row.cells[0]) ? parse_decimal(row.cells[1]) : std::nullopt;
  const bool has_third_number = row.cells.size() > 2 && is_number(row.cells[2]);
  return count >= 1 && count < 1e7 && *count == std::floor(*count) && !has_third_number
             ? std::optional(static_cast<size_t>(*count))
             : std::nullopt;
}

}  // namespace

bool has_offset_blocks(const Sheet& sheet) {
  const std::vector<const SheetRow*> rows = rows_from_first_number(sheet);
  std::vector<double> xs;
  size_t at = 0;
  for (; at < rows.size() && block_length(*rows[at]); at += 1 + block_length(*rows[at]).value_or(0))
    xs.push_back(offset_number(rows[at]->cells[0]).value_or(0));
  const bool is_ordered =
      std::adjacent_find(xs.begin(), xs.end(), std::greater_equal()) == xs.end() ||
      std::adjacent_find(xs.begin(), xs.end(), std::less_equal()) == xs.end();
  const bool are_named = xs.size() >= 2 && rows[0]->cells.size() == 3 && rows[1]->cells.size() == 2;
  // A log of whole numbers against time can look like blocks, but its times rise from row to row.
  const auto falls = [](const SheetRow* a, const SheetRow* b) {
    return !(offset_number(a->cells[0]) <= offset_number(b->cells[0]));
  };
  if (!are_named && std::adjacent_find(rows.begin(), rows.end(), falls) == rows.end()) return false;
  return are_named || (is_ordered && at >= 4 * xs.size() &&
                       (at == rows.size() ? xs.size() >= 2 && at >= 12 : xs.size() >= 5));
}

double block_number(const OffsetSource& source, const SheetRow& row, int column) {
  const std::string_view cell = text_at(row, column);
  const std::optional<double> value = offset_number(cell, source.choices.decimal_mark);
  if (value && is_usable(*value)) return *value;
  throw source.sheet.fault_at(row.line, column, Fault::syntax,
                              tr("{} is not a number", in_quotes(cell)));
}

RawStation read_block(const OffsetSource& source, std::span<const SheetRow* const> rows, size_t& at,
                      size_t most_cells) {
  const Sheet& sheet = source.sheet;
  const SheetRow& head = *rows[at++];
  const std::optional<size_t> count = block_length(head);
  if (!count)
    throw sheet.fault_at(head.line, 0, Fault::syntax,
                         tr("a block should start here, with x and its count of points"));
  if (at + *count > rows.size())
    throw sheet.fault_at(head.line, 1, Fault::point_count,
                         tr("the block has {} of its {} points; the file may be cut short",
                            rows.size() - at, *count));
  source.marks.mark_column(sheet, 0, LineUse::y);
  source.marks.mark_column(sheet, 1, LineUse::z);
  source.marks.mark_row(sheet, head.line, LineUse::positions);
  RawStation station{{block_number(source, head, 0)}};
  if (head.cells.size() == 3) station.name = head.cells[2];
  for (const SheetRow* row : rows.subspan(at, *count)) {
    if (row->cells.size() > most_cells)
      throw sheet.fault_at(
          row->line, 2, Fault::syntax,
          tr("the block from line {} should have {} rows of y and z", head.line, *count));
    source.marks.mark_row(sheet, row->line, LineUse::data);
    station.points.push_back(
        {block_number(source, *row, 0), block_number(source, *row, 1), sheet.origin(row->line, 0)});
  }
  at += *count;
  return station;
}

RawOffsets read_offset_blocks(const OffsetSource& source) {
  const std::vector<const SheetRow*> rows = rows_from_first_number(source.sheet);
  RawOffsets raw;
  if (!rows.empty() && rows[0] != source.sheet.rows.data())
    raw.notes.push_back(tr("Skipped the lines before line {}.", rows[0]->line));
  for (size_t at = 0; at < rows.size();) raw.stations.push_back(read_block(source, rows, at, 2));
  keep_one_side(raw, source.sheet);
  return raw;
}

}  // namespace batten
