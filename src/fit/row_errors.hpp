#pragma once

#include "batten/fit.hpp"

namespace batten {

/// Each row's distance from the curve's point at its parameter. For a graph it is vertical.
std::vector<double> row_errors(const Curve& curve, const FitDefinition& fit,
                               std::span<const double> parameters);

}  // namespace batten
