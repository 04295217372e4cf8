#include "spline/trim/base_surface.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/tessellate.hpp"
#include "spline/chain.hpp"
#include "spline/measure/surface_walk.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_seed_lines = 64;
constexpr int tried_seeds = 4;

double work_of_point(const Surface& surface) {
  return 30 + (surface.degree(along_u) + 1) * (surface.degree(along_v) + 1);
}

Point place_as_point(const Place& place) { return {place[along_u], place[along_v], 0}; }

}  // namespace

BaseSurface::BaseSurface(SurfaceDefinition definition, WorkMeter meter)
    : surface_(std::move(definition)),
      meter_(std::move(meter)),
      size_(bounds_of(surface_.definition().points).diagonal()) {
  for (const Along along : both_directions) {
    if (meets_itself(along)) periods_[along] = surface_.domain(along).length();
  }
}

bool BaseSurface::meets_itself(Along along) const {
  constexpr int steps = 7;
  for (int step = 0; step <= steps; ++step) {
    Place start;
    start[along] = surface_.domain(along).from;
    start[across(along)] = surface_.domain(across(along)).at(step, steps);
    Place end = start;
    end[along] = surface_.domain(along).to;
    if ((point_at(surface_, start) - point_at(surface_, end)).norm() > 1e-6 * size_) return false;
  }
  return true;
}

Point BaseSurface::whole_periods(const Point& travel) const {
  Point whole = Point::Zero();
  for (const Along along : both_directions) {
    if (period(along) > 0) whole[along] = std::round(travel[along] / period(along)) * period(along);
  }
  return whole;
}

Place BaseSurface::in_domain(const Point& place) const {
  const Point centre(surface_.domain(along_u).at(0.5), surface_.domain(along_v).at(0.5), 0);
  const Point wrapped = place - whole_periods(place - centre);
  Place result;
  for (const Along along : both_directions) {
    const Interval domain = surface_.domain(along);
    result[along] = domain.contains(place[along]) ? place[along] : domain.clamp(wrapped[along]);
    if (std::isnan(result[along])) result[along] = domain.from;
  }
  return result;
}

std::optional<Along> BaseSurface::pole_at(const Point& place) const {
  meter_(work_of_point(surface_));
  const std::vector<Point> partials = derivatives(surface_, in_domain(place), 1);
  const auto speed = [&](Along along) {
    return partials[1 + along].norm() * surface_.domain(along).length();
  };
  for (const Along along : both_directions) {
    if (speed(along) < 1e-5 * speed(across(along))) return along;
  }
  return std::nullopt;
}

Point BaseSurface::tolerance() const {
  return {1e-6 * surface_.domain(along_u).length(), 1e-6 * surface_.domain(along_v).length(), 1};
}

Point BaseSurface::point(const Point& place) const {
  meter_(work_of_point(surface_));
  return point_at(surface_, in_domain(place));
}

/// A walk that a seam stops goes on from its other side.
SurfaceFoot BaseSurface::walk(const Place& start, const Point& target) const {
  meter_(15 * work_of_point(surface_));
  SurfaceFoot best = walk_to_foot(surface_, start, target);
  for (const Along along : both_directions) {
    const Interval domain = surface_.domain(along);
    Place other = best.place;
    if (period(along) == 0 || (other[along] > domain.from && other[along] < domain.to)) continue;
    other[along] = other[along] == domain.from ? domain.to : domain.from;
    const SurfaceFoot beyond = walk_to_foot(surface_, other, target);
    if (beyond.distance < best.distance) best = beyond;
  }
  return best;
}

SurfaceFoot BaseSurface::search(const Point& target) {
  if (seeds_.empty()) {
    for (const Along along : both_directions) {
      const int count = std::min(8 + 2 * surface_.size().count(along), most_seed_lines);
      for (int k = 0; k < count; ++k)
        seed_lines_[along].push_back(surface_.domain(along).at((k + 0.5) / count));
    }
    seeds_.resize(seed_lines_[along_u].size() * seed_lines_[along_v].size());
    meter_(count_of(seeds_) * work_of_point(surface_) / 10);
    grid_at(surface_, seed_lines_[along_u], seed_lines_[along_v], seeds_);
  }
  meter_(count_of(seeds_));
  std::vector<double> distances;
  distances.reserve(seeds_.size());
  for (const Point& seed : seeds_) distances.push_back((seed - target).squaredNorm());
  const size_t columns = seed_lines_[along_v].size();
  std::optional<SurfaceFoot> best;
  for (int tried = 0; tried < tried_seeds; ++tried) {
    const size_t k = std::min_element(distances.begin(), distances.end()) - distances.begin();
    distances[k] = std::numeric_limits<double>::infinity();
    const SurfaceFoot foot =
        walk({seed_lines_[along_u][k / columns], seed_lines_[along_v][k % columns]}, target);
    if (!best || foot.distance < best->distance) best = foot;
  }
  return *best;
}

Point BaseSurface::foot_near(const Point& guess, const Point& target, double reach) {
  SurfaceFoot foot = walk(in_domain(guess), target);
  if (foot.distance > reach / 20) {
    const SurfaceFoot other = search(target);
    if (other.distance < foot.distance / 2) foot = other;
  }
  if (foot.distance > reach) {
    throw Error(Fault::conflict, tr("its boundary is {:.3g} away from its surface", foot.distance));
  }
  Point place = place_as_point(foot.place);
  // At a pole any value would do, and this one keeps the curve in one piece.
  if (const std::optional<Along> along = pole_at(place)) place[*along] = guess[*along];
  return place + whole_periods(guess - place);
}

// It starts in the middle, since an end is more likely to lie on a seam or a pole.
CurveDefinition BaseSurface::projected(const CurveDefinition& definition, double reach) {
  const Curve curve(definition);
  const PathPoint path = [&](double at, const Point& guess) {
    meter_(curve.degree() * curve.degree());
    return foot_near(guess, de_boor(curve, at), reach);
  };
  std::vector<PathStop> stops;
  for (const double at : stops_along(curve)) stops.push_back({at, Point::Zero()});
  const int middle = (count_of(stops) - 1) * 2 / 5;
  const Point start = place_as_point(search(de_boor(curve, stops[middle].at)).place);
  for (int k = middle; k < count_of(stops); ++k)
    stops[k].point = path(stops[k].at, k == middle ? start : stops[k - 1].point);
  for (int k = middle - 1; k >= 0; --k) stops[k].point = path(stops[k].at, stops[k + 1].point);
  return cubics_along(path, stops, tolerance());
}

bool BaseSurface::lies_along(const TrimLoop& loop, std::span<const CurveDefinition> curves,
                             double reach) const {
  std::vector<Point> samples;
  for (size_t k = 0; k < loop.size(); k += 1 + loop.size() / 16) {
    const Curve curve(loop[k]);
    for (const double ratio : {0.07, 0.3, 0.55, 0.8})
      samples.push_back(point(de_boor(curve, curve.domain().at(ratio))));
  }
  // A loop in other units, or off the domain, can shrink to one spot on the curves.
  Bounds bounds;
  for (const CurveDefinition& curve : curves) bounds.extend(bounds_of(curve.points));
  if (bounds_of(samples).diagonal() < bounds.diagonal() / 4) return false;
  for (const CurveDefinition& definition : curves) {
    const Curve curve(definition);
    meter_(count_of(curve.points()) * (100.0 + 10 * curve.degree() * curve.degree()));
    for (const Polyline& run : tessellate(curve, curve.domain(), reach / 4)) {
      for (size_t k = 1; k < run.size(); ++k) {
        std::erase_if(samples, [&](const Point& sample) {
          return distance_to_segment(run[k - 1].point, run[k].point, sample) <= reach;
        });
      }
    }
  }
  return samples.empty();
}

}  // namespace batten
