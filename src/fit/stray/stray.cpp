#include "fit/stray/stray.hpp"

#include "batten/evaluate.hpp"
#include "fit/stray/sag_bounds.hpp"
#include "spline/measure/maximum.hpp"

namespace batten {

StrayGauge::StrayGauge(const Curve& curve, const Corridor& corridor,
                       std::span<const double> parameters, int first_leg)
    : curve_(curve),
      corridor_(corridor),
      parameters_(parameters),
      first_leg_(first_leg),
      end_leg_(first_leg + count_of(parameters) - 1) {}

Interval StrayGauge::part_of(int leg) const {
  const auto [from, to] =
      std::minmax(parameters_[leg - first_leg_], parameters_[leg - first_leg_ + 1]);
  return {from, to};
}

Excursion StrayGauge::measure(int leg, int fineness) const {
  const KnotVector& knots = curve_.knots();
  const Interval part = part_of(leg);
  const int steps = fineness * std::max(8, 2 * curve_.degree());
  places_.assign(1, part.from);
  for (int span = knots.span_at(part.from); places_.back() < part.to; ++span) {
    const Interval piece{places_.back(), std::min(knots[span + 1], part.to)};
    for (int k = 1; k <= steps && piece.length() > 0; ++k)
      places_.push_back(piece.at(1.0 * k / steps));
  }
  points_.resize(places_.size());
  points_at(curve_, places_, points_);
  const size_t last = places_.size() - 1;
  size_t furthest = 0;
  Excursion result{leg};
  for (size_t k = 0; k <= last; ++k) {
    const double distance = corridor_.distance(leg, places_[k], points_[k]);
    if (k == 0 || k == last) result.at_ends = std::max(result.at_ends, distance);
    if (distance > result.distance) furthest = k;
    result.distance = std::max(result.distance, distance);
  }
  result.u = places_[furthest];
  result.bracket = {places_[furthest > 0 ? furthest - 1 : 0],
                    places_[std::min(furthest + 1, last)]};
  return result;
}

double StrayGauge::at_ends_of(int leg) const {
  const std::span<const double> ends = parameters_.subspan(leg - first_leg_, 2);
  std::array<Point, 2> points;
  points_at(curve_, ends, points);
  return std::max(corridor_.distance(leg, ends[0], points[0]),
                  corridor_.distance(leg, ends[1], points[1]));
}

Excursion StrayGauge::climbed(int leg) const {
  Excursion result = measure(leg, 4);
  const Maximum top =
      find_maximum([&](double u) { return corridor_.distance(leg, u, de_boor(curve_, u)); },
                   result.bracket, 3, 8);
  if (top.value > result.distance) result.u = top.at;
  result.distance = std::max(result.distance, top.value);
  return result;
}

bool StrayGauge::is_swing(const Excursion& found, double widths) const {
  // Rounding alone moves a curve a little from a leg of no length.
  const double rounding = 1e-13 * corridor_.line().points[found.leg].norm();
  const double needed_width = (found.excess() - rounding) / widths;
  return !corridor_.surely_allows(found.leg, needed_width) &&
         needed_width > corridor_.width(found.leg);
}

std::vector<Excursion> StrayGauge::swings(double least) const {
  SagBounds sags(curve_);
  std::vector<Excursion> found;
  for (int leg = first_leg_; leg < end_leg_; ++leg) {
    if (corridor_.surely_allows(leg, sags.over(part_of(leg)))) continue;
    const Excursion one = measure(leg);
    if (one.distance > least && is_swing(one, 1)) found.push_back(one);
  }
  return found;
}

std::vector<double> StrayGauge::errors_at_vertices() const {
  const Samples& line = corridor_.line();
  std::vector<Point> points(parameters_.size());
  points_at(curve_, parameters_, points);
  std::vector<double> errors(line.count());
  for (int vertex = first_leg_; vertex <= std::min(end_leg_, line.count() - 1); ++vertex) {
    const Point miss = points[vertex - first_leg_] - line.points[vertex];
    errors[vertex] = line.is_graph ? miss.tail<2>().norm() : miss.norm();
  }
  return errors;
}

std::vector<Excursion> StrayGauge::furthest_legs(std::span<const double> errors,
                                                 double known) const {
  constexpr size_t most_kept = 32;
  const Samples& line = corridor_.line();
  std::vector<Excursion> kept;
  double to_beat = known / 2;
  // A closed line's last leg, whose end is not next in the list, has no bound.
  const int bounded = std::min(end_leg_, line.count() - 1) - first_leg_;
  // The bounds are found a batch at a time.
  std::array<double, 512> bounds{};
  SagBounds sags(curve_);
  for (int i = 0, leg = first_leg_; leg < end_leg_; ++i, ++leg) {
    const size_t slot = i % bounds.size();
    if (slot == 0 && i < bounded) {
      sags.from_segments(parameters_.subspan(i), &line.points[leg], line.is_graph,
                         std::span(bounds).first(std::min<size_t>(bounds.size(), bounded - i)));
    }
    const bool is_ruled_out =
        i < bounded && std::max(errors[leg], errors[leg + 1]) + bounds[slot] <= 1.001 * to_beat;
    if (is_ruled_out) continue;
    // A path's points can be further from their vertices than from the leg, as when it zigzags.
    if (!line.is_graph && at_ends_of(leg) + sags.over(part_of(leg)) < to_beat) continue;
    const Excursion found = measure(leg);
    if (found.distance <= to_beat) continue;
    const auto is_further = [](const Excursion& a, const Excursion& b) {
      return a.distance > b.distance;
    };
    kept.insert(std::upper_bound(kept.begin(), kept.end(), found, is_further), found);
    if (kept.size() > most_kept) kept.pop_back();
    to_beat = std::max(
        {to_beat, kept[0].distance / 2, kept.size() == most_kept ? kept.back().distance : 0});
  }
  return kept;
}

Stray StrayGauge::stray(std::span<const double> errors, double known) const {
  const std::vector<Excursion> furthest =
      furthest_legs(errors.empty() ? std::span<const double>(errors_at_vertices()) : errors, known);
  // Samples can miss a peak's top by a few parts in a hundred, so the furthest few are climbed.
  constexpr size_t most_climbed = 4;
  for (size_t i = 0; i < std::min(furthest.size(), most_climbed); ++i) {
    if (furthest[i].distance > 0.9 * known)
      known = std::max(known, climbed(furthest[i].leg).distance);
  }
  for (const Excursion& one : furthest) {
    if (one.excess() <= known / 2 || !is_swing(one, noted_widths)) continue;
    const Excursion top = climbed(one.leg);
    const Point point = de_boor(curve_, top.u);
    return {std::max(known, top.distance),
            Swing{corridor_.rows_of(top.leg), point, corridor_.foot(top.leg, top.u, point),
                  top.distance}};
  }
  return {known};
}

}  // namespace batten
