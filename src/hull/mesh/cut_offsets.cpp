#include "hull/mesh/cut_offsets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "hull/lines.hpp"

namespace batten {
namespace {

constexpr int station_spaces = 20;

/// To six or seven digits of the hull's length, so that a table shows no noise.
double tidy_length(double value, const Bounds& hull) {
  const double parts = std::pow(10.0, 6 - std::floor(std::log10(hull.diagonal())));
  return std::round(value * parts) / parts + 0.0;
}

double section_size(const Bounds& hull) {
  return std::max(hull.high.y(), hull.high.z() - hull.low.z());
}

/// A point of a section, and whether it must be an offset.
struct SectionMark {
  Point at;
  bool stays;
};

std::vector<SectionMark> marks_on(const std::vector<Point>& line,
                                  const std::vector<Waterline>& waterlines, double least_gap) {
  std::vector<SectionMark> marks{{line[0], true}};
  for (size_t k = 1; k < line.size(); ++k) {
    const Point& from = line[k - 1];
    const Point& to = line[k];
    const bool is_corner =
        k + 1 == line.size() || (to - from).normalized().dot((line[k + 1] - to).normalized()) < 0.9;
    const auto first = static_cast<int>(marks.size());
    const bool starts_at_corner = marks.back().stays;
    for (const Waterline& waterline : waterlines) {
      if ((from.y() < waterline.z) == (to.y() < waterline.z)) continue;
      const Point at(mix(from.x(), to.x(), (waterline.z - from.y()) / (to.y() - from.y())),
                     waterline.z, 0);
      const bool is_crowded = (starts_at_corner && (at - from).norm() < least_gap) ||
                              (is_corner && (at - to).norm() < least_gap);
      if (!is_crowded) marks.push_back({at, true});
    }
    if (to.y() < from.y()) std::reverse(marks.begin() + first, marks.end());
    marks.push_back({to, is_corner});
  }
  return marks;
}

/// Points of the line: at its ends, its corners and the waterlines, and where it needs more.
std::vector<Point> offsets_on(const std::vector<Point>& line,
                              const std::vector<Waterline>& waterlines, const Bounds& hull) {
  if (line.empty()) return {};
  const double size = section_size(hull);
  std::vector<Point> offsets;
  std::vector<Point> stretch;
  for (const SectionMark& mark : marks_on(line, waterlines, 2e-3 * size)) {
    stretch.push_back(mark.at);
    if (!mark.stays) continue;
    for (const Point& point : simplified(stretch, 1.5e-3 * size)) {
      const Point tidy(tidy_length(point.x(), hull), tidy_length(point.y(), hull), 0);
      if (offsets.empty() || offsets.back() != tidy) offsets.push_back(tidy);
    }
    stretch = {mark.at};
  }
  return offsets;
}

}  // namespace

std::vector<Station> even_stations(const Bounds& hull, int halvings) {
  std::vector<Station> stations;
  for (double number = 0; number <= station_spaces;) {
    const double x = mix(hull.low.x(), hull.high.x(), number / station_spaces);
    stations.push_back({.x = tidy_length(x, hull),
                        .section = fair_offsets({}),
                        .name = fmt::format("{}", number)});
    // Each halving takes in two more spaces of the size before, so Simpson's rule has even runs.
    double step = 1;
    for (int k = 0; k < halvings; ++k) {
      const double reach = 2.0 * (halvings - k);
      if (number < reach || number >= station_spaces - reach) step /= 2;
    }
    number += step;
  }
  return stations;
}

std::vector<Waterline> even_waterlines(const Bounds& hull) {
  const double step = drawing_step((hull.high.z() - hull.low.z()) / 12);
  std::vector<Waterline> waterlines;
  const double first = std::floor(hull.low.z() / step + 0.1) + 1;
  for (int k = 0; k < 12 && (first + k + 0.1) * step < hull.high.z(); ++k)
    waterlines.push_back({tidy_length((first + k) * step, hull)});
  return waterlines;
}

double place_of_cut(const Plating& plating, double x) {
  const Bounds& hull = plating.bounds();
  const auto inside = [&](double share) {
    const double inset = share * (hull.high.x() - hull.low.x());
    return std::clamp(x, hull.low.x() + inset, hull.high.x() - inset);
  };
  if (inside(2e-4) == x) return x;
  // A transom is seldom quite square, and its very end would give only a scrap of it.
  const Polylines lines = plating.section_at(inside(2e-4));
  const bool is_blunt =
      std::any_of(lines.begin(), lines.end(), [&](const std::vector<Point>& line) {
        return bounds_of(line).high.x() > 0.2 * hull.high.y();
      });
  return inside(is_blunt ? 2e-4 : 1e-8);
}

Polylines skin_at_station(const Plating& plating, double x) {
  Polylines lines = plating.cut({Point::UnitX(), place_of_cut(plating, x)});
  std::stable_sort(
      lines.begin(), lines.end(),
      [](const std::vector<Point>& a, const std::vector<Point>& b) { return a[0].z() > b[0].z(); });
  return lines;
}

SectionLines section_lines(const Plating& plating, double x) {
  const Bounds& hull = plating.bounds();
  Polylines lines = skin_at_station(plating, x);
  std::reverse(lines.begin(), lines.end());
  for (std::vector<Point>& line : lines) {
    for (Point& point : line)
      point = {tidy_length(point.y(), hull), tidy_length(point.z(), hull), 0};
    line = simplified(line, 2e-5 * section_size(hull));
    line.erase(std::unique(line.begin(), line.end()), line.end());
  }
  if (lines.empty()) return {{Point(0, hull.centre().z(), 0)}, {}};
  // A short piece above the open top of another is the side of a deckhouse.
  const auto reach = [](const std::vector<Point>& line) { return bounds_of(line).diagonal(); };
  while (lines.size() > 1 && lines.back().front().x() > 0 &&
         reach(lines.back()) < reach(lines[lines.size() - 2]) &&
         lines[lines.size() - 2].back().x() > 0)
    lines.pop_back();
  SectionLines section{std::move(lines.back()), {}};
  lines.pop_back();
  for (const std::vector<Point>& line : lines) {
    if (!section.bulb.empty())
      section.bulb.insert(section.bulb.end(),
                          {Point(0, section.bulb.back().y(), 0), Point(0, line[0].y(), 0)});
    section.bulb.insert(section.bulb.end(), line.begin(), line.end());
  }
  section.bulb.erase(std::unique(section.bulb.begin(), section.bulb.end()), section.bulb.end());
  if (section.bulb.size() < 3) section.bulb.clear();
  return section;
}

void cut_offsets(const Plating& plating, HullForm& form) {
  for (Station& station : form.stations) {
    const SectionLines lines = section_lines(plating, station.x);
    station.section.data = offsets_on(lines.main, form.waterlines, plating.bounds());
    station.bulb.data = offsets_on(lines.bulb, form.waterlines, plating.bounds());
  }
}

HullForm form_of_offsets(const Plating& plating, std::vector<Waterline> waterlines) {
  HullForm form{.stations = even_stations(plating.bounds(), 2),
                .waterlines = std::move(waterlines)};
  cut_offsets(plating, form);
  return form;
}

}  // namespace batten
