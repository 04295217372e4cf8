#include "io/offsets/ghs_geometry.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "io/offsets/offset_blocks.hpp"
#include "io/offsets/section_sides.hpp"
#include "spline/messages.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

using GhsRows = std::vector<const SheetRow*>;

/// A shape, placed in the ship.
struct GhsComponent {
  std::string name;
  /// 0 where the shape is half of it, and otherwise the sign of its y.
  double side = 0;
  double effectiveness = 1;
  Point shift = Point::Zero();
  std::string shape;
};

struct GhsFile {
  std::map<std::string, std::vector<RawStation>> shapes;
  std::map<std::string, GhsComponent> components;
  /// The components of the parts that displace water.
  std::vector<GhsComponent> displacers;
};

const SheetRow& ghs_row(const GhsRows& rows, size_t at) {
  if (at < rows.size()) return *rows[at];
  throw Error(Fault::missing, tr("line {}: the file is cut short after this", rows.back()->line));
}

std::string ghs_name(const SheetRow& row) { return fmt::format("{}", fmt::join(row.cells, " ")); }

void read_ghs_shape(const OffsetSource& source, const GhsRows& rows, size_t& at, GhsFile& file) {
  // After a point may come a surface code, a radius and a line's name.
  constexpr size_t most_cells = 5;
  std::vector<RawStation>& sections = file.shapes[ghs_name(ghs_row(rows, at))];
  const double count = block_number(source, ghs_row(rows, at + 1), 0);
  at += 2;
  for (sections.clear(); count_of(sections) < count;) {
    ghs_row(rows, at);
    sections.push_back(read_block(source, rows, at, most_cells));
  }
}

GhsFile read_ghs_records(const OffsetSource& source) {
  GhsRows rows;
  for (const SheetRow& row : source.sheet.rows) rows.push_back(&row);
  GhsFile file;
  for (size_t at = 0; at < rows.size();) {
    const std::string start = ghs_name(*rows[at++]);
    const auto number = [&](size_t line, int column) {
      return block_number(source, ghs_row(rows, at + line), column);
    };
    if (start == "*") {
      read_ghs_shape(source, rows, at, file);
    } else if (start == "**") {
      const std::string name = ghs_name(ghs_row(rows, at));
      file.components[name] = {name,
                               number(1, 0),
                               number(2, 0),
                               {number(3, 0), number(3, 1), number(3, 2)},
                               ghs_name(ghs_row(rows, at + 4))};
    } else if (start == "***" && number(2, 0) == 1) {
      const double count = number(5, 0);
      for (at += 6; count > count_of(file.displacers) && at < rows.size(); ++at) {
        const auto found = file.components.find(ghs_name(*rows[at]));
        if (found == file.components.end()) break;
        file.displacers.push_back(found->second);
      }
    }
  }
  if (file.displacers.empty() && file.components.empty()) {
    for (const auto& shape : file.shapes)
      file.displacers.push_back({.name = shape.first, .shape = shape.first});
  }
  return file;
}

/// The volume of the box round it.
double ghs_bulk(const std::vector<RawStation>& sections) {
  Bounds bounds;
  for (const RawStation& section : sections) {
    for (const RawOffset& point : section.points)
      bounds.extend({section.label.number.value_or(0), point.y, point.z});
  }
  return bounds.empty() ? 0 : (bounds.high - bounds.low).prod();
}

/// In Batten's axes, as a closed loop.
RawStation placed_section(RawStation section, const GhsComponent& component) {
  std::vector<RawOffset>& points = section.points;
  for (RawOffset& point : points) {
    point.y = (component.side < 0 ? -point.y : point.y) + component.shift.y();
    point.z += component.shift.z();
  }
  if (points.size() > 2 && (points[0].y != points.back().y || points[0].z != points.back().z)) {
    // Half of a section may leave its closing along the centre line implied.
    const bool is_open_half = component.side == 0 && points[0].y == 0 && points.back().y > 0;
    if (is_open_half) points.push_back({0, points.back().z});
    points.push_back(points[0]);
  }
  section.label.number = 0.0 - (section.label.number.value_or(0) + component.shift.x());
  return section;
}

}  // namespace

bool is_ghs_geometry(const Sheet& sheet) {
  const auto head = std::span(sheet.rows).first(std::min<size_t>(sheet.rows.size(), 120));
  for (size_t i = 0; i + 3 < head.size(); ++i) {
    if (head[i].cells == std::vector<std::string>{"*"} && head[i + 2].cells.size() == 1 &&
        is_number(head[i + 2].cells[0]) && is_row_of_numbers(head[i + 3].cells))
      return true;
  }
  return false;
}

RawOffsets read_ghs_geometry(const OffsetSource& source) {
  GhsFile file = read_ghs_records(source);
  std::map<std::string, double> shape_bulks;
  for (const auto& [name, sections] : file.shapes) shape_bulks[name] = ghs_bulk(sections);
  const auto bulk = [&](const GhsComponent& one) {
    return one.effectiveness > 0 ? shape_bulks[one.shape] : 0;
  };
  std::vector<double> bulks(file.displacers.size());
  std::transform(file.displacers.begin(), file.displacers.end(), bulks.begin(), bulk);
  const auto largest = std::max_element(bulks.begin(), bulks.end());
  if (largest == bulks.end() || !(*largest > 0))
    throw Error(Fault::missing, tr("it has no part that displaces water"));
  const GhsComponent& hull = file.displacers[largest - bulks.begin()];
  if (hull.side == 0 && hull.shift.y() != 0)
    throw Error(Fault::outside_domain,
                tr("the component {} lies off the centre line, and a hull must be symmetric",
                   in_quotes(hull.name)));
  RawOffsets raw{.units = "ft",
                 .notes = {tr("Read the GHS component {}, whose x ran aft and now runs forward.",
                              in_quotes(hull.name))}};
  for (const RawStation& section : file.shapes[hull.shape])
    raw.stations.push_back(placed_section(section, hull));
  keep_one_side(raw, source.sheet);
  std::vector<std::string> others;
  for (const GhsComponent& other : file.displacers) {
    if (&other != &hull && others.size() < 8) others.push_back(in_quotes(other.name));
  }
  if (!others.empty())
    raw.warnings.push_back({tr("The components {} are left out, and with them their volumes.",
                               fmt::join(others, ", "))});
  if (hull.effectiveness != 1)
    raw.warnings.push_back({tr("Its effectiveness, {}, is not applied.", hull.effectiveness)});
  const auto is_off_centre = [](const RawStation& section) {
    return section.points.size() > 2 && section.points[0].y > 0;
  };
  if (hull.side != 0 && std::all_of(raw.stations.begin(), raw.stations.end(), is_off_centre))
    raw.warnings.push_back(
        {tr("It lies on one side alone, and has been given a twin on the other.")});
  return raw;
}

}  // namespace batten
