#include "io/offsets/offset_files.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "hull/outline.hpp"
#include "io/offsets/offset_cells.hpp"
#include "io/tables/table.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

struct OffsetFileName {
  std::string kind;
  double number;
};

std::optional<OffsetFileName> parse_file_name(std::string_view stem) {
  const std::string name = lower_case(stem);
  for (const std::string kind : {"sec", "bul", "la"}) {
    const std::optional<double> number =
        name.starts_with(kind) ? parse_decimal(replace_all(name.substr(kind.size()), ",", "."))
                               : std::nullopt;
    if (number && std::abs(*number) < 1e6) return OffsetFileName{kind, *number};
  }
  return std::nullopt;
}

std::vector<Point> read_pairs_file(const NamedText& file, const TableChoices& choices,
                                   RawOffsets& raw) {
  const Table table = read_table(split_cells(file.text), choices);
  if (table.columns.size() != 2)
    throw Error(Fault::syntax,
                tr_count(table.columns.size(), "it has {} column of numbers, and needs 2",
                         "it has {} columns of numbers, and needs 2", table.columns.size()));
  if (raw.units.empty()) raw.units = units_named_in(table.columns[0].header);
  for (const std::string& note : table.notes) {
    if (raw.notes.size() < 3) raw.notes.push_back(file.name + ": " + note);
  }
  std::vector<Point> points;
  for (size_t row = 0; row < table.lines.size(); ++row) {
    const double y = table.columns[0].values[row];
    if (y < 0)
      throw Error(
          Fault::outside_domain,
          tr("line {}: the half-breadth is {}; it must not be negative", table.lines[row], y));
    points.emplace_back(y, table.columns[1].values[row], 0);
  }
  if (points.front().y() > points.back().y()) std::reverse(points.begin(), points.end());
  return points;
}

/// Of the offsets' own heights, the one at which the hull is as wide and as full as the waterline.
/// The file's number wins a tie.
double matching_height(const Waterline& waterline, const HullForm& form) {
  const auto widths_at = [](const std::vector<double>& ys) {
    const double widest = *std::max_element(ys.begin(), ys.end());
    return Eigen::Vector2d(widest, std::accumulate(ys.begin(), ys.end(), 0.0) / count_of(ys));
  };
  std::vector<Point> swapped = waterline.measured.data;
  for (Point& point : swapped) std::swap(point.x(), point.y());
  const Outline own = Outline::of_polylines({swapped});
  std::vector<Outline> sections;
  std::vector<double> own_widths;
  std::set<double> heights;
  for (const Station& station : form.stations) {
    sections.push_back(Outline::of_polylines({station.section.data}));
    own_widths.push_back(own.below(mix(swapped.front().y(), swapped.back().y(),
                                       (station.x - form.stations.front().x) /
                                           (form.stations.back().x - form.stations.front().x)))
                             .reach);
    for (const Point& point : station.section.data) {
      if (heights.size() < 500) heights.insert(point.y());
    }
  }
  const auto miss = [&](double z) {
    std::vector<double> ys(sections.size());
    for (size_t i = 0; i < ys.size(); ++i) ys[i] = sections[i].below(z).reach;
    return (widths_at(ys) - widths_at(own_widths)).norm();
  };
  double best = waterline.z;
  double least = miss(best) - 0.03 * widths_at(own_widths).x();
  for (const double z : heights) {
    if (miss(z) < least) least = miss(best = z);
  }
  return best;
}

}  // namespace

bool is_offset_file_name(std::string_view stem) { return parse_file_name(stem).has_value(); }

RawOffsets read_offset_files(std::span<const NamedText> files, const TableChoices& choices) {
  RawOffsets raw{.x = {.is_numbered = true}, .is_set_of_files = true};
  std::map<double, Station> stations;
  std::map<double, Waterline> waterlines;
  for (const NamedText& file : files) {
    const auto [kind, number] = parse_file_name(file.name).value_or(OffsetFileName{"sec", 0});
    try {
      std::vector<Point> points = read_pairs_file(file, choices, raw);
      if (kind == "la") {
        FitDefinition line = fair_offsets(std::move(points));
        for (Point& point : line.data) std::swap(point.x(), point.y());
        waterlines[number] = {number, std::move(line)};
        continue;
      }
      Station& station =
          stations.try_emplace(number, Station{.x = number, .section = fair_offsets({})})
              .first->second;
      FitDefinition& part = kind == "bul" ? station.bulb : station.section;
      if (!part.data.empty()) throw Error(Fault::conflict, tr("another file has the same station"));
      part = fair_offsets(std::move(points));
    } catch (const AmbiguousTable&) {
      throw;
    } catch (const Error& error) {
      throw error.within(file.name);
    }
  }
  HullForm form;
  const auto as_raw = [](const FitDefinition& part) {
    std::vector<RawOffset> points;
    points.reserve(part.data.size());
    for (const Point& point : part.data) points.push_back({point.x(), point.y()});
    return points;
  };
  for (const auto& [number, station] : stations) {
    form.stations.push_back(station);
    raw.stations.push_back({{number}, as_raw(station.section), as_raw(station.bulb)});
  }
  for (auto& [number, waterline] : waterlines) {
    if (!choices.offsets.waterline_spacing && stations.size() > 1) {
      waterline.z = matching_height(waterline, form);
      raw.notes.push_back(
          tr("Put waterline {} at z = {}, where the sections match it best; a waterline spacing "
             "overrides that.",
             number, waterline.z));
    }
    raw.measured.push_back(std::move(waterline));
  }
  std::sort(raw.measured.begin(), raw.measured.end(),
            [](const Waterline& a, const Waterline& b) { return a.z < b.z; });
  return raw;
}

}  // namespace batten
