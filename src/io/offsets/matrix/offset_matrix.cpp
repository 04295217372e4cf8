#include "io/offsets/matrix/offset_matrix.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <span>

#include "batten/limits.hpp"
#include "io/grid/sheet_part.hpp"
#include "io/offsets/matrix/matrix_lines.hpp"
#include "io/offsets/offset_cells.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

constexpr size_t most_matrix_offsets = 1'000'000;

/// A line along the hull that has its own heights. With no half-breadths it is on the centre line.
struct MatrixEdge {
  const MatrixLine* heights;
  const MatrixLine* breadths;
};

std::string quoted_lines(const std::vector<std::string>& names) {
  const size_t shown = std::min<size_t>(names.size(), 8);
  return fmt::format("{}{}", fmt::join(std::span(names).first(shown), ", "),
                     shown < names.size() ? ", …" : "");
}

class MatrixReader {
 public:
  explicit MatrixReader(const OffsetSource& source)
      : source_(source), sheet_(source.sheet), layout_(find_matrix(sheet_, source.choices.cells)) {
    bool is_sure = false;
    const bool guess = are_stations_across(source, layout_, is_sure);
    const std::optional<bool> said = source.choices.offsets.stations_across;
    raw_.stations_across = said.value_or(guess) != source.choices.cells.is_transposed;
    if (!said && !is_sure)
      raw_.notes.emplace_back(raw_.stations_across ? tr("Took each column as a station.")
                                                   : tr("Took each row as a station."));
    stations_ = matrix_lines(source, layout_, !raw_.stations_across, true);
    along_ = matrix_lines(source, layout_, raw_.stations_across, false);
  }

  RawOffsets read() {
    note_titles();
    for (const MatrixLines* side : {&stations_, &along_}) mark_headings(*side);
    drop_unlabelled(stations_);
    drop_unlabelled(along_);
    sort_lines_along();
    survey_cells();
    read_levels();
    read_stations();
    if (fault_) throw CellError(*fault_);
    if (!skipped_.empty())
      raw_.notes.push_back(tr("Left out {}, as empty, or as no station, waterline or edge.",
                              quoted_lines(skipped_)));
    raw_.has_fractions = std::abs(largest_ - 1) < 0.02 && raw_.units != "ft" && edges_.empty();
    return std::move(raw_);
  }

 private:
  void mark(const MatrixLines& side, int index, LineUse use) const {
    side.are_rows ? source_.marks.mark_row(sheet_, sheet_.rows[index].line, use)
                  : source_.marks.mark_column(sheet_, index, use);
  }

  void mark_headings(const MatrixLines& side) const {
    const MatrixLines& other = &side == &stations_ ? along_ : stations_;
    for (const int heading : (other.are_rows ? layout_.rows : layout_.columns).headings)
      mark(other, heading,
           heading == side.heading && side.are_placed ? LineUse::positions : LineUse::labels);
  }

  void blame(CellAt cell, Fault fault, const std::string& problem) {
    source_.marks.faults.insert(cell);
    const Sheet file{.is_workbook = sheet_.is_workbook};
    if (!fault_) fault_ = file.fault_at(cell.line, cell.column, fault, problem);
  }

  void note_titles() {
    std::vector<int> rows = layout_.titles;
    rows.insert(rows.end(), layout_.rows.headings.begin(), layout_.rows.headings.end());
    for (const int row : rows) {
      std::vector<std::string> cells = sheet_.rows[row].cells;
      // An edge's unit is its own.
      std::erase_if(cells, [](const std::string& cell) {
        return OffsetLabel(cell).names_edge() && cell.size() < 40;
      });
      const std::string text = fmt::format("{}", fmt::join(cells, " "));
      if (raw_.units.empty()) raw_.units = units_named_in(text);
      raw_.has_whole_breadths = raw_.has_whole_breadths || names_whole_breadths(text);
    }
    if (const size_t count = layout_.titles.size() + layout_.footers.size(); count > 0) {
      const SheetRow& first =
          sheet_.rows[(layout_.titles.empty() ? layout_.footers : layout_.titles)[0]];
      const std::string text = in_quotes(trimmed(fmt::format("{}", fmt::join(first.cells, " "))));
      raw_.notes.push_back(count == 1 ? tr("Skipped line {}, {}.", first.line, text)
                                      : tr("Skipped {} lines round the table, from line {}, {}.",
                                           count, first.line, text));
    }
  }

  std::string_view text(const MatrixLine& station, const MatrixLine& line) const {
    return raw_.stations_across ? text_at(sheet_.rows[line.index], station.index)
                                : text_at(sheet_.rows[station.index], line.index);
  }

  CellAt cell(const MatrixLine& station, const MatrixLine& line) const {
    return raw_.stations_across ? sheet_.origin(sheet_.rows[line.index].line, station.index)
                                : sheet_.origin(sheet_.rows[station.index].line, line.index);
  }

  void skip(const MatrixLines& side, const MatrixLine& line) {
    if (!line.name_text.empty()) return skipped_.push_back(in_quotes(line.name_text));
    skipped_.push_back(side.are_rows ? tr("row {}", line.label_cell.line)
                                     : tr("column {}", column_letters(line.label_cell.column)));
  }

  /// A column with no label and few cells is the overflow of a row, as from a decimal comma.
  void drop_unlabelled(MatrixLines& side) {
    if (!side.heading) return;
    std::erase_if(side.lines, [&](const MatrixLine& line) {
      if (!line.text.empty() || line.said || line.name.names_edge()) return false;
      std::vector<int> filled = side.are_rows ? std::vector<int>{} : layout_.rows.body;
      std::erase_if(filled,
                    [&](int row) { return !is_number(text_at(sheet_.rows[row], line.index)); });
      if (!filled.empty() && 2 * filled.size() <= layout_.rows.body.size())
        blame(sheet_.origin(sheet_.rows[filled[0]].line, line.index), Fault::missing,
              tr("the column has no label"));
      skip(side, line);
      return true;
    });
  }

  /// "B 3 m" and "Area to 3 m" have numbers too, but other words than the first waterline's.
  bool is_numbered_waterline(const MatrixLine& line) const {
    const std::vector<std::string> series = line.label.series();
    return line.label.has_number() &&
           (levels_.empty() || series.empty() || line.label.names_waterline() ||
            !levels_[0]->label.has_number() || series == levels_[0]->label.series());
  }

  LineUse use_along(const MatrixLine& line, bool has_edges) const {
    if (line.said) return *line.said;
    const bool is_waterline = is_numbered_waterline(line) || line.label.is_lettered() ||
                              !along_.heading ||
                              source_.choices.offsets.waterlines.size() == along_.lines.size();
    if (line.name.has({"butt", "buttock", "buttocks", "diag", "diagonal", "diagonals", "纵剖"}))
      return LineUse::skip;
    // A deck may be given one height, in the line that has the waterlines'.
    const bool is_level = !has_edges && (line.name.names_base() ||
                                         (line.label.has_number() && !line.label.names_edge()));
    if (line.name.names_edge() && !is_level) {
      const bool is_height = line.name.names_heights() || line.name.has({"z"});
      return is_height ? LineUse::heights : line.group.value_or(LineUse::breadths);
    }
    if (line.group == LineUse::heights) return LineUse::skip;
    return is_waterline || line.label.names_base() ? LineUse::data : LineUse::skip;
  }

  /// Parts waterlines from edges, and gives each edge's heights their half-breadths.
  void sort_lines_along() {
    const bool has_edges =
        std::any_of(along_.lines.begin(), along_.lines.end(), [](const auto& line) {
          return line.name.names_edge() && (line.group || line.name.names_heights());
        });
    std::vector<const MatrixLine*> breadths;
    for (const MatrixLine& line : along_.lines) {
      const LineUse use = use_along(line, has_edges);
      if (use == LineUse::data) levels_.push_back(&line);
      if (use == LineUse::breadths) breadths.push_back(&line);
      if (use == LineUse::heights) edges_.push_back({&line, nullptr});
      if (use == LineUse::skip) skip(along_, line);
    }
    for (const bool by_name : {true, false}) {
      for (MatrixEdge& edge : edges_) {
        const auto match =
            std::find_if(breadths.begin(), breadths.end(), [&](const MatrixLine* line) {
              return by_name ? line->name.edge_name() == edge.heights->name.edge_name()
                             : line->said || edge.heights->said;
            });
        if (edge.breadths || match == breadths.end() ||
            (!by_name && edge.heights->name.names_centre_line()))
          continue;
        edge.breadths = *match;
        breadths.erase(match);
      }
    }
    std::erase_if(edges_, [&](const MatrixEdge& edge) {
      const OffsetLabel& name = edge.heights->name;
      const bool is_whole = edge.breadths || edge.heights->said || name.names_centre_line() ||
                            name.has({"bottom", "rabbet"});
      if (!is_whole) skip(along_, *edge.heights);
      return !is_whole;
    });
    for (const MatrixLine* line : breadths) {
      if (line->said)
        raw_.warnings.push_back(
            {tr("The half-breadths of {} are left out until a line is said to be their heights.",
                in_quotes(line->name_text)),
             "--use"});
      skip(along_, *line);
    }
    for (const MatrixLine* line : levels_) mark(along_, line->index, LineUse::data);
    for (const MatrixEdge& edge : edges_) {
      mark(along_, edge.heights->index, LineUse::heights);
      if (edge.breadths) mark(along_, edge.breadths->index, LineUse::breadths);
    }
    if (levels_.empty() && edges_.empty())
      throw Error(Fault::syntax, tr("no row or column is labelled as a waterline"));
  }

  /// Finds how the numbers are written.
  void survey_cells() {
    std::vector<std::string_view> cells;
    for (const MatrixLine& station : stations_.lines) {
      for (const MatrixLine* line : levels_) cells.push_back(text(station, *line));
    }
    const auto is_pair = [](std::string_view one) { return offset_pair(one) && !is_number(one); };
    has_pairs_ = 2 * std::count_if(cells.begin(), cells.end(), is_pair) > count_of(cells);
    if (!has_pairs_) mark_ = mark_of_offsets(cells, raw_.units, source_.choices);
  }

  /// Checks that numbered labels run one way, and returns them.
  std::vector<double> ordered(const std::vector<std::pair<double, CellAt>>& labels) {
    std::vector<double> numbers;
    for (const auto& [number, place] : labels) {
      if (!is_usable(number)) {
        blame(place, Fault::not_finite, tr("the label is not a usable number"));
      } else if (!numbers.empty() && number == numbers.back()) {
        blame(place, Fault::knot_order, tr("the label repeats the one before"));
      } else if (!numbers.empty() &&
                 (number > numbers.back()) != (labels.back().first > labels[0].first)) {
        blame(place, Fault::knot_order, tr("the labels are out of order"));
      } else {
        numbers.push_back(number);
      }
    }
    return numbers;
  }

  void read_levels() {
    if (has_pairs_) return;
    std::vector<std::pair<double, CellAt>> numbered;
    for (const MatrixLine* line : levels_) {
      RawLabel& label = raw_.levels.emplace_back(RawLabel{.text = line->text});
      if (line->label.has_number() || line->label.names_base()) {
        label.number = line->label.has_number() ? line->label.numbers()[0] : 0;
        numbered.emplace_back(*label.number, line->label_cell);
      }
    }
    // Labels that are out of order do no harm once each has been given its height.
    if (!source_.choices.offsets.waterlines.empty()) return;
    const std::vector<double> numbers = ordered(numbered);
    raw_.z = {!levels_.empty() && !along_.are_placed && are_only_numbers(numbers), along_.units,
              along_.are_placed};
  }

  /// AP is 0, and FP the whole number after the one beside it.
  std::vector<double> station_numbers(size_t at) const {
    const std::vector<MatrixLine>& lines = stations_.lines;
    const OffsetLabel& label = lines[at].label;
    if (label.has_number()) return label.numbers();
    if (label.has({"ap"})) return {0};
    if (!label.has({"fp"}) || lines.size() < 2) return {};
    const OffsetLabel& beside = lines[at == 0 ? 1 : at - 1].label;
    if (stations_.are_placed || !beside.has_number()) return {};
    return {std::floor(beside.numbers().back()) + 1};
  }

  /// Whether a line with no number is a station all the same, and not a total or a remark. One
  /// among the stations is likelier to be one whose label is mistyped.
  bool is_unnumbered_station(size_t at) const {
    const std::vector<MatrixLine>& lines = stations_.lines;
    const OffsetLabel& label = lines[at].label;
    const bool is_among_them = at > 0 && at + 1 < lines.size() &&
                               lines[at - 1].label.has_number() && lines[at + 1].label.has_number();
    return !stations_.heading || lines[at].said || label.is_lettered() ||
           (!label.names_edge() && (is_among_them || label.names_bow() || label.names_stern()));
  }

  void read_stations() {
    std::vector<std::pair<double, CellAt>> numbered;
    const bool are_all_placed = source_.choices.offsets.stations.size() == stations_.lines.size();
    std::optional<double> bow;
    std::optional<double> stern;
    for (size_t at = 0; at < stations_.lines.size(); ++at) {
      const MatrixLine& line = stations_.lines[at];
      const std::vector<double> numbers = station_numbers(at);
      const bool is_remark = numbers.empty() && !are_all_placed && !is_unnumbered_station(at);
      const std::vector<RawOffset> points = is_remark ? std::vector<RawOffset>{} : offsets_of(line);
      if (points.empty()) {
        skip(stations_, line);
        continue;
      }
      mark(stations_, line.index, LineUse::data);
      if (numbers.empty()) raw_.stations.push_back({{.text = line.text}, points});
      for (const double number : numbers) {
        if (raw_.stations.size() * points.size() > most_matrix_offsets)
          throw Error(Fault::too_large, tr("its ranges of stations come to more than {} offsets",
                                           most_matrix_offsets));
        raw_.stations.push_back(
            {{number, line.text}, points, {}, numbers.size() == 1 ? line.other_text : ""});
        numbered.emplace_back(number, line.label_cell);
        if (line.name.names_bow()) bow = number;
        if (line.name.names_stern()) stern = number;
      }
    }
    if (source_.choices.offsets.stations.size() == raw_.stations.size() &&
        numbered.size() < raw_.stations.size())
      return;
    const std::vector<double> numbers = ordered(numbered);
    raw_.x = {!stations_.are_placed && are_only_numbers(numbers), stations_.units,
              stations_.are_placed};
    raw_.runs_aft = stations_.runs_aft || (bow && stern && *bow < *stern);
  }

  std::optional<double> number_at(const MatrixLine& station, const MatrixLine& line) {
    const std::string_view written = text(station, line);
    if (written.empty() && sheet_.parted_by_spaces)
      blame(cell(station, line), Fault::missing,
            tr("the row is short; where spaces part the cells, mark no value with -"));
    if (is_no_offset(written)) return std::nullopt;
    const std::optional<double> value = offset_number(written, mark_);
    if (feet_in(written)) raw_.units = "ft";
    if (value && is_usable(*value)) return value;
    blame(cell(station, line), Fault::syntax, tr("{} is not a number", in_quotes(written)));
    return std::nullopt;
  }

  std::optional<double> own_unit(const MatrixLine* line) const {
    const std::string units = line ? units_named_in(line->name_text) : "";
    return units == raw_.units ? std::nullopt : metres_in_offset_unit(units);
  }

  std::vector<RawOffset> offsets_of(const MatrixLine& station) {
    std::vector<RawOffset> points;
    for (int level = 0; level < count_of(levels_); ++level) {
      const CellAt place = cell(station, *levels_[level]);
      const auto pair = has_pairs_ ? offset_pair(text(station, *levels_[level])) : std::nullopt;
      if (pair && is_usable(pair->first) && is_usable(pair->second)) {
        points.push_back({pair->first, pair->second, place});
      } else if (has_pairs_ && !is_no_offset(text(station, *levels_[level]))) {
        blame(place, Fault::syntax,
              tr("the cell is not a half-breadth and a height, as the others are"));
      } else if (const std::optional<double> y = number_at(station, *levels_[level])) {
        points.push_back({*y, 0, place, level});
      }
    }
    for (const MatrixEdge& edge : edges_) {
      const std::optional<double> z = number_at(station, *edge.heights);
      const std::optional<double> y = edge.breadths ? number_at(station, *edge.breadths) : 0.0;
      // With no waterlines to show a curve, the plating is straight from edge to edge.
      if (y && z)
        points.push_back({*y, *z, cell(station, edge.breadths ? *edge.breadths : *edge.heights),
                          std::nullopt, levels_.empty() || edge.heights->name.names_corner(),
                          own_unit(edge.breadths), own_unit(edge.heights)});
    }
    for (const RawOffset& point : points) {
      largest_ = std::max(largest_, point.y);
      if (point.y < 0)
        blame(point.cell, Fault::outside_domain,
              tr("the half-breadth is {}; it must not be negative", point.y));
    }
    return points;
  }

  const OffsetSource& source_;
  const Sheet& sheet_;
  MatrixLayout layout_;
  RawOffsets raw_{.is_matrix = true, .is_sorted_by_height = true};
  MatrixLines stations_;
  /// The lines that cross the stations.
  MatrixLines along_;
  std::vector<const MatrixLine*> levels_;
  std::vector<MatrixEdge> edges_;
  std::vector<std::string> skipped_;
  std::optional<CellError> fault_;
  std::optional<DecimalMark> mark_;
  bool has_pairs_ = false;
  double largest_ = 0;
};

}  // namespace

RawOffsets read_offset_matrix(const OffsetSource& source) { return MatrixReader(source).read(); }

}  // namespace batten
