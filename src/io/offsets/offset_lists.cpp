#include "io/offsets/offset_lists.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <utility>

#include "io/grid/sheet_part.hpp"
#include "io/offsets/matrix/matrix_signs.hpp"
#include "io/offsets/offset_cells.hpp"
#include "io/offsets/offset_label.hpp"
#include "io/offsets/section_sides.hpp"
#include "io/tables/point_table.hpp"
#include "io/tables/table_rows.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// How surely a header names x, y and z.
std::array<int, 3> axis_scores(std::string_view header) {
  const OffsetLabel label(header);
  if (label.has_number() || label.names_edge()) return {};
  const int named = label.has({"index", "idx", "id", "no", "nr", "number", "name"}) ? 1 : 2;
  // "x_over_L" and "station_x" are surer than "station".
  for (const auto& [axis, letter] : {std::pair(0, "x"), {1, "y"}, {2, "z"}}) {
    std::array<int, 3> scores{};
    scores[axis] = 4;
    if (label.has({letter})) return scores;
  }
  if (label.names_breadths() || label.has({"offset", "offsets"})) return {0, 3, 0};
  if (label.names_waterline()) return {0, 0, label.names_z() ? 3 : named};
  return {label.names_x() ? 3 : label.names_station() ? named : 0, 0, 0};
}

/// The column that each axis is in, where a header names it.
using AxisColumns = std::array<std::optional<int>, 3>;

AxisColumns columns_named(std::span<const std::string> headers) {
  AxisColumns columns;
  std::array<int, 3> best{};
  for (int column = 0; column < count_of(headers); ++column) {
    const std::array<int, 3> scores = axis_scores(headers[column]);
    for (int axis = 0; axis < 3; ++axis) {
      if (scores[axis] <= best[axis]) continue;
      best[axis] = scores[axis];
      columns[axis] = column;
    }
  }
  return columns;
}

std::vector<std::string> headers_of(const Table& table) {
  std::vector<std::string> headers;
  headers.reserve(table.columns.size());
  for (const TableColumn& column : table.columns) headers.push_back(column.header);
  return headers;
}

/// The row that names y and z, if there is one above the numbers.
const SheetRow* list_header(const Sheet& sheet) {
  const auto head = std::span(sheet.rows).first(std::min<size_t>(sheet.rows.size(), 20));
  for (const SheetRow& row : head) {
    if (row.cells.size() > 40 || std::any_of(row.cells.begin(), row.cells.end(), is_number))
      continue;
    const AxisColumns columns = columns_named(row.cells);
    const auto gaps = std::count(row.cells.begin(), row.cells.end(), "");
    const auto is_numbered = [](const std::string& cell) { return OffsetLabel(cell).has_number(); };
    const bool heads_matrix = std::count_if(row.cells.begin(), row.cells.end(), is_numbered) > 1;
    const bool fits_rows = gaps <= 2 && row.cells.size() + 1 >= head.back().cells.size() &&
                           row.cells.size() <= 2 * head.back().cells.size();
    if (columns[1] && columns[2] && fits_rows && !heads_matrix) return &row;
  }
  return nullptr;
}

bool names_x_and_y(const Sheet& sheet) {
  const AxisColumns columns =
      sheet.rows.empty() ? AxisColumns{} : columns_named(sheet.rows[0].cells);
  return columns[0] && columns[1];
}

AxisColumns columns_chosen(const std::string& letters, const Table& table) {
  AxisColumns columns;
  bool fits = letters.size() == table.columns.size();
  for (int column = 0; fits && column < count_of(letters); ++column) {
    const int axis = letters[column] - 'x';
    if (axis >= 0 && axis < 3) fits = !std::exchange(columns[axis], column);
  }
  if (fits && columns[0] && columns[1] && !columns[2])
    return {std::nullopt, columns[0], columns[1]};
  if (fits && columns[1] && columns[2]) return columns;
  throw Error(
      Fault::syntax,
      tr("a list of offsets needs one column each of x, y and z, or for one section of y and z"));
}

AxisColumns axis_columns(const Table& table, const TableChoices& choices, RawOffsets& raw) {
  if (table.columns.size() < 2)
    throw Error(Fault::point_count, tr("there is one column of numbers; offsets need y and z"));
  if (!choices.columns.empty()) return columns_chosen(choices.columns, table);
  const AxisColumns named = columns_named(headers_of(table));
  if (named[1] && named[2]) return named;
  if (named[0] && named[1] && names_its_axes(table)) {
    raw.notes.emplace_back(tr("Took its x as the half-breadth, and its y as the height."));
    return {std::nullopt, named[0], named[1]};
  }
  if (table.columns.size() == 2) {
    const bool is_height_first = named[2] == 0 || named[1] == 1;
    raw.notes.emplace_back(is_height_first ? tr("Read the columns as height and half-breadth.")
                                           : tr("Read the columns as half-breadth and height."));
    return {std::nullopt, is_height_first ? 1 : 0, is_height_first ? 0 : 1};
  }
  if (table.columns.size() != 3)
    throw Error(Fault::syntax,
                tr("there are {} columns of numbers, and no headers that mark x, y and z",
                   table.columns.size()));
  raw.notes.emplace_back(tr("Read the columns as x, half-breadth and height."));
  return {0, 1, 2};
}

/// The rows of each x, in their order. Values that differ only by rounding are one. It stops at one
/// station too many.
std::map<double, std::vector<size_t>> rows_by_station(const std::vector<double>& xs) {
  const auto [least, most] = std::minmax_element(xs.begin(), xs.end());
  const double noise = 1e-7 * (*most - *least);
  std::map<double, std::vector<size_t>> stations;
  for (size_t row = 0; row < xs.size() && count_of(stations) <= max_stations; ++row) {
    const auto near = stations.lower_bound(xs[row] - noise);
    const bool is_known = near != stations.end() && near->first <= xs[row] + noise;
    (is_known ? near->second : stations[std::abs(xs[row]) <= noise ? 0 : xs[row]]).push_back(row);
  }
  return stations;
}

/// Whether the stations share a few heights, each of which none has twice.
bool lies_on_waterlines(const RawOffsets& raw) {
  std::set<double> all;
  size_t longest = 0;
  for (const RawStation& station : raw.stations) {
    std::set<double> own;
    for (const RawOffset& point : station.points) own.insert(point.z);
    if (own.size() < station.points.size()) return false;
    longest = std::max(longest, own.size());
    all.merge(own);
  }
  return raw.stations.size() > 1 && all.size() == longest;
}

void find_scales(const Table& table, const AxisColumns& columns, RawOffsets& raw) {
  const auto header = [&](int axis) { return table.columns[columns[axis].value_or(0)].header; };
  const auto counts = [&](int axis) {
    const std::vector<double>& values = table.columns[columns[axis].value_or(0)].values;
    const int score = axis_scores(header(axis))[axis];
    return columns[axis] && score > 0 && score < 3 && are_only_numbers(values);
  };
  raw.units = units_named_in(header(1));
  if (raw.units.empty()) raw.units = units_named_in(header(2));
  if (columns[0])
    raw.x = {OffsetLabel(header(0)).names_fraction() || counts(0), units_named_in(header(0))};
  if (raw.units.empty()) raw.units = raw.x.units;
  raw.z = {OffsetLabel(header(2)).names_fraction() || (counts(2) && raw.x.is_numbered),
           units_named_in(header(2))};
  raw.has_fractions = OffsetLabel(header(1)).names_fraction();
  raw.has_whole_breadths = names_whole_breadths(header(1));
  raw.runs_aft = columns[0] && OffsetLabel(header(0)).measures_aft();
  raw.x.is_placed = !raw.x.units.empty() && !raw.x.is_numbered;
  raw.z.is_placed = !raw.z.units.empty() && !raw.z.is_numbered;
  if (counts(2) && !raw.z.is_numbered && raw.z.units.empty())
    raw.notes.push_back(
        tr("Took the column {} as heights, not as the waterlines’ numbers.", in_quotes(header(2))));
}

const SheetRow* row_at_line(const Sheet& sheet, int line) {
  const auto found = std::partition_point(sheet.rows.begin(), sheet.rows.end(),
                                          [line](const SheetRow& row) { return row.line < line; });
  return found != sheet.rows.end() && found->line == line ? &*found : nullptr;
}

/// The sheet's column that names the stations, where another places them.
std::optional<int> column_of_names(const OffsetSource& source, const Table& table,
                                   const AxisColumns& columns) {
  const SheetRow* header = row_at_line(source.sheet, table.header_line);
  for (int column = 0; header && columns[0] && column < count_of(header->cells); ++column) {
    const OffsetLabel label(header->cells[column]);
    const bool is_axis = std::any_of(columns.begin(), columns.end(), [&](std::optional<int> axis) {
      return axis && table.columns[*axis].source == column;
    });
    if (!is_axis && label.names_station() && !label.names_x()) return column;
  }
  return std::nullopt;
}

/// What those of these rows that have a cell in the column all say. Empty if they differ.
std::string shared_text(const Sheet& sheet, const Table& table, const std::vector<size_t>& rows,
                        int column) {
  std::string_view shared;
  for (const size_t index : rows) {
    const SheetRow* row = row_at_line(sheet, table.lines[index]);
    const std::string_view text = row ? text_at(*row, column) : "";
    if (shared.empty()) shared = text;
    if (!text.empty() && text != shared) return "";
  }
  return std::string(shared);
}

}  // namespace

bool is_named_offset_list(const Sheet& sheet) {
  const SheetRow* header = list_header(sheet);
  return header && std::any_of(header->cells.begin(), header->cells.end(), [](const auto& cell) {
           const OffsetLabel label(cell);
           return label.has({"half", "halfbreadth", "semimanga", "waterline", "wl"}) ||
                  (label.has({"y"}) && label.names_fraction());
         });
}

bool is_shaped_as_list(const Sheet& sheet) {
  if (list_header(sheet)) return true;
  if (is_offset_matrix(sheet)) return false;
  std::array<size_t, 5> rows_by_count{};
  std::set<std::string> first_cells;
  for (const SheetRow& row :
       std::span(sheet.rows).first(std::min<size_t>(sheet.rows.size(), 500))) {
    const auto numbers = std::count_if(row.cells.begin(), row.cells.end(), is_number);
    if (row.is_comment) continue;
    ++rows_by_count[std::min<size_t>(numbers, 4)];
    if (numbers == 3)
      first_cells.insert(*std::find_if(row.cells.begin(), row.cells.end(), is_number));
  }
  const bool is_one_section = rows_by_count[2] > 4 * rows_by_count[3];
  const bool repeats_its_stations = first_cells.size() < rows_by_count[3];
  return rows_by_count[4] == 0 && (is_one_section || repeats_its_stations || names_x_and_y(sheet));
}

std::optional<Sheet> with_stations_filled(const Sheet& sheet) {
  const SheetRow* header = list_header(sheet);
  const std::optional<int> column =
      header && !sheet.parted_by_spaces ? columns_named(header->cells)[0] : std::nullopt;
  if (!column) return std::nullopt;
  std::optional<Sheet> filled;
  std::string above;
  for (size_t i = header - sheet.rows.data() + 1; i < sheet.rows.size(); ++i) {
    const SheetRow& row = sheet.rows[i];
    if (row.is_comment || count_of(row.cells) <= *column) continue;
    if (!row.cells[*column].empty()) {
      above = row.cells[*column];
    } else if (std::count_if(row.cells.begin(), row.cells.end(), is_number) >= 2) {
      (filled ? *filled : filled.emplace(sheet)).rows[i].cells[*column] = above;
    }
  }
  if (filled) filled->notes.emplace_back(tr("A row with no x takes that of the row above."));
  return filled;
}

bool is_offset_list(const Table& table) {
  const bool is_bare = table.columns.size() == 3 && table.columns[1].header.empty();
  const AxisColumns columns = is_bare ? AxisColumns{0, 1, 2} : columns_named(headers_of(table));
  if (!columns[0] || !columns[1] || !columns[2] || !(is_bare || names_its_axes(table)))
    return false;
  const auto is_weight = [](const TableColumn& column) {
    return OffsetLabel(column.header).has({"w", "weight", "weights"});
  };
  if (std::any_of(table.columns.begin(), table.columns.end(), is_weight)) return false;
  const auto stations = rows_by_station(table.columns[*columns[0]].values);
  if (stations.size() < 3 || count_of(stations) > max_stations ||
      table.lines.size() < 3 * stations.size())
    return false;
  const std::vector<double>& ys = table.columns[*columns[1]].values;
  const auto [port, starboard] = std::minmax_element(ys.begin(), ys.end());
  if (!is_bare && *port >= -0.5 * *starboard) return true;
  // Without such signs it could be any grid, so it must be slender, and narrow at an end.
  const auto reach = [&](const std::vector<size_t>& rows) {
    double widest = 0;
    for (const size_t row : rows) widest = std::max(widest, ys[row]);
    return widest;
  };
  const double narrowest =
      std::min(reach(stations.begin()->second), reach(stations.rbegin()->second));
  return stations.size() >= 5 &&
         stations.rbegin()->first - stations.begin()->first > 4 * *starboard &&
         *port < 0.1 * *starboard && narrowest < 0.9 * *starboard;
}

RawOffsets read_offset_list(const OffsetSource& source, const Table& table) {
  RawOffsets raw{.notes = table.notes};
  std::erase_if(raw.notes, is_note_of_gap);
  const AxisColumns columns = axis_columns(table, source.choices, raw);
  const std::optional<int> names = column_of_names(source, table, columns);
  std::vector<std::string> unused;
  for (int column = 0; column < count_of(table.columns); ++column) {
    const auto axis = std::find(columns.begin(), columns.end(), column) - columns.begin();
    source.marks.mark_column(source.sheet, table.columns[column].source,
                             std::array{LineUse::x, LineUse::y, LineUse::z, LineUse::skip}[axis]);
    if (axis == 3 && table.columns[column].source != names && unused.size() < 8)
      unused.push_back(in_quotes(table.columns[column].header));
  }
  if (!unused.empty() && source.choices.columns.empty())
    raw.notes.push_back(tr("Left out the columns {}.", fmt::join(unused, ", ")));
  const TableColumn& ys = table.columns[columns[1].value_or(0)];
  const TableColumn& zs = table.columns[columns[2].value_or(0)];
  for (const auto& [x, rows] :
       rows_by_station(columns[0] ? table.columns[*columns[0]].values
                                  : std::vector<double>(table.lines.size()))) {
    RawStation& station = raw.stations.emplace_back(RawStation{{x}});
    if (names) station.name = shared_text(source.sheet, table, rows, *names);
    for (const size_t row : rows)
      station.points.push_back(
          {ys.values[row], zs.values[row], source.sheet.origin(table.lines[row], ys.source)});
  }
  keep_one_side(raw, source.sheet);
  raw.is_sorted_by_height = lies_on_waterlines(raw);
  find_scales(table, columns, raw);
  return raw;
}

}  // namespace batten
