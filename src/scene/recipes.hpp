#pragma once

#include <optional>
#include <string>
#include <variant>

#include "fit/fitter.hpp"
#include "fit/weierstrass.hpp"
#include "spline/curve.hpp"

namespace batten {

/// Basis functions alone. There may be too few of them for a curve.
struct BasisDefinition {
  int degree = 3;
  std::vector<double> knots;

  bool operator==(const BasisDefinition&) const = default;
};

struct WeierstrassDefinition {
  std::string function;
  Interval interval;
  /// Exactly one of these two.
  std::optional<int> degree;
  std::optional<double> tolerance;
  int samples = 1001;

  bool operator==(const WeierstrassDefinition&) const = default;
};

/// What the user gave. A scene holds these, never results.
using Recipe = std::variant<CurveDefinition, BasisDefinition, WeierstrassDefinition, FitDefinition>;

/// A curve's control points or a fit's data. Null for other kinds.
std::vector<Point>* points_of(Recipe& recipe);

struct WeierstrassSolution {
  BernsteinApproximation approximation;
  BernsteinPolynomial polynomial;
  double max_error;

  /// The graph (x, Bₙf(x)) as a Bézier curve, which is only a legal one up to `max_degree`.
  CurveDefinition graph() const;
};

struct Solution {
  std::optional<Curve> curve;
  std::optional<WeierstrassSolution> weierstrass;
  std::optional<FitReport> fit;
  /// Why a well-formed recipe did not solve, or did not reach what it asked for.
  std::string problem;
};

/// A pure function of the recipe. Throws `Error` if that is malformed.
Solution solve(const Recipe& recipe);

/// One step of solving `fit` with its fitter. Gives the solution, or its problem, once it is done.
std::optional<Solution> step_fit(Fitter& fitter, const FitDefinition& fit);

}  // namespace batten
