#include "fit/interpolate/global.hpp"

#include <numeric>

#include "batten/basis.hpp"
#include "batten/error.hpp"
#include "batten/refine.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Every equation, in an order that keeps the system banded.
std::vector<Condition> interpolation_conditions(const Samples& samples, const FitDefinition& fit) {
  std::vector<Condition> conditions = given_derivatives(samples, fit);
  for (const int sample : {0, samples.count() - 1}) {
    const std::optional<EndCondition>& end = sample == 0 ? fit.start : fit.end;
    // Knots by averaging leave none beside the end, which is what not-a-knot asks.
    if (!end || end->kind == EndCondition::Kind::not_a_knot) continue;
    const int order = end->kind == EndCondition::Kind::first_derivative ? 1 : 2;
    const Point value = samples.derivative(end->value, order, end->is_one_number);
    const auto twin = std::find_if(
        conditions.begin(), conditions.end(),
        [&](const Condition& other) { return other.sample == sample && other.order == order; });
    if (twin == conditions.end()) {
      conditions.push_back({sample, order, value});
    } else if (twin->value != value) {
      throw Error(
          Fault::conflict,
          tr("row {} is given one derivative as an end condition and another in derivatives",
             samples.row_of(sample)));
    }
  }
  for (int i = 0; i < samples.count(); ++i) conditions.push_back({i, 0, samples.points[i]});
  std::sort(conditions.begin(), conditions.end(), [](const Condition& a, const Condition& b) {
    return std::pair(a.sample, a.order) < std::pair(b.sample, b.order);
  });
  return conditions;
}

/// uⱼ₊ₚ = (tⱼ + … + tⱼ₊ₚ₋₁) / p, over the conditions' parameters. The sum is taken from tⱼ, so that
/// equal parameters give exactly that knot.
KnotVector averaged_knots(const Samples& samples, const std::vector<Condition>& conditions, int p) {
  std::vector<double> knots(p + 1, samples.t.front());
  for (int j = 1; j + p < count_of(conditions); ++j) {
    const double first = samples.t[conditions[j].sample];
    double sum = 0;
    for (int i = j + 1; i < j + p; ++i) sum += samples.t[conditions[i].sample] - first;
    knots.push_back(std::max(first + sum / p, knots.back()));
  }
  knots.insert(knots.end(), p + 1, samples.t.back());
  return {p, std::move(knots)};
}

std::vector<Point> solved(BandedSystem& system, int degree) {
  std::optional<std::vector<Point>> points = system.solve();
  if (!points)
    throw Error(Fault::conflict,
                tr("these conditions have no solution of degree {}; try a lower one", degree));
  return std::move(*points);
}

/// An odd degree has its knots at the data, and an even one half-way between.
Fitted closed_interpolation(const Samples& samples, int p) {
  const int n = samples.count();
  const bool is_even = p % 2 == 0;
  std::vector<double> period = samples.t;
  if (is_even) {
    for (int i = 0; i <= n; ++i) period[i] += samples.step(i % n) / 2;
  }
  const KnotVector knots = KnotVector::periodic(p, period);
  // Equation i is for the sample at the middle of function i.
  BandedSystem system(n, p / 2 + 1, true);
  for (int k = 0; k < n; ++k) {
    const int sample = k + (is_even ? 1 : 0);
    const BasisValues values = basis_functions(knots, k + p, samples.t[sample]);
    const int row = (k + p / 2) % n;
    for (int j = 0; j <= p; ++j) system.add(row, (k + j) % n, values[j]);
    system.right_side(row) = samples.points[sample % n];
  }
  Fitted fitted{.system = system.picture()};
  fitted.curve = {
      .degree = p, .points = solved(system, p), .dimension = 3, .knots = period, .closed = true};
  if (!is_even) return fitted;
  // One more knot lets the period begin at the first point, as the parameters do.
  CurveDefinition& curve = fitted.curve;
  curve = insert_knot(Curve(curve), samples.t.back()).result;
  curve.knots.pop_back();
  curve.knots.insert(curve.knots.begin(), samples.t.front());
  std::rotate(curve.points.rbegin(), curve.points.rbegin() + 1, curve.points.rend());
  return fitted;
}

}  // namespace

int degree_for(const FitDefinition& fit, int freedom) {
  const int degree = fit.degree.value_or(std::min(3, freedom - 1));
  if (degree < 1 || degree > max_degree)
    throw Error(Fault::degree, tr("the degree is {}; it must be from 1 to {}", degree, max_degree));
  if (degree >= freedom) {
    throw Error(Fault::point_count,
                tr("degree {} needs at least {} different data points; there are {}", degree,
                   degree + 1, freedom));
  }
  return degree;
}

std::vector<Condition> given_derivatives(const Samples& samples, const FitDefinition& fit) {
  std::vector<Condition> conditions;
  for (int row = 0; row < count_of(fit.derivatives); ++row) {
    if (fit.derivatives[row])
      conditions.push_back({samples.of_row[row], 1, samples.derivative(*fit.derivatives[row], 1)});
  }
  std::stable_sort(conditions.begin(), conditions.end(),
                   [](const Condition& a, const Condition& b) { return a.sample < b.sample; });
  const auto same_place = [&](const Condition& a, const Condition& b) {
    if (samples.t[a.sample] != samples.t[b.sample]) return false;
    if (a.value == b.value) return true;
    throw Error(Fault::conflict,
                tr("row {} and a row at the same parameter are given different derivatives",
                   samples.row_of(a.sample)));
  };
  conditions.erase(std::unique(conditions.begin(), conditions.end(), same_place), conditions.end());
  return conditions;
}

Fitted global_interpolation(const Samples& samples, const FitDefinition& fit) {
  if (samples.closed) {
    if (!given_derivatives(samples, fit).empty())
      throw Error(Fault::conflict, tr("closed global interpolation takes no derivatives"));
    return closed_interpolation(samples, degree_for(fit, samples.count() + 1));
  }
  const std::vector<Condition> conditions = interpolation_conditions(samples, fit);
  const int n = count_of(conditions);
  const int p = degree_for(fit, n);
  for (const Condition& condition : conditions) {
    if (condition.order < p) continue;
    throw Error(Fault::degree,
                tr("the derivative at row {} needs degree {} or more; the degree is {}",
                   samples.row_of(condition.sample), condition.order + 1, p));
  }
  const KnotVector knots = averaged_knots(samples, conditions, p);
  // A condition at t is the equation Σ Nⱼ(t) Pⱼ = value, or the same with a derivative of Nⱼ. Only
  // p + 1 functions are not zero there, so the system is banded.
  BandedSystem system(n, p + 1);
  for (int row = 0; row < n; ++row) {
    const auto& [sample, order, value] = conditions[row];
    const int span = knots.span_at(samples.t[sample]);
    const BasisValues values =
        order == 0 ? basis_functions(knots, span, samples.t[sample])
                   : basis_derivatives(knots, span, samples.t[sample], order)[order];
    for (int j = 0; j <= p; ++j) {
      if (values[j] != 0) system.add(row, span - p + j, values[j]);
    }
    system.right_side(row) = value;
  }
  Fitted fitted{.system = system.picture()};
  fitted.curve = {.degree = p, .points = solved(system, p), .knots = knots.values()};
  return fitted;
}

}  // namespace batten
