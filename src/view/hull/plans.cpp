#include "view/hull/plans.hpp"

#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

using PlanInk = Plan::Ink;
constexpr int most_drawn_stations = 45;

/// A large hull has only some of its stations drawn, at about even distances.
std::vector<int> drawn_stations(const HullShape& shape) {
  const int count = count_of(shape.sections());
  const double least =
      count > most_drawn_stations
          ? (shape.sections().back().x - shape.sections().front().x) / (most_drawn_stations - 5)
          : 0;
  std::vector<int> stations;
  for (int i = 0; i < count; ++i) {
    if (i == 0 || i + 1 == count ||
        shape.sections()[i].x >= shape.sections()[stations.back()].x + least)
      stations.push_back(i);
  }
  return stations;
}

std::vector<Point> mapped(const std::vector<Point>& line,
                          const std::function<Point(const Point&)>& map) {
  std::vector<Point> result(line.size());
  std::transform(line.begin(), line.end(), result.begin(), map);
  return result;
}

/// Places along a line, at these shares of its length.
std::vector<Point> places_along(const std::vector<Point>& line,
                                std::initializer_list<double> shares) {
  std::vector<double> lengths{0};
  for (size_t i = 1; i < line.size(); ++i)
    lengths.push_back(lengths.back() + (line[i] - line[i - 1]).norm());
  std::vector<Point> places;
  for (const double share : lengths.back() > 0 ? shares : std::initializer_list<double>{}) {
    const size_t i =
        std::lower_bound(lengths.begin() + 1, lengths.end() - 1, share * lengths.back()) -
        lengths.begin();
    const Interval leg{lengths[i - 1], lengths[i]};
    places.push_back(
        mix(line[i - 1], line[i], leg.length() > 0 ? leg.ratio_of(share * lengths.back()) : 0));
  }
  return places;
}

/// Adds the lines of one cut, and names the longest.
void add_cut(Plan& plan, PlanInk ink, const Polylines& lines,
             const std::function<Point(const Point&)>& map, std::string name,
             std::optional<HullPart> part = {}) {
  std::vector<Point> longest;
  for (const std::vector<Point>& line : lines) {
    plan.lines.push_back({ink, mapped(line, map), part});
    if (longest.empty() || bounds_of(line).diagonal() > bounds_of(longest).diagonal())
      longest = plan.lines.back().points;
  }
  if (!longest.empty() && !name.empty())
    plan.names.push_back({ink,
                          std::move(name),
                          places_along(longest, {0.2, 0.8, 0.14, 0.86, 0.27, 0.73, 0.08, 0.92}),
                          {0, 0}});
}

void add_rule(Plan& plan, PlanInk ink, const Point& from, const Point& to,
              std::optional<HullPart> part = {}) {
  plan.lines.push_back({ink, {from, to}, part});
}

std::string level_name(double z) { return rounded_text(z, 3); }
std::string buttock_name(int index) { return "B" + std::to_string(index + 1); }
std::string diagonal_name(int index) { return "D" + std::to_string(index + 1); }

/// The base line and the waterlines, named at the left.
void add_levels(Plan& plan, const HullLines& lines, Interval across) {
  for (int i = 0; i < count_of(lines.waterlines); ++i) {
    const double z = lines.waterlines[i].at;
    add_rule(plan, PlanInk::grid, {across.from, z, 0}, {across.to, z, 0},
             HullPart{HullPart::Kind::waterline, i});
    if (z != 0)
      plan.names.push_back(
          {PlanInk::waterline, tr("WL {}", level_name(z)), {{across.from, z, 0}}, {-1, 0}});
  }
  add_rule(plan, PlanInk::axis, {across.from, 0, 0}, {across.to, 0, 0});
  plan.names.insert(plan.names.begin(), {PlanInk::axis, tr("BL"), {{across.from, 0, 0}}, {-1, 0}});
}

/// The stations, named at the foot. Whole numbers come first, in case there is no room for all.
void add_stations(Plan& plan, const HullShape& shape, Interval upright) {
  const std::vector<std::string> names = drawn_station_names(shape);
  std::vector<int> stations = drawn_stations(shape);
  std::stable_partition(stations.begin(), stations.end(),
                        [&](int i) { return names[i].find_first_of(".,") == std::string::npos; });
  for (const int i : stations) {
    const double x = shape.sections()[i].x;
    add_rule(plan, PlanInk::grid, {x, upright.from, 0}, {x, upright.to, 0},
             HullPart{HullPart::Kind::section, i});
    plan.names.push_back({PlanInk::station, names[i], {{x, upright.from, 0}}, {0, -1}});
  }
}

Interval plan_heights(const HullShape& shape) {
  return {std::min(shape.bounds().low.z(), 0.0), shape.bounds().high.z()};
}
Interval plan_lengths(const HullShape& shape) {
  return {shape.bounds().low.x(), shape.bounds().high.x()};
}

/// As far as any diagonal can reach.
double diagonals_depth(const HullShape& shape) {
  return std::hypot(shape.bounds().high.y(), 0.45 * shape.heights().length());
}

}  // namespace

std::vector<std::string> drawn_station_names(const HullShape& shape) {
  std::vector<std::string> names = station_names(shape.form());
  const std::string series = names[0].substr(0, names[0].find_first_of("-0123456789"));
  const bool is_series = std::all_of(names.begin(), names.end(), [&](const std::string& name) {
    return name.starts_with(series) && name.find_first_of("-0123456789") == series.size();
  });
  for (std::string& name : names)
    name = shortened(shown_station_name(name.substr(is_series ? series.size() : 0)), 9);
  return names;
}

double side_of(const HullShape& shape, int station) {
  return 2 * shape.sections()[station].x < shape.sections().front().x + shape.sections().back().x -
                                               1e-9 * shape.bounds().diagonal()
             ? -1
             : 1;
}

Plan body_plan(const HullShape& shape, const HullLines& lines) {
  Plan plan{tr("Body plan")};
  const double half_beam = shape.bounds().high.y();
  const Interval heights = plan_heights(shape);
  add_levels(plan, lines, {-1.04 * half_beam, 1.04 * half_beam});
  add_rule(plan, PlanInk::axis, {0, heights.from, 0}, {0, heights.to, 0});
  plan.names.push_back({PlanInk::axis, tr("CL"), {{0, heights.from, 0}}, {0, -1}});
  for (const double side : {-1, 1}) {
    for (int i = 0; i < count_of(lines.buttocks); ++i) {
      add_rule(plan, PlanInk::grid, {side * lines.buttocks[i].at, heights.from, 0},
               {side * lines.buttocks[i].at, heights.to, 0});
      plan.names.push_back({PlanInk::buttock,
                            buttock_name(i),
                            {{side * lines.buttocks[i].at, heights.from, 0}},
                            {0, -1}});
    }
    for (int i = 0; i < count_of(lines.diagonals); ++i) {
      const HullLines::Diagonal& diagonal = lines.diagonals[i];
      add_rule(plan, PlanInk::diagonal, diagonal.from,
               {side * diagonal.to.x(), diagonal.to.y(), 0});
      if (side > 0)
        plan.names.push_back({PlanInk::diagonal,
                              diagonal_name(i),
                              {{1.04 * half_beam, diagonal.to.y(), 0}},
                              {1, 0}});
    }
    for (const std::vector<Point>& edge : lines.sheer) {
      std::vector<Point> sheer;
      for (const Point& point : edge) {
        if (side * (2 * point.x() - shape.sections().front().x - shape.sections().back().x) >= 0)
          sheer.emplace_back(side * point.y(), point.z(), 0);
      }
      plan.lines.push_back({PlanInk::outline, std::move(sheer)});
    }
  }
  const std::vector<std::string> names = drawn_station_names(shape);
  const std::vector<int> stations = drawn_stations(shape);
  const auto midship =
      std::find_if(stations.begin(), stations.end(), [&](int i) { return side_of(shape, i) > 0; });
  for (const int i : stations) {
    for (const std::vector<Point>& line : lines.sections[i]) {
      const bool is_bulb = shape.sections()[i].bulb && &line == &lines.sections[i].back();
      const HullPart part{is_bulb ? HullPart::Kind::bulb : HullPart::Kind::section, i};
      const auto on_side = [&](double side) {
        return mapped(line,
                      [side](const Point& point) { return Point(side * point.y(), point.z(), 0); });
      };
      if (i == *midship) plan.lines.push_back({PlanInk::station, on_side(-1), part});
      plan.lines.push_back({PlanInk::station, on_side(side_of(shape, i)), part});
      plan.names.push_back(
          {PlanInk::station,
           names[i],
           places_along(plan.lines.back().points, {0.42, 0.5, 0.34, 0.58, 0.66, 0.26, 0.74}),
           {0, 0}});
    }
  }
  return plan;
}

Plan half_breadth_plan(const HullShape& shape, const HullLines& lines) {
  Plan plan{tr("Half-breadth plan")};
  const Interval lengths = plan_lengths(shape);
  const auto from_above = [](const Point& point) { return Point(point.x(), point.y(), 0); };
  add_stations(plan, shape, {-diagonals_depth(shape), shape.bounds().high.y()});
  add_rule(plan, PlanInk::axis, {lengths.from, 0, 0}, {lengths.to, 0, 0});
  plan.names.push_back({PlanInk::axis, tr("CL"), {{lengths.from, 0, 0}}, {-1, 0}});
  for (int i = 0; i < count_of(lines.buttocks); ++i) {
    add_rule(plan, PlanInk::grid, {lengths.from, lines.buttocks[i].at, 0},
             {lengths.to, lines.buttocks[i].at, 0});
    plan.names.push_back(
        {PlanInk::buttock, buttock_name(i), {{lengths.from, lines.buttocks[i].at, 0}}, {-1, 0}});
  }
  for (int i = 0; i < count_of(lines.waterlines); ++i) {
    add_cut(plan, PlanInk::waterline, lines.waterlines[i].lines, from_above,
            level_name(lines.waterlines[i].at), HullPart{HullPart::Kind::waterline, i});
  }
  for (const std::vector<Point>& edge : lines.sheer) {
    std::vector<Point> deck = mapped(edge, from_above);
    deck.insert(deck.begin(), {deck.front().x(), 0, 0});
    deck.emplace_back(deck.back().x(), 0, 0);
    plan.lines.push_back({PlanInk::outline, std::move(deck)});
  }
  for (int i = 0; i < count_of(lines.diagonals); ++i) {
    const double top = lines.diagonals[i].from.y();
    add_cut(
        plan, PlanInk::diagonal, lines.diagonals[i].lines,
        [top](const Point& point) {
          return Point(point.x(), -std::hypot(point.y(), point.z() - top), 0);
        },
        diagonal_name(i));
  }
  return plan;
}

Plan profile_plan(const HullShape& shape, const HullLines& lines) {
  Plan plan{tr("Profile")};
  const auto from_side = [](const Point& point) { return Point(point.x(), point.z(), 0); };
  add_levels(plan, lines, plan_lengths(shape));
  add_stations(plan, shape, plan_heights(shape));
  for (int i = 0; i < count_of(lines.buttocks); ++i)
    add_cut(plan, PlanInk::buttock, lines.buttocks[i].lines, from_side, buttock_name(i));
  add_cut(plan, PlanInk::outline, lines.centre_line, from_side, "");
  add_cut(plan, PlanInk::outline, lines.sheer, from_side, "");
  return plan;
}

std::vector<Point> hull_extent(const HullShape& shape, HullView view) {
  const double half_beam = shape.bounds().high.y();
  const Interval heights = plan_heights(shape);
  const Interval lengths = plan_lengths(shape);
  if (view == HullView::body)
    return {{-1.04 * half_beam, heights.from, 0}, {1.04 * half_beam, heights.to, 0}};
  if (view == HullView::half_breadth)
    return {{lengths.from, -diagonals_depth(shape), 0}, {lengths.to, half_beam, 0}};
  if (view == HullView::profile)
    return {{lengths.from, heights.from, 0}, {lengths.to, heights.to, 0}};
  std::vector<Point> points;
  for (const double x : evenly_spaced(lengths, 9)) {
    Bounds section;
    for (const std::vector<Point>& line : shape.plating().section_at(x))
      section.extend(bounds_of(line));
    if (section.empty()) continue;
    for (const double side : {-1, 1})
      points.insert(points.end(), {{x, side * section.high.x(), section.low.y()},
                                   {x, side * section.high.x(), section.high.y()}});
  }
  return points;
}

}  // namespace batten
