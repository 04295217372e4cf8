#include "scene/recipes.hpp"

#include <fmt/format.h>

#include "spline/error.hpp"
#include "text/expression.hpp"

namespace batten {
namespace {

Solution solution_of(const CurveDefinition& definition) { return {Curve(definition)}; }

Solution solution_of(const BasisDefinition& basis) {
  check_degree(basis.degree);
  if (count_of(basis.knots) < basis.degree + 2) {
    throw Error(Fault::knot_count,
                fmt::format("one basis function of degree {} needs {} knots; there are {}",
                            basis.degree, basis.degree + 2, basis.knots.size()));
  }
  check_knot_order(basis.knots);
  check_multiplicities(basis.degree, basis.knots);
  return {};
}

Solution solution_of(const WeierstrassDefinition& asked) {
  if (asked.degree.has_value() == asked.tolerance.has_value()) {
    throw Error(Fault::syntax, R"(give either "degree" or "tolerance")");
  }
  BernsteinApproximation approximation(parse_function(asked.function), asked.interval,
                                       asked.samples);
  BernsteinPolynomial polynomial = approximation.polynomial(
      asked.degree ? *asked.degree : approximation.least_degree(*asked.tolerance));
  const double error = approximation.max_error(polynomial);
  Solution solution;
  if (asked.tolerance && error > *asked.tolerance) {
    solution.problem = fmt::format(
        "the tolerance {} cannot be met: the highest degree, {}, reaches an error of {:.6g}",
        *asked.tolerance, polynomial.degree(), error);
  }
  solution.weierstrass = {std::move(approximation), std::move(polynomial), error};
  if (solution.weierstrass->polynomial.degree() <= max_degree)
    solution.curve.emplace(solution.weierstrass->graph());
  return solution;
}

Solution solution_of(const FitDefinition& fit) {
  check_well_formed(fit);
  Fitter fitter(fit);
  for (;;) {
    if (std::optional<Solution> solution = step_fit(fitter, fit)) return std::move(*solution);
  }
}

}  // namespace

std::vector<Point>* points_of(Recipe& recipe) {
  if (auto* curve = std::get_if<CurveDefinition>(&recipe)) return &curve->points;
  auto* fit = std::get_if<FitDefinition>(&recipe);
  return fit ? &fit->data : nullptr;
}

std::optional<Solution> step_fit(Fitter& fitter, const FitDefinition& fit) {
  try {
    std::optional<FitResult> result = fitter.step();
    if (!result) return std::nullopt;
    Solution solution{.curve = std::move(result->curve), .fit = std::move(result->report)};
    if (const FitReport& report = *solution.fit; !report.converged) {
      solution.problem = fmt::format(
          "the tolerance {} cannot be met: the nearest curve is {:.6g} from row {}",
          fit.tolerance.value_or(0), report.max_error,
          std::max_element(report.errors.begin(), report.errors.end()) - report.errors.begin());
    }
    return solution;
  } catch (const Error& error) {
    return Solution{.problem = error.what()};
  }
}

CurveDefinition WeierstrassSolution::graph() const {
  const int n = polynomial.degree();
  CurveDefinition curve{.degree = n};
  for (const double x : evenly_spaced(polynomial.interval, n + 1)) {
    curve.points.emplace_back(x, polynomial.values[curve.points.size()], 0);
  }
  curve.knots.assign(n + 1, polynomial.interval.from);
  curve.knots.resize(2 * n + 2, polynomial.interval.to);
  return curve;
}

Solution solve(const Recipe& recipe) {
  return std::visit([](const auto& definition) { return solution_of(definition); }, recipe);
}

}  // namespace batten
