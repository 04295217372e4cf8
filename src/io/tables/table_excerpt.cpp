#include "io/tables/table_excerpt.hpp"

#include <algorithm>

#include "io/grid/sheet_part.hpp"

namespace batten {
namespace {

std::vector<int> lines_of_interest(const SheetMarks& marks, const SheetChoices& choices) {
  constexpr size_t most_lines = 100;
  std::vector<int> lines{choices.range.first.line, choices.range.last.line};
  for (const CellAt cell : marks.faults) lines.push_back(cell.line);
  for (const auto& entry : choices.mended) lines.push_back(entry.first.line);
  for (const auto& entry : choices.rows) lines.push_back(entry.first);
  lines.resize(std::min(lines.size(), most_lines));
  return lines;
}

}  // namespace

Sheet excerpt_of(const Sheet& whole, const SheetMarks& marks, const SheetChoices& choices) {
  constexpr int cells_at_each_end = 10'000;
  constexpr int most_rows_at_each_end = 1000;
  const int width = width_of(whole);
  const int count = count_of(whole.rows);
  const int at_each_end =
      std::clamp(cells_at_each_end / std::max(width, 1), 10, most_rows_at_each_end);
  std::set<int> kept;
  const auto keep_near = [&](int row, int reach) {
    for (int near = std::max(row - reach, 0); near < std::min(row + reach, count); ++near)
      kept.insert(near);
  };
  const auto index_of = [&](auto row) { return static_cast<int>(row - whole.rows.begin()); };
  keep_near(0, at_each_end);
  keep_near(count, at_each_end);
  keep_near(
      index_of(std::find_if(whole.rows.begin(), whole.rows.end(),
                            [&](const SheetRow& row) { return count_of(row.cells) == width; })),
      1);
  for (const int line : lines_of_interest(marks, choices)) {
    keep_near(index_of(std::partition_point(whole.rows.begin(), whole.rows.end(),
                                            [&](const SheetRow& row) { return row.line < line; })),
              at_each_end / 50 + 1);
  }
  Sheet sheet{.parted_by_spaces = whole.parted_by_spaces,
              .is_workbook = whole.is_workbook,
              .counts_rows = whole.counts_rows};
  for (const int row : kept) sheet.rows.push_back(whole.rows[row]);
  return sheet;
}

}  // namespace batten
