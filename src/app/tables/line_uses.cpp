#include "app/tables/line_uses.hpp"

#include <map>

#include "spline/messages.hpp"

namespace batten {
namespace {

const std::map<int, LineUse>& uses_said(const SheetChoices& cells, bool of_rows) {
  return of_rows ? cells.rows : cells.columns;
}

bool is_read_as_matrix(const WaitingTable& table) {
  return table.source.layout() == OffsetLayout::matrix;
}

/// Whether lines that run this way hold a coordinate each, in a table of points.
bool runs_along_points(const WaitingTable& table, GridLine line) {
  return line.is_row == table.choices.cells.is_transposed;
}

}  // namespace

LineUse shown_use(const WaitingTable& table, GridLine line) {
  const CellRange& range = table.choices.cells.range;
  if (!(line.is_row ? range.has_line(line.index) : range.has_column(line.index)))
    return LineUse::skip;
  const std::map<int, LineUse>& said = uses_said(table.choices.cells, line.is_row);
  if (const auto found = said.find(line.index); found != said.end()) return found->second;
  const SheetMarks& marks = table.source.marks();
  return line.is_row ? marks.row(line.index) : marks.column(line.index);
}

std::string use_tag(const WaitingTable& table, GridLine line) {
  const std::optional<RawOffsets>& offsets = table.source.offsets();
  const bool is_known = offsets && offsets->is_matrix;
  // A heading that runs across the stations labels them.
  const bool labels_stations = is_known && line.is_row == offsets->stations_across;
  switch (const LineUse use = shown_use(table, line)) {
    case LineUse::skip:
      return uses_said(table.choices.cells, line.is_row).contains(line.index) ? tr("left out") : "";
    case LineUse::labels:
      if (is_known) return labels_stations ? tr("stations") : tr("waterlines");
      return line.is_row && !is_read_as_matrix(table) ? tr("header") : tr("labels");
    case LineUse::positions:
      return !is_read_as_matrix(table) || labels_stations ? tr("station x")
             : is_known                                   ? tr("WL z")
                                                          : tr("positions");
    case LineUse::data:
      return "";
    case LineUse::weight:
      return tr("weight");
    case LineUse::breadths:
      return tr("breadths");
    case LineUse::heights:
      return tr("heights");
    case LineUse::x:
    case LineUse::y:
    case LineUse::z:
      return std::string(use_key(use));
  }
  return "";
}

Colour use_colour(const Theme& theme, LineUse use) {
  if (use == LineUse::skip) return {};
  if (use == LineUse::labels) return theme.point(1).faded(0.24);
  if (use == LineUse::positions) return theme.point(2).faded(0.22);
  if (use == LineUse::breadths || use == LineUse::heights) return theme.level(1).faded(0.16);
  return theme.accent.faded(0.11);
}

LineUse cell_use(LineUse row, LineUse column) {
  if (row == LineUse::skip || column == LineUse::skip) return LineUse::skip;
  if (is_heading(row) && is_heading(column)) return LineUse::labels;
  if (is_heading(row) || is_heading(column)) return is_heading(row) ? row : column;
  return row == LineUse::data ? column : row;
}

std::vector<LineOffer> line_offers(const WaitingTable& table, GridLine line) {
  const std::optional<TableRole> role = table.source.role();
  const bool is_hull_table = role == TableRole::hull;
  std::vector<LineOffer> offers;
  if (is_read_as_matrix(table)) {
    offers = {{LineUse::labels, tr("Labels of stations or waterlines")},
              {LineUse::positions, tr("Stations’ x, or waterlines’ z")},
              {LineUse::data, tr("A station or a waterline")},
              {LineUse::breadths, tr("Half-breadths of a deck or a chine")},
              {LineUse::heights, tr("Heights of a deck, chine or keel")}};
  } else if (!runs_along_points(table, line)) {
    offers = {{LineUse::labels, tr("Header")}, {LineUse::data, tr("Data")}};
  }
  if (runs_along_points(table, line) && is_hull_table) {
    offers.insert(offers.end(), {{LineUse::x, tr("x of a list of points")},
                                 {LineUse::y, tr("y, the half-breadth, of a list")},
                                 {LineUse::z, tr("z, the height, of a list")}});
  } else if (runs_along_points(table, line) && role <= TableRole::data) {
    offers = {
        {LineUse::x, "x"}, {LineUse::y, "y"}, {LineUse::z, "z"}, {LineUse::weight, tr("weight")}};
  }
  offers.push_back({LineUse::skip, tr("Leave out")});
  if (uses_said(table.choices.cells, line.is_row).contains(line.index))
    offers.push_back({std::nullopt, tr("Let Batten guess")});
  return offers;
}

TableChoices choices_to_change(const WaitingTable& table) {
  TableChoices choices = table.choices;
  if (table.source.role() == TableRole::hull) choices.role = TableRole::hull;
  return choices;
}

TableChoices with_line_use(const WaitingTable& table, GridLine line, std::optional<LineUse> use) {
  constexpr int most_guessed_lines = 1000;
  TableChoices choices = choices_to_change(table);
  std::map<int, LineUse>& uses = line.is_row ? choices.cells.rows : choices.cells.columns;
  // One line fewer must not change the guess of which way a matrix lies.
  if (table.before && is_read_as_matrix(table) && table.source.offsets())
    choices.offsets.stations_across =
        table.source.offsets()->stations_across != choices.cells.is_transposed;
  const LineUse before = shown_use(table, line);
  const bool is_named = use && is_coordinate(*use);
  if (runs_along_points(table, line) && (is_named || !choices.columns.empty())) {
    // The other coordinates stay as they are shown, and so are no longer guessed.
    if (is_read_as_matrix(table)) {
      choices.cells.forget_uses();
      choices.offsets.stations_across.reset();
    }
    choices.columns.clear();
    for (int index = 0; index < most_guessed_lines; ++index) {
      const LineUse other = shown_use(table, {line.is_row, index});
      if (!is_coordinate(other)) continue;
      uses.erase(index);
      if (other != use || is_coordinate(before)) uses[index] = other == use ? before : other;
    }
  } else if (!use && is_coordinate(before)) {
    std::erase_if(uses, [](const auto& entry) { return is_coordinate(entry.second); });
  }
  uses.erase(line.index);
  if (use) uses[line.index] = *use;
  return choices;
}

}  // namespace batten
