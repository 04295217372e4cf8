#include "fit/stray/corridor.hpp"

#include "spline/lanes/scans.hpp"

namespace batten {

Corridor::Corridor(const Samples& samples, std::span<const double> weights) : samples_(samples) {
  if (!weights.empty() || !rises_by_more_than(0, samples.t)) merge_vertices(weights);
  if (samples.is_graph && leg_count() > 0)
    aspect_ = bounds_of(line().points).diagonal() / line().domain().length();
}

void Corridor::merge_vertices(std::span<const double> weights) {
  merged_ = Samples{.is_graph = samples_.is_graph};
  Samples& vertices = *merged_;
  for (int i = 0; i < samples_.count(); ++i) {
    const double weight = weights.empty() ? 1 : weights[i];
    if (weight == 0) continue;
    const double t = samples_.t[i];
    // The line closes only if it has a vertex at the seam.
    if (samples_.closed && t == samples_.t.front()) vertices.closed = true;
    const bool is_at_seam = vertices.closed && t == samples_.t.back();
    if (!is_at_seam && (vertices.t.empty() || t > vertices.t.back())) {
      vertices.points.push_back(samples_.points[i]);
      vertices.t.push_back(t);
      firsts_.push_back(i);
      weights_.push_back(0);
    }
    const int vertex = is_at_seam ? 0 : vertices.count() - 1;
    weights_[vertex] += weight;
    Point& mean = vertices.points[vertex];
    mean += (samples_.points[i] - mean) * (weight / weights_[vertex]);
  }
  if (vertices.closed) vertices.t.push_back(samples_.t.back());
}

std::vector<double> Corridor::at_vertices(std::span<const double> parameters) const {
  std::vector<double> result = line().t;
  for (int vertex = 1; vertex < leg_count(); ++vertex) {
    const int first = sample_of(vertex);
    double sum = 0;
    int count = 0;
    for (; samples_.t[first + count] == samples_.t[first]; ++count)
      sum += parameters[first + count];
    result[vertex] = samples_.domain().clamp(sum / count);
  }
  return result;
}

Point Corridor::point_at(int leg, double u) const {
  const Samples& all = line();
  return all.points[leg] + (u - all.t[leg]) / all.step(leg) * (all.after(leg) - all.points[leg]);
}

Point Corridor::foot(int leg, double u, const Point& point) const {
  if (line().is_graph) {
    const Point level = point_at(leg, u);
    return {point.x(), level.y(), level.z()};
  }
  const Point& from = line().points[leg];
  const Point& to = line().after(leg);
  return from + nearest_ratio(from, to, point) * (to - from);
}

Corridor::Leg Corridor::leg_at(int index) const {
  const int count = leg_count();
  if (!line().closed && (index < 0 || index >= count)) return {};
  const int leg = index >= 0 && index < count ? index : (index % count + count) % count;
  const Point chord = line().after(leg) - line().points[leg];
  const double run = line().is_graph ? line().step(leg) : chord.norm();
  return run > 0 ? Leg{run, chord / run} : Leg{};
}

double Corridor::least_width(int leg) const {
  constexpr double unseen_share = 0.02;
  const double across = aspect_ * line().step(leg);
  return unseen_share *
         std::sqrt((line().after(leg) - line().points[leg]).squaredNorm() + across * across);
}

/// What it takes to round the turns at a leg's ends within the shorter leg at each. Between even
/// legs it is generous, since what any spline does there is ordinary.
double Corridor::ripple(int leg) const {
  const Leg own = leg_at(leg);
  double least = std::numeric_limits<double>::infinity();
  double largest = 0;
  for (const Leg& next : {leg_at(leg - 1), leg_at(leg + 1)}) {
    const auto [shorter, longer] = std::minmax(own.run, next.run);
    if (shorter == 0) continue;
    const double share = 0.1 + 0.2 * std::pow(shorter / longer, 2);
    const double rounding = share * (next.slope - own.slope).norm() * shorter;
    least = std::min(least, rounding);
    largest = std::max(largest, rounding);
  }
  // A graph that turns at one end alone, as beside a step, would spend it on overshoot.
  return line().is_graph ? std::clamp(least, 0.4 * largest, largest) : largest;
}

/// The sag of a parabola, bend × run² / 8, with the bend that the data shows on one side of a leg.
/// That counts only as far as the next point and one half a leg away agree on it, and not where the
/// data beyond bends far more sharply or the other way, as a fillet, a step or noise does.
double Corridor::bulge(int leg, int side) const {
  const Leg own = leg_at(leg);
  const Leg next = leg_at(leg + side);
  if (own.run == 0 || next.run == 0 || leg_at(leg + 2 * side).run == 0) return 0;
  const auto bend_towards = [&](const Point& slope, double run) {
    const Point turn = slope - own.slope;
    const Point across = line().is_graph ? turn : Point(turn - turn.dot(own.slope) * own.slope);
    return 2 * across.norm() / (own.run + run);
  };
  const double near_bend = bend_towards(next.slope, next.run);
  if (near_bend == 0) return 0;

  // The mean slope over half a leg's run on that side.
  Point rise = Point::Zero();
  double run = 0;
  for (int k = 1; k < leg_count() && run < own.run / 2; ++k) {
    if (!line().closed && (leg + k * side < 0 || leg + k * side >= leg_count())) break;
    const Leg passed = leg_at(leg + k * side);
    const double taken = std::min(passed.run, own.run / 2 - run);
    rise += taken * passed.slope;
    run += taken;
    if (taken < passed.run) break;
  }
  const auto bend_between = [&](int k) -> Point {
    const Leg first = leg_at(leg + k * side);
    const Leg second = leg_at(leg + (k + 1) * side);
    return second.run > 0 ? Point((second.slope - first.slope) / (first.run + second.run))
                          : Point::Zero();
  };
  const Point here = bend_between(0);
  const double trust =
      here.squaredNorm() / std::max({here.squaredNorm(), (bend_between(1) - here).squaredNorm(),
                                     (bend_between(2) - here).squaredNorm() / 4});
  constexpr double margin = 1.5;
  const double bend = std::min(near_bend, bend_towards(rise / run, run));
  return margin * trust * bend * own.run * own.run / 8;
}

bool Corridor::surely_allows(int leg, double excess) const {
  const double least = least_width(leg);
  return excess <= least || (std::isfinite(excess) && excess <= least + ripple(leg));
}

double Corridor::width(int leg) const {
  // A spline's ripples die away by half or more from each leg to the next.
  constexpr int ripple_reach = 3;
  const double run = leg_at(leg).run;
  double ripples = 0;
  for (int k = -ripple_reach; k <= ripple_reach; ++k) {
    const double other_run = leg_at(leg + k).run;
    if (other_run > 0)
      ripples = std::max(
          ripples, std::ldexp(ripple(leg + k), -std::abs(k)) * std::min(run / other_run, 1.0));
  }
  return least_width(leg) + ripples + std::max(bulge(leg, -1), bulge(leg, 1));
}

}  // namespace batten
