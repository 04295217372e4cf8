#pragma once

#include <functional>
#include <vector>

#include "spline/interval.hpp"

namespace batten {

using RealFunction = std::function<double(double)>;

inline constexpr int max_bernstein_degree = 10'000;
inline constexpr int max_error_samples = 100'000;

/// Σ C(n, i) sⁱ (1 − s)ⁿ⁻ⁱ valuesᵢ, with s the place of x in the interval.
struct BernsteinPolynomial {
  Interval interval;
  std::vector<double> values;

  int degree() const { return static_cast<int>(values.size()) - 1; }
  /// Stable at any degree, in time that grows as its square root.
  double operator()(double x) const;
  BernsteinPolynomial derivative() const;
};

/// Bernstein's proof of Weierstrass's theorem: the polynomials Bₙf, and how near to f they come.
/// Every call throws `Error`, with the x at fault, if it meets a value that is not finite.
class BernsteinApproximation {
 public:
  /// Errors are measured at `samples` evenly spaced points, both ends included.
  BernsteinApproximation(RealFunction function, Interval interval, int samples);

  double f(double x) const;
  const std::vector<double>& sample_places() const { return places_; }
  const std::vector<double>& sample_values() const { return values_; }

  BernsteinPolynomial polynomial(int degree) const;
  double max_error(const BernsteinPolynomial& polynomial) const;

  /// The least degree whose error is within `tolerance`, or `max_bernstein_degree` if none is.
  /// Every degree is tried, since the error does not fall steadily.
  int least_degree(double tolerance) const;

 private:
  void check_for_poles() const;
  double node(int i, int degree) const { return interval_.at(i, degree); }

  RealFunction function_;
  Interval interval_;
  std::vector<double> places_;
  std::vector<double> values_;
};

}  // namespace batten
