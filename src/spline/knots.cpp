#include "spline/knots.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "spline/error.hpp"
#include "spline/limits.hpp"
#include "spline/point.hpp"

namespace batten {
namespace {

void check_multiplicities(int degree, std::span<const double> knots) {
  for (const DistinctKnot& knot : distinct_knots(knots)) {
    if (knot.multiplicity > degree + 1) {
      throw Error(Fault::knot_multiplicity,
                  fmt::format("the knot {} has multiplicity {}; degree {} allows at most {}",
                              knot.value, knot.multiplicity, degree, degree + 1));
    }
  }
}

}  // namespace

std::vector<DistinctKnot> distinct_knots(std::span<const double> knots) {
  std::vector<DistinctKnot> runs;
  for (int i = 0; i < count_of(knots); ++i) {
    if (runs.empty() || runs.back().value != knots[i]) runs.push_back({knots[i], i, 0});
    ++runs.back().multiplicity;
  }
  return runs;
}

void check_degree(int degree) {
  if (degree < 0 || degree > max_degree) {
    throw Error(Fault::degree,
                fmt::format("the degree is {}; it must be from 0 to {}", degree, max_degree));
  }
}

void check_knot_order(std::span<const double> knots) {
  for (int i = 0; i < count_of(knots); ++i) {
    if (!is_usable(knots[i])) {
      throw Error(Fault::not_finite, fmt::format("knot {} is {}; knots must be numbers within ±{}",
                                                 i, knots[i], max_magnitude));
    }
    if (i > 0 && knots[i] < knots[i - 1]) {
      throw Error(Fault::knot_order,
                  fmt::format("knots must not decrease, but knot {} is {} and knot {} is {}", i - 1,
                              knots[i - 1], i, knots[i]));
    }
  }
}

KnotVector::KnotVector(int degree, std::vector<double> knots)
    : degree_(degree), knots_(std::move(knots)) {
  check_degree(degree);
  if (function_count() <= degree) {
    throw Error(Fault::knot_count, fmt::format("degree {} needs at least {} knots; there are {}",
                                               degree, 2 * degree + 2, knots_.size()));
  }
  check_knot_order(knots_);
  check_multiplicities(degree, knots_);
  if (domain().length() == 0) {
    throw Error(Fault::empty_domain,
                fmt::format("the domain runs from knot {} to knot {}, and both are {}", degree,
                            function_count(), domain().from));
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
    throw Error(Fault::knot_count,
                fmt::format("a period of degree {} needs at least {} knots; there are {}", degree,
                            std::max(degree, 1) + 1, period.size()));
  }
  check_knot_order(period);
  // The first and last knots are one place on the curve, so their repeats add up.
  const std::vector<DistinctKnot> runs = distinct_knots(period);
  const int seam = runs.front().multiplicity + runs.back().multiplicity - 1;
  if (runs.size() > 1 && seam > degree + 1) {
    throw Error(Fault::knot_multiplicity,
                fmt::format("the knots {} and {} meet at the seam with multiplicity {}; degree {} "
                            "allows at most {}",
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
  const Interval range = domain();
  if (!range.contains(u)) {
    throw Error(Fault::outside_domain,
                fmt::format("u = {} is outside the domain [{}, {}]", u, range.from, range.to));
  }
  const auto next = u < range.to ? std::upper_bound(knots_.begin(), knots_.end(), u)
                                 : std::lower_bound(knots_.begin(), knots_.end(), u);
  return static_cast<int>(next - knots_.begin()) - 1;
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
  // Multiplying before dividing makes whole-number steps come out whole.
  for (int i = 0; i < count - 1; ++i) {
    values[i] = interval.clamp(interval.from + interval.length() * i / (count - 1));
  }
  return values;
}

}  // namespace batten
