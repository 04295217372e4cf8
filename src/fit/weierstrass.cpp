#include "fit/weierstrass.hpp"

#include <cmath>

#include "batten/detail/fit_methods.hpp"
#include "batten/error.hpp"
#include "batten/fit.hpp"
#include "batten/knots.hpp"
#include "batten/limits.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// The mean of `value(i)` under the binomial distribution. Walks out from the likeliest i by ratios
/// of neighbouring terms, so no power or binomial is ever formed, and stops once the terms have
/// fallen below `negligible` of the largest.
template <class Value>
double binomial_mean(int n, double s, const Value& value, double negligible = 1e-30) {
  if (s <= 0 || s >= 1) return value(s <= 0 ? 0 : n);
  const int mode = std::min(static_cast<int>((n + 1) * s), n);
  const double odds = s / (1 - s);
  double sum = value(mode);
  double total = 1;
  for (const int direction : {1, -1}) {
    double term = 1;
    for (int i = mode + direction; i >= 0 && i <= n && term > negligible; i += direction) {
      // Bᵢ / Bᵢ₋₁ = (s / (1 − s)) (n − i + 1) / i
      term *= direction > 0 ? odds * (n - i + 1) / i : (i + 1) / (odds * (n - i));
      sum += term * value(i);
      total += term;
    }
  }
  return sum / total;
}

}  // namespace

double BernsteinPolynomial::operator()(double x) const {
  return binomial_mean(degree(), interval.ratio_of(x), [&](int i) { return values[i]; });
}

BernsteinPolynomial BernsteinPolynomial::derivative() const {
  BernsteinPolynomial result{interval, std::vector<double>(std::max(degree(), 1))};
  for (int i = 0; i < degree(); ++i)
    result.values[i] = degree() * (values[i + 1] - values[i]) / interval.length();
  return result;
}

BernsteinApproximation::BernsteinApproximation(RealFunction function, Interval interval,
                                               std::optional<int> given_samples)
    : function_(std::move(function)), interval_(interval), is_sampled_(given_samples.has_value()) {
  const int samples = given_samples.value_or(usual_error_samples);
  if (!(interval.from < interval.to) || !is_usable(interval.from) || !is_usable(interval.to)) {
    throw Error(Fault::empty_domain,
                tr("the interval is [{}, {}]; it must run from a number to a larger one",
                   interval.from, interval.to));
  }
  if (samples < 2 || samples > max_error_samples) {
    throw Error(Fault::too_large,
                tr("there are {} samples; there must be from 2 to {}", samples, max_error_samples));
  }
  places_ = evenly_spaced(interval, samples);
  for (const double x : places_) values_.push_back(f(x));
  check_for_poles();
}

double BernsteinApproximation::f(double x) const {
  const double value = function_(x);
  if (!is_usable(value))
    throw Error(Fault::not_finite, std::isfinite(value)
                                       ? tr("the function is too large at x = {}", x + 0.0)
                                       : tr("the function is not finite at x = {}", x + 0.0));
  return value;
}

/// A pole seldom falls on a sample. Climbing |f| finds it: the values are still soaring when the
/// search ends, or the round number beside them has none.
void BernsteinApproximation::check_for_poles() const {
  const auto size = [&](double x) { return std::abs(f(x)); };
  const Maximum rough = find_maximum(size, interval_, 1001, 30);
  const Maximum close = find_maximum(size, interval_, 1001, 60);
  const double unit = std::pow(10.0, -std::floor(std::log10(1e-9 * interval_.length())));
  const double round_x = interval_.clamp(std::round(close.at * unit) / unit);
  const bool is_still_rising = close.value > 1.01 * rough.value;
  const bool is_soaring = close.value > 30 * rough.value;
  if (is_still_rising) f(round_x);  // Throws if it has no value there.
  if (is_soaring) {
    throw Error(Fault::not_finite, tr("the function is not finite near x = {}", round_x + 0.0));
  }
}

BernsteinPolynomial BernsteinApproximation::polynomial(int degree) const {
  if (degree < 1 || degree > max_bernstein_degree) {
    throw Error(Fault::degree,
                tr("the degree is {}; it must be from 1 to {}", degree, max_bernstein_degree));
  }
  BernsteinPolynomial result{interval_, std::vector<double>(degree + 1)};
  for (int i = 0; i <= degree; ++i) result.values[i] = f(node(i, degree));
  return result;
}

Maximum BernsteinApproximation::worst_place(const BernsteinPolynomial& polynomial) const {
  const auto error_at = [&](double x) { return std::abs(polynomial(x) - f(x)); };
  std::vector<double> errors(places_.size());
  for (size_t i = 0; i < places_.size(); ++i)
    errors[i] = std::abs(polynomial(places_[i]) - values_[i]);
  const auto highest = std::max_element(errors.begin(), errors.end());
  Maximum worst{places_[highest - errors.begin()], *highest};
  if (is_sampled_) return worst;

  // Between the samples: round the highest peaks, and at each end, where the error of a function
  // such as √x is crowded into the first 1/n of the interval.
  constexpr size_t most_peaks = 12;
  const size_t last = places_.size() - 1;
  std::vector<size_t> peaks;
  for (size_t i = 1; i < last; ++i) {
    if (errors[i] > errors[i - 1] && errors[i] >= errors[i + 1] && errors[i] > *highest / 2)
      peaks.push_back(i);
  }
  std::stable_sort(peaks.begin(), peaks.end(),
                   [&](size_t a, size_t b) { return errors[a] > errors[b]; });
  peaks.resize(std::min(peaks.size(), most_peaks));
  peaks.insert(peaks.end(), {0, last});
  for (const size_t peak : peaks) {
    const Interval round{places_[peak > 0 ? peak - 1 : 0], places_[std::min(peak + 1, last)]};
    const Maximum found = find_maximum(error_at, round, 11, 48);
    if (found.value > worst.value) worst = found;
  }
  return worst;
}

double BernsteinApproximation::max_error(const BernsteinPolynomial& polynomial) const {
  return worst_place(polynomial).value;
}

int BernsteinApproximation::least_degree(double tolerance) const {
  check_tolerance(tolerance);
  // The place where the last full check failed worst usually rules out the next degree alone.
  double witness = places_[places_.size() / 2];
  for (int degree = 1; degree < max_bernstein_degree; ++degree) {
    const double there = binomial_mean(
        degree, interval_.ratio_of(witness), [&](int i) { return f(node(i, degree)); }, 1e-13);
    const bool surely_fails =
        std::abs(there - f(witness)) > tolerance * (1 + 1e-6) + 1e-11 * std::abs(there);
    if (surely_fails) continue;
    const Maximum worst = worst_place(polynomial(degree));
    if (is_within(worst.value, tolerance)) return degree;
    witness = worst.at;
    // An error that is all rounding will not fall with the degree.
    if (worst.value <= 1e-11 * std::abs(f(witness))) break;
  }
  return max_bernstein_degree;
}

}  // namespace batten
