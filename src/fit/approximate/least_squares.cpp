#include "fit/approximate/least_squares.hpp"

#include <utility>

#include "batten/error.hpp"
#include "fit/approximate/knot_placement.hpp"
#include "fit/stray/hold.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Schoenberg and Whitney: each function needs a site of its own under it, uᵢ < t < uᵢ₊ₚ₊₁. Each in
/// turn takes the first that is left.
void check_data_under_knots(const KnotVector& knots, const std::vector<double>& sites) {
  const int p = knots.degree();
  auto site = sites.begin();
  for (int i = 0; i < knots.function_count(); ++i, ++site) {
    const bool reaches_start = knots[i] == knots[i + p];
    const bool reaches_end = knots[i + 1] == knots.domain().to;
    const auto is_before = [&](double t) {
      return t < knots[i] || (t == knots[i] && !reaches_start && t > sites.front());
    };
    const auto is_under = [&](double t) {
      return t < knots[i + p + 1] || reaches_end || t == sites.back();
    };
    site = std::partition_point(site, sites.end(), is_before);
    if (site != sites.end() && is_under(*site)) continue;
    throw Error(Fault::point_count, tr("there is too little data between u = {} and {} for the "
                                       "knots there; use fewer control points",
                                       knots[i], knots[i + p + 1]));
  }
}

/// The same for a closed curve, whose functions at the seam reach into the next period.
void check_data_under_periodic_knots(const KnotVector& knots, const std::vector<double>& sites) {
  const int count = knots.function_count() - knots.degree();
  if (count > count_of(sites)) {
    throw Error(
        Fault::point_count,
        tr_count(
            sites.size(),
            "{} control points are more than the data can settle: it has {} different parameter",
            "{} control points are more than the data can settle: it has {} different parameters",
            count, sites.size()));
  }
  std::vector<double> periods;
  for (const int turn : {-1, 0, 1, 2}) {
    for (const double site : sites) periods.push_back(site + turn * knots.domain().length());
  }
  check_data_under_knots(knots, periods);
}

/// By default an open curve is pinned at the ends of the polyline, so at the mean of the rows there
/// that have any weight.
std::vector<Condition> pins_and_derivatives(const Samples& samples, const FitDefinition& fit,
                                            const Corridor& corridor) {
  std::vector<Condition> conditions = given_derivatives(samples, fit);
  if (fit.pinned) {
    for (const int row : *fit.pinned)
      conditions.push_back(
          {samples.of_row[row], 0, samples.points[samples.of_row[row] % samples.count()]});
  } else if (!samples.closed && corridor.leg_count() > 0) {
    for (const int end : {0, corridor.leg_count()})
      conditions.push_back({corridor.sample_of(end), 0, corridor.line().points[end]});
  }
  for (Condition& condition : conditions) {
    if (samples.closed && samples.t[condition.sample] == samples.t.back()) condition.sample = 0;
  }
  // At the end, the derivative reaches back further than the point does, so it must come first.
  const auto key = [&](const Condition& one) {
    return std::pair(samples.t[one.sample],
                     samples.t[one.sample] == samples.t.back() ? -one.order : one.order);
  };
  std::sort(conditions.begin(), conditions.end(),
            [&](const Condition& a, const Condition& b) { return key(a) < key(b); });
  const auto same_place = [&](const Condition& a, const Condition& b) {
    if (key(a) != key(b)) return false;
    if (a.value == b.value) return true;
    throw Error(Fault::conflict,
                tr("rows {} and {} are both pinned, with different values at {}",
                   samples.row_of(std::min(a.sample, b.sample)),
                   samples.row_of(std::max(a.sample, b.sample)), samples.t[a.sample]));
  };
  conditions.erase(std::unique(conditions.begin(), conditions.end(), same_place), conditions.end());
  return conditions;
}

/// The distinct parameters that tell the fit something: a point of no weight does not, unless it is
/// pinned.
std::vector<double> telling_sites(const Samples& samples, const Corridor& corridor,
                                  const std::vector<Condition>& conditions) {
  std::vector<double> sites = corridor.line().t;
  for (const Condition& condition : conditions) {
    if (condition.order == 0 && !corridor.is_plain()) sites.push_back(samples.t[condition.sample]);
  }
  std::inplace_merge(sites.begin(), std::is_sorted_until(sites.begin(), sites.end()), sites.end());
  sites.erase(std::unique(sites.begin(), sites.end()), sites.end());
  if (sites.size() < 2)
    throw Error(Fault::point_count,
                tr("a fit needs 2 different points whose weights are not zero"));
  if (samples.closed && sites.back() < samples.t.back()) sites.push_back(samples.t.back());
  return sites;
}

/// Knots that the sites and conditions settle. They span all the data, weighted or not, and so the
/// outermost `all_sites` are moved to its ends.
KnotVector settled_knots(const Samples& samples, const FitDefinition& fit,
                         std::vector<double>& all_sites, const std::vector<Condition>& conditions) {
  std::vector<double> sites = all_sites;
  all_sites.front() = samples.t.front();
  all_sites.back() = samples.t.back();
  KnotVector knots = knots_for(fit, all_sites, samples.closed);
  if (samples.closed) sites.pop_back();
  for (const Condition& condition : conditions) {
    if (condition.order > 0)
      sites.insert(std::upper_bound(sites.begin(), sites.end(), samples.t[condition.sample]),
                   samples.t[condition.sample]);
  }
  if (samples.closed)
    check_data_under_periodic_knots(knots, sites);
  else
    check_data_under_knots(knots, sites);
  return knots;
}

/// Whether the knots are given, and the sites are the samples' own parameters and nothing else.
bool needs_no_list_of_sites(const Samples& samples, const FitDefinition& fit,
                            const Corridor& corridor) {
  return !fit.knots.empty() && !samples.closed && corridor.is_plain() && fit.derivatives.empty();
}

}  // namespace

Fitted least_squares(const Samples& samples, const FitDefinition& fit) {
  const std::vector<double> weights = sample_weights(samples, fit);
  const Corridor corridor(samples, weights);
  const std::vector<Condition> conditions = pins_and_derivatives(samples, fit, corridor);
  if (needs_no_list_of_sites(samples, fit, corridor)) {
    const KnotVector knots = knots_for(fit, samples.t, false);
    check_data_under_knots(knots, samples.t);
    return constrained_least_squares(samples, knots, weights, conditions);
  }
  std::vector<double> sites = telling_sites(samples, corridor, conditions);
  KnotVector first_knots = settled_knots(samples, fit, sites, conditions);
  if (!is_to_be_held(fit) || corridor.leg_count() < 1)
    return constrained_least_squares(samples, first_knots, weights, conditions);
  const auto held_on = [&](const KnotVector& knots) {
    return held_in_corridor(corridor, [&](const Pulls& pulls) {
      return constrained_least_squares(samples, knots, weights, conditions, pulls);
    });
  };
  const bool may_add_knots = !fit.count;
  return fit_making_room(std::move(first_knots), sites, samples.closed, may_add_knots, held_on)
      .fitted;
}

}  // namespace batten
