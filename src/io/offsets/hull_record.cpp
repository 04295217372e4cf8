#include "io/offsets/hull_record.hpp"

#include <algorithm>
#include <cmath>

#include "scene/file/link.hpp"
#include "scene/file/scene_file.hpp"
#include "scene/kinds/hull_solution.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr std::string_view record_start = "hull:";

bool is_told_by_offsets(const HullForm& form) {
  const auto is_plain = [](const Station& station) {
    const std::vector<Point>& points = station.section.data;
    // A reader would close a section that starts off the centre line with a flat of bottom.
    return station.bulb.data.empty() && station.section == fair_offsets(points) &&
           points[0].x() == 0;
  };
  const auto is_drawn_only = [](const Waterline& line) { return line.measured.data.empty(); };
  return form.stem.empty() && form.stern.empty() &&
         std::all_of(form.stations.begin(), form.stations.end(), is_plain) &&
         std::all_of(form.waterlines.begin(), form.waterlines.end(), is_drawn_only);
}

bool has_same_offsets(const HullForm& form, const RawOffsets& raw) {
  return std::equal(
      form.stations.begin(), form.stations.end(), raw.stations.begin(), raw.stations.end(),
      [](const Station& station, const RawStation& read) {
        std::vector<Point> own = station.bulb.data;
        own.insert(own.end(), station.section.data.begin(), station.section.data.end());
        const auto is_same = [](const Point& point, const RawOffset& offset) {
          return (point - Point(offset.y, offset.z, 0)).norm() <= 1e-6 * (1 + point.norm());
        };
        return std::abs(station.x - read.label.number.value_or(0)) <=
                   1e-6 * (1 + std::abs(station.x)) &&
               std::equal(own.begin(), own.end(), read.points.begin(), read.points.end(), is_same);
      });
}

}  // namespace

std::vector<std::string> hull_record(const Item& hull) {
  constexpr size_t line_length = 1000;
  if (hull.as<HullDefinition>()->form.model) {
    HullDefinition cut{hull_solution(hull).shape->form(), hull.as<HullDefinition>()->loading};
    cut.form.model.reset();
    try {
      return hull_record({hull.name(), std::move(cut)});
    } catch (const Error&) {
      return {};  // The rows still say where the model is.
    }
  }
  if (is_told_by_offsets(hull.as<HullDefinition>()->form)) return {};
  const std::string packed = packed_for_link(write_scene({{.units = "m", .items = {hull}}, {}}));
  std::vector<std::string> lines;
  for (size_t at = 0; at < packed.size(); at += line_length)
    lines.push_back(std::string(record_start) + packed.substr(at, line_length));
  return lines;
}

bool is_hull_record(const SheetRow& row) {
  return !row.cells.empty() && row.cells[0].starts_with(record_start);
}

std::optional<Item> recorded_hull(const Sheet& sheet, RawOffsets& raw) {
  std::string packed;
  for (const SheetRow& row : sheet.rows) {
    if (is_hull_record(row)) packed += row.cells[0].substr(record_start.size());
  }
  if (packed.empty()) return std::nullopt;
  const char* warning =
      tr("Its bulbs, corners, profiles and measured waterlines are not restored, since the offsets "
         "have been changed.");
  try {
    const std::vector<Item> items = read_scene_link(packed).scene.items;
    const auto* hull = items.empty() ? nullptr : items[0].as<HullDefinition>();
    if (hull && has_same_offsets(hull->form, raw)) return items[0];
  } catch (const Error&) {
    warning =
        tr("Its bulbs, corners, profiles and measured waterlines are not restored, since their "
           "record is damaged.");
  }
  raw.warnings.push_back({warning});
  return std::nullopt;
}

}  // namespace batten
