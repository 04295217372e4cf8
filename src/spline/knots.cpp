#include "batten/knots.hpp"

#include <algorithm>
#include <numeric>

#include "batten/detail/checks.hpp"
#include "batten/detail/knot_lists.hpp"
#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "batten/limits.hpp"
#include "batten/point.hpp"
#include "spline/greville.hpp"
#include "spline/lanes/scans.hpp"
#include "spline/messages.hpp"

namespace batten {

std::vector<DistinctKnot> distinct_knots(std::span<const double> knots) {
  std::vector<DistinctKnot> runs;
  for (int i = 0; i < count_of(knots); ++i) {
    if (runs.empty() || runs.back().value != knots[i]) runs.push_back({knots[i], i, 0});
    ++runs.back().multiplicity;
  }
  return runs;
}

void check_in_domain(double u, Interval domain, char letter) {
  if (domain.contains(u)) return;
  throw Error(Fault::outside_domain,
              tr("{} = {} is outside the domain [{}, {}]", letter, u, domain.from, domain.to));
}

void check_degree(int degree) {
  if (degree < 0 || degree > max_degree) {
    throw Error(Fault::degree, tr("the degree is {}; it must be from 0 to {}", degree, max_degree));
  }
}

void check_knot_order(std::span<const double> knots) {
  // No double lies between this and zero.
  constexpr double just_below_zero = -std::numeric_limits<double>::denorm_min();
  if (are_usable(knots) && rises_by_more_than(just_below_zero, knots)) return;
  for (int i = 0; i < count_of(knots); ++i) {
    if (!is_usable(knots[i])) {
      throw Error(Fault::not_finite, tr("knot {} is {}; knots must be numbers within ±{}", i,
                                        knots[i], max_magnitude));
    }
    if (i > 0 && knots[i] < knots[i - 1]) {
      throw Error(Fault::knot_order,
                  tr("knots must not decrease, but knot {} is {} and knot {} is {}", i - 1,
                     knots[i - 1], i, knots[i]));
    }
  }
}

void check_multiplicities(int degree, std::span<const double> knots) {
  if (rises_by_more_than(0, knots, degree + 1)) return;
  for (size_t i = degree + 1; i < knots.size(); ++i) {
    if (knots[i] != knots[i - degree - 1]) continue;
    throw Error(Fault::knot_multiplicity,
                tr("the knot {} has multiplicity {}; degree {} allows at most {}", knots[i],
                   std::count(knots.begin(), knots.end(), knots[i]), degree, degree + 1));
  }
}

KnotVector::KnotVector(int degree, std::vector<double> knots)
    : degree_(degree), knots_(std::move(knots)) {
  check_degree(degree);
  if (function_count() <= degree) {
    throw Error(Fault::knot_count, tr("degree {} needs at least {} knots; there are {}", degree,
                                      2 * degree + 2, knots_.size()));
  }
  check_knot_order(knots_);
  check_multiplicities(degree, knots_);
  if (domain().length() == 0) {
    throw Error(Fault::empty_domain, tr("the domain runs from knot {} to knot {}, and both are {}",
                                        degree, function_count(), domain().from));
  }
}

KnotVector KnotVector::clamped(int degree, int function_count, Interval domain) {
  check_degree(degree);
  std::vector<double> knots = evenly_spaced(domain, std::max(2, function_count - degree + 1));
  knots.insert(knots.begin(), degree, domain.from);
  knots.resize(function_count + degree + 1, domain.to);
  return {degree, std::move(knots)};
}

KnotVector KnotVector::uniform(int degree, int function_count) {
  check_degree(degree);
  std::vector<double> knots(function_count + degree + 1);
  std::iota(knots.begin(), knots.end(), 0.0);
  return {degree, std::move(knots)};
}

KnotVector KnotVector::periodic(int degree, std::span<const double> period) {
  check_degree(degree);
  const int n = count_of(period) - 1;
  if (n < std::max(degree, 1)) {
    throw Error(Fault::knot_count, tr("a period of degree {} needs at least {} knots; there are {}",
                                      degree, std::max(degree, 1) + 1, period.size()));
  }
  check_knot_order(period);
  // The first and last knots are one place on the curve, so their repeats add up.
  const std::vector<DistinctKnot> runs = distinct_knots(period);
  const int seam = runs.front().multiplicity + runs.back().multiplicity - 1;
  if (runs.size() > 1 && seam > degree + 1) {
    throw Error(
        Fault::knot_multiplicity,
        tr("the knots {} and {} meet at the seam with multiplicity {}; degree {} allows at most {}",
           period.front(), period.back(), seam, degree, degree + 1));
  }
  // Adding differences, not the period's length, keeps a repeated seam knot exactly repeated.
  std::vector<double> knots;
  for (int i = degree; i >= 1; --i) knots.push_back(period[0] - (period[n] - period[n - i]));
  knots.insert(knots.end(), period.begin(), period.end());
  for (int i = 1; i <= degree; ++i) knots.push_back(period[n] + (period[i] - period[0]));
  return {degree, std::move(knots)};
}

int KnotVector::span_at(double u) const {
  check_in_domain(u, domain());
  return span_in(std::span(knots_).first(function_count() + 1), u);
}

std::vector<int> KnotVector::spans() const {
  std::vector<int> result;
  for (int span = degree_; span < function_count(); ++span) {
    if (knots_[span] < knots_[span + 1]) result.push_back(span);
  }
  return result;
}

int KnotVector::multiplicity(double u) const {
  const auto [first, last] = std::equal_range(knots_.begin(), knots_.end(), u);
  return static_cast<int>(last - first);
}

bool KnotVector::is_clamped() const {
  return knots_.front() == domain().from && knots_.back() == domain().to;
}

std::vector<double> evenly_spaced(Interval interval, int count) {
  std::vector<double> values(count, interval.to);
  for (int i = 0; i < count - 1; ++i) values[i] = interval.at(i, count - 1);
  return values;
}

std::vector<double> listed_knots(const KnotVector& knots, bool closed) {
  const int skipped = closed ? knots.degree() : 0;
  return {knots.values().begin() + skipped, knots.values().end() - skipped};
}

KnotVector from_listed_knots(int degree, std::vector<double> knots, bool closed) {
  return closed ? KnotVector::periodic(degree, knots) : KnotVector(degree, std::move(knots));
}

KnotVector without_idle_functions(int degree, const std::vector<double>& knots, Interval domain) {
  const auto first = std::upper_bound(knots.begin(), knots.end(), domain.from) - degree - 1;
  const auto last = std::lower_bound(knots.begin(), knots.end(), domain.to) + degree + 1;
  return {degree, {first, last}};
}

int span_in(std::span<const double> knots, double u) {
  // The last knot belongs to the span that ends at its first copy.
  const auto next = u < knots.back() ? std::upper_bound(knots.begin(), knots.end(), u)
                                     : std::lower_bound(knots.begin(), knots.end(), u);
  return static_cast<int>(next - knots.begin()) - 1;
}

bool is_evenly_spaced(std::span<const double> knots) {
  const Interval range{knots.front(), knots.back()};
  const std::vector<double> even = evenly_spaced(range, count_of(knots));
  return std::equal(even.begin(), even.end(), knots.begin(),
                    [&](double a, double b) { return std::abs(a - b) <= 1e-9 * range.length(); });
}

std::vector<double> greville_abscissae(const KnotVector& knots) {
  std::vector<double> values(knots.function_count());
  for (int i = 0; i < count_of(values); ++i)
    values[i] = greville_abscissa(knots.values(), knots.degree(), i);
  return values;
}

}  // namespace batten
