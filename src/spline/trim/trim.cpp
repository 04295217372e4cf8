#include "spline/trim/trim.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "batten/error.hpp"
#include "batten/tessellate.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// In lengths of the domain: how far off it a point may be, and how far the loops may run in it.
constexpr double most_trim_reach = 1000;
constexpr double most_trim_travel = 4000;
constexpr double most_trim_crowding = 3e7;
constexpr size_t most_trim_corners = 200'000;

TrimPolygon control_polygon_of(const TrimLoop& loop) {
  TrimPolygon polygon;
  for (const CurveDefinition& curve : loop) {
    for (const Point& point : curve.points) polygon.push_back({point.x(), point.y()});
  }
  return polygon;
}

/// Whether a sweep along u would take too long, or cut too many cells. Its work is the number of
/// corners that each side passes.
bool is_too_intricate(const std::vector<TrimPolygon>& polygons, const PlaceBox& domain) {
  std::vector<double> stops;
  for (const TrimPolygon& polygon : polygons) {
    for (const Place& corner : polygon) stops.push_back(corner[along_u]);
  }
  std::sort(stops.begin(), stops.end());
  stops.erase(std::unique(stops.begin(), stops.end()), stops.end());
  const auto rank = [&](const Place& corner) {
    return std::lower_bound(stops.begin(), stops.end(), corner[along_u]) - stops.begin();
  };
  double crowding = 0;
  double travel = 0;
  for (const TrimPolygon& polygon : polygons) {
    for (size_t k = 0; k < polygon.size(); ++k) {
      const Place& from = polygon[k];
      const Place& to = polygon[(k + 1) % polygon.size()];
      crowding += std::abs(static_cast<double>(rank(to) - rank(from)));
      for (const Along along : both_directions) {
        const Interval& range = domain[along];
        travel += std::abs(range.clamp(to[along]) - range.clamp(from[along])) / range.length();
      }
    }
  }
  return crowding > most_trim_crowding || travel > most_trim_travel;
}

void check_trim_curve(const CurveDefinition& definition, const PlaceBox& domain) {
  if (definition.degree < 1 || definition.degree > max_trim_degree) {
    throw Error(Fault::degree, tr("the degree is {}; in a trim it must be from 1 to {}",
                                  definition.degree, max_trim_degree));
  }
  const Curve curve(definition);
  if (curve.dimension() != 2)
    throw Error(Fault::syntax, tr("its points have 3 coordinates; in a trim they are [u, v]"));
  for (const Point& point : curve.points()) {
    for (const Along along : both_directions) {
      if (std::abs(domain[along].ratio_of(point[along])) <= most_trim_reach) continue;
      throw Error(Fault::outside_domain,
                  tr("the point ({}, {}) is more than {} times the domain’s size from it",
                     point.x(), point.y(), most_trim_reach));
    }
  }
}

/// To `share` of the loop's size, or of the domain's where that is less, in each direction. It
/// stops early once it has more than `room` corners.
TrimPolygon polygon_of_loop(const TrimLoop& loop, const PlaceBox& domain, double share,
                            size_t room) {
  const PlaceBox box = box_round(loop);
  const Point low(box[along_u].from, box[along_v].from, 0);
  Point unit = Point::Ones();
  for (const Along along : both_directions) {
    if (box[along].length() > 0)
      unit[along] = std::min(box[along].length(), domain[along].length());
  }
  TrimPolygon polygon;
  for (CurveDefinition definition : loop) {
    for (Point& point : definition.points) point = (point - low).cwiseQuotient(unit);
    const Curve curve(std::move(definition));
    for (const int span : curve.knots().spans()) {
      for (const Polyline& run : tessellate(curve, curve.knots().span_interval(span), share)) {
        for (const CurveSample& sample : run) {
          const Point corner = low + sample.point.cwiseProduct(unit);
          const bool repeats_last = !polygon.empty() &&
                                    std::abs(corner.x() - polygon.back()[0]) <= 1e-7 * unit.x() &&
                                    std::abs(corner.y() - polygon.back()[1]) <= 1e-7 * unit.y();
          if (!repeats_last) polygon.push_back({corner.x(), corner.y()});
        }
      }
      if (polygon.size() > room) return polygon;
    }
  }
  return polygon;
}

/// Nothing if they would have too many corners.
std::optional<std::vector<TrimPolygon>> polygons_within(const std::vector<TrimLoop>& trim,
                                                        const PlaceBox& domain, double share) {
  std::vector<TrimPolygon> polygons;
  size_t room = most_trim_corners;
  for (const TrimLoop& loop : trim) {
    TrimPolygon polygon = polygon_of_loop(loop, domain, share, room);
    if (polygon.size() > room) return std::nullopt;
    room -= polygon.size();
    if ((polygon_area(polygon) > 0) != polygons.empty())
      std::reverse(polygon.begin(), polygon.end());
    polygons.push_back(std::move(polygon));
  }
  return polygons;
}

}  // namespace

void check_trim(const std::vector<TrimLoop>& trim, const PlaceBox& domain) {
  std::vector<TrimPolygon> polygons;
  int point_count = 0;
  for (int i = 0; i < count_of(trim); ++i) {
    if (trim[i].empty()) throw Error(Fault::missing, tr("loop {} of the trim has no curves", i));
    for (int k = 0; k < count_of(trim[i]); ++k) {
      if ((point_count += count_of(trim[i][k].points)) > max_trim_points) {
        throw Error(Fault::point_count,
                    tr("the trim has more than {} control points", max_trim_points));
      }
      try {
        check_trim_curve(trim[i][k], domain);
      } catch (const Error& error) {
        throw error.within(tr("curve {} in loop {} of the trim", k, i));
      }
    }
    polygons.push_back(control_polygon_of(trim[i]));
  }
  if (is_too_intricate(polygons, domain))
    throw Error(Fault::point_count, tr("the trim runs to and fro too often to be meshed"));
}

// A circle of diameter 1 is π² / 4n² from the polygon of n sides. Once the share passes the reach
// there is one chord for each span, which `check_trim` has bounded.
std::vector<TrimPolygon> trim_polygons(const std::vector<TrimLoop>& trim, const PlaceBox& domain,
                                       int segments) {
  const double sides = std::max(segments, 16);
  for (double share = 2.5 / (sides * sides);; share *= 8) {
    std::optional<std::vector<TrimPolygon>> polygons = polygons_within(trim, domain, share);
    if (polygons && (share > 1 || !is_too_intricate(*polygons, domain)))
      return std::move(*polygons);
    if (share > 8 * most_trim_reach) return {};
  }
}

double polygon_area(const TrimPolygon& polygon) {
  double twice = 0;
  for (size_t k = 2; k < polygon.size(); ++k) {
    const Place& origin = polygon[0];
    twice += (polygon[k - 1][0] - origin[0]) * (polygon[k][1] - origin[1]) -
             (polygon[k - 1][1] - origin[1]) * (polygon[k][0] - origin[0]);
  }
  return twice / 2;
}

PlaceBox box_round(const TrimPolygon& polygon) {
  Bounds bounds;
  for (const Place& corner : polygon) bounds.extend(Point(corner[0], corner[1], 0));
  return {Interval{bounds.low.x(), bounds.high.x()}, Interval{bounds.low.y(), bounds.high.y()}};
}

PlaceBox box_round(const TrimLoop& loop) { return box_round(control_polygon_of(loop)); }

bool boxes_overlap(const PlaceBox& first, const PlaceBox& second) {
  return std::all_of(both_directions.begin(), both_directions.end(), [&](Along along) {
    return std::max(first[along].from, second[along].from) <
           std::min(first[along].to, second[along].to);
  });
}

std::vector<Interval> kept_parts(const std::vector<TrimPolygon>& polygons, Along along, double at,
                                 Interval domain) {
  const Along fixed = across(along);
  std::vector<std::pair<double, int>> crossings;
  for (const TrimPolygon& polygon : polygons) {
    for (size_t k = 0; k < polygon.size(); ++k) {
      const Place& from = polygon[k];
      const Place& to = polygon[(k + 1) % polygon.size()];
      if ((from[fixed] <= at) == (to[fixed] <= at)) continue;
      const double ratio = Interval{from[fixed], to[fixed]}.ratio_of(at);
      const bool enters = (to[fixed] < from[fixed]) == (along == along_u);
      crossings.emplace_back(domain.clamp(mix(from[along], to[along], ratio)), enters ? 1 : -1);
    }
  }
  std::sort(crossings.begin(), crossings.end());
  std::vector<Interval> parts;
  int winding = 0;
  for (size_t k = 0; k + 1 < crossings.size(); ++k) {
    winding += crossings[k].second;
    const Interval part{crossings[k].first, crossings[k + 1].first};
    if (winding > 0 && part.length() > 0) parts.push_back(part);
  }
  return parts;
}

TrimLoop loop_round(const PlaceBox& box) {
  const auto& [u, v] = box;
  return {{.degree = 1,
           .points = {{u.from, v.from, 0},
                      {u.to, v.from, 0},
                      {u.to, v.to, 0},
                      {u.from, v.to, 0},
                      {u.from, v.from, 0}}}};
}

void stretch_loop(TrimLoop& loop, Along along, Interval from, Interval to) {
  if (from == to) return;
  for (CurveDefinition& curve : loop) {
    for (Point& point : curve.points)
      point[along] = mix(to.from, to.to, from.ratio_of(point[along]));
  }
}

SurfaceDefinition with_trim_refitted(const SurfaceDefinition& before, SurfaceDefinition after) {
  after.trim = before.trim;
  if (after.trim.empty()) return after;
  for (const Along along : both_directions) {
    const Interval from = Curve(before.line(along, 0)).domain();
    const Interval to = Curve(after.line(along, 0)).domain();
    for (TrimLoop& loop : after.trim) stretch_loop(loop, along, from, to);
  }
  return after;
}

}  // namespace batten
