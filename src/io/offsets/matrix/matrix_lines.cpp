#include "io/offsets/matrix/matrix_lines.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <set>

#include "io/grid/sheet_part.hpp"
#include "io/offsets/matrix/matrix_signs.hpp"
#include "io/offsets/offset_cells.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

/// A matrix as seen from one of its sides, so that rows and columns are read by the same code.
class MatrixView {
 public:
  MatrixView(const Sheet& sheet, const MatrixLayout& layout, bool are_rows)
      : own(are_rows ? layout.rows : layout.columns),
        other(are_rows ? layout.columns : layout.rows),
        sheet_(sheet),
        are_rows_(are_rows) {}

  std::string_view text(int line, int crossing) const {
    return are_rows_ ? text_at(sheet_.rows[line], crossing) : text_at(sheet_.rows[crossing], line);
  }
  CellAt cell(int line, int crossing) const {
    return are_rows_ ? sheet_.origin(sheet_.rows[line].line, crossing)
                     : sheet_.origin(sheet_.rows[crossing].line, line);
  }
  /// The text of the cells in which `line` meets the other side's headings.
  std::string headings_of(int line) const {
    std::string joined;
    for (const int heading : other.headings) joined.append(text(line, heading)).append(" ");
    return joined;
  }
  /// What the corner's cells call one of the other side's headings.
  std::string title_of(int heading) const {
    std::string joined;
    for (const int line : own.headings) joined.append(text(line, heading)).append(" ");
    return joined;
  }

  const MatrixSide& own;
  const MatrixSide& other;

 private:
  const Sheet& sheet_;
  bool are_rows_;
};

std::optional<LineUse> use_said(const OffsetSource& source, bool is_row, int index) {
  return is_row ? source.choices.cells.row_use(source.sheet, source.sheet.rows[index].line)
                : source.choices.cells.column_use(source.sheet, index);
}

/// How many more of the lines are named as stations than as waterlines or edges.
int station_votes(const MatrixView& view) {
  int votes = 0;
  for (const int line : view.own.body) {
    for (const int heading : view.other.headings) {
      const OffsetLabel label(view.text(line, heading));
      if (label.names_station() || label.names_bow() || label.names_stern()) ++votes;
      if (label.names_waterline() || label.names_edge()) --votes;
    }
  }
  return votes;
}

/// A word in the corner names the column under it, or its row if that is not the last of headings.
int corner_votes_for_across(const Sheet& sheet, const MatrixLayout& layout) {
  int votes = 0;
  for (const int row : layout.rows.headings) {
    for (const int column : layout.columns.headings) {
      const std::string_view text = text_at(sheet.rows[row], column);
      // Of "z \ x", the first word is that of the rows.
      const OffsetLabel word(text.substr(0, text.find_first_of("\\/")));
      const int weight = word.has({"x", "z"}) ? 2 : 1;
      const int is_station = (word.names_station() ? 1 : 0) - (word.names_waterline() ? 1 : 0);
      const bool names_row =
          row != layout.rows.headings.back() && column == layout.columns.headings.back();
      votes += (names_row ? weight : -weight) * is_station;
    }
  }
  return votes;
}

std::optional<LineUse> group_named_in(std::string_view text) {
  const OffsetLabel label(text);
  if (label.names_heights() == label.names_breadths()) return std::nullopt;
  return label.names_heights() ? LineUse::heights : LineUse::breadths;
}

/// A heading such as "Heights" holds for the lines after it, up to the next.
void find_groups(const Sheet& sheet, const MatrixLayout& layout, const MatrixView& view,
                 MatrixLines& side) {
  std::optional<LineUse> group;
  std::set<LineUse> seen;
  auto title = layout.titles.begin();
  for (MatrixLine& line : side.lines) {
    const auto take = [&](std::string_view text) {
      if (const std::optional<LineUse> named = group_named_in(text))
        group = *seen.insert(*named).first;
    };
    for (; side.are_rows && title != layout.titles.end() && *title < line.index; ++title)
      take(fmt::format("{}", fmt::join(sheet.rows[*title].cells, " ")));
    for (const int row : side.are_rows ? std::vector<int>{} : layout.titles) {
      if (row < view.other.body[0]) take(text_at(sheet.rows[row], line.index));
    }
    for (const int heading : view.other.headings) {
      if (!OffsetLabel(view.text(line.index, heading)).names_edge())
        take(view.text(line.index, heading));
    }
    line.group = group;
  }
  if (seen.size() == 2) return;
  for (MatrixLine& line : side.lines) line.group.reset();
}

/// The heading that names or numbers the lines, where another gives their positions.
std::optional<int> heading_of_names(const MatrixView& view, const MatrixLines& side) {
  for (const int heading : view.other.headings) {
    const OffsetLabel title(view.title_of(heading));
    if (side.are_placed && heading != side.heading && title.names_station() && !title.names_x())
      return heading;
  }
  return std::nullopt;
}

}  // namespace

bool are_stations_across(const OffsetSource& source, const MatrixLayout& layout, bool& is_sure) {
  const Sheet& sheet = source.sheet;
  // What the user has called an edge crosses the stations.
  for (const bool is_row : {true, false}) {
    for (const int index : (is_row ? layout.rows : layout.columns).body) {
      const std::optional<LineUse> said = use_said(source, is_row, index);
      is_sure = said == LineUse::heights || said == LineUse::breadths;
      if (is_sure) return is_row;
    }
  }
  const int by_labels =
      station_votes({sheet, layout, false}) - station_votes({sheet, layout, true});
  const int votes = by_labels + corner_votes_for_across(sheet, layout);
  const double by_shape = steadiness(sheet, layout, false) - steadiness(sheet, layout, true);
  const bool shape_tells = std::abs(by_shape) > 0.4;
  // A lone "Station" in the corner may as well name its row as its column.
  const bool is_weak = by_labels == 0 && std::abs(votes) <= 1;
  is_sure = votes != 0 && !(is_weak && shape_tells && (by_shape > 0) != (votes > 0));
  if (is_sure) return votes > 0;
  return shape_tells ? by_shape > 0 : layout.columns.body.size() > layout.rows.body.size();
}

MatrixLines matrix_lines(const OffsetSource& source, const MatrixLayout& layout, bool are_rows,
                         bool are_stations) {
  const MatrixView view(source.sheet, layout, are_rows);
  const std::optional<DecimalMark> mark = source.choices.decimal_mark;
  MatrixLines side{.are_rows = are_rows};
  // A spacing is for labels that count, where the table has those as well as lengths.
  const OffsetChoices& given = source.choices.offsets;
  const bool has_spacing =
      (are_stations ? given.station_spacing : given.waterline_spacing).value_or(1) != 1;
  int best = 0;
  for (const int heading : view.other.headings) {
    std::vector<double> numbers;
    std::string units;
    bool has_letter = false;
    for (const int line : view.own.body) {
      const OffsetLabel label(view.text(line, heading), mark);
      if (!label.has_number()) continue;
      numbers.push_back(label.numbers()[0]);
      if (units.empty()) units = label.units();
      has_letter = has_letter || label.has({are_stations ? "x" : "z"});
    }
    const std::string title_text = view.title_of(heading);
    const OffsetLabel title(title_text);
    const bool is_titled =
        !title.names_fraction() && (are_stations ? title.names_x() : title.names_z());
    const std::optional<LineUse> said = use_said(source, !are_rows, heading);
    const bool is_placed =
        said ? said == LineUse::positions : is_titled || has_letter || !units.empty();
    const int score = 1 + (said ? 8 : 0) + (2 * numbers.size() >= view.own.body.size() ? 16 : 0) +
                      (numbers.empty()             ? 0
                       : is_placed != has_spacing  ? 12
                       : are_only_numbers(numbers) ? 1
                                                   : 2);
    if (score < best) continue;
    best = score;
    side.heading = heading;
    side.are_placed = is_placed;
    side.runs_aft = title.measures_aft();
    side.units = units.empty() && is_titled ? units_named_in(title_text) : units;
  }
  const std::optional<int> names = heading_of_names(view, side);
  for (const int index : view.own.body) {
    const std::string_view text = side.heading ? view.text(index, *side.heading) : "";
    side.lines.push_back({.index = index,
                          .label = OffsetLabel(text, mark),
                          .text = shortened(text, 40),
                          .label_cell = view.cell(index, side.heading.value_or(view.other.body[0])),
                          .other_text = names ? std::string(view.text(index, *names)) : "",
                          .name = OffsetLabel(view.headings_of(index), mark),
                          .name_text = std::string(trimmed(view.headings_of(index))),
                          .said = use_said(source, are_rows, index)});
  }
  if (!are_stations) find_groups(source.sheet, layout, view, side);
  return side;
}

}  // namespace batten
