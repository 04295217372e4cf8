#pragma once

#include <span>

namespace batten {

/// (u_(i+1) + … + u_(i+p)) / p. Summing differences makes the mean of equal knots exactly that
/// knot.
inline double greville_abscissa(std::span<const double> knots, int p, int i) {
  double sum = 0;
  for (int j = 2; j <= p; ++j) sum += knots[i + j] - knots[i + 1];
  return knots[i + 1] + sum / p;
}

}  // namespace batten
