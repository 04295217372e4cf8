#pragma once

// One span's part of the normal equations of least squares.

#include "fit/samples.hpp"

namespace batten {

struct WeightedSamples {
  const Samples& samples;
  /// One for each, or none. They are divided by `heaviest`.
  std::span<const double> weights;
  double heaviest;
  /// What the points y are measured from.
  Point origin;
};

/// From the first, and up to the end.
struct SampleRange {
  int first;
  int end;
};

/// Over the samples k, for the p + 1 functions that act on the span.
struct SpanSums {
  explicit SpanSums(int p) : products(p + 1, p + 1), sides(p + 1, 3) {}

  /// Σ wₖ Nᵢ(tₖ) Nⱼ(tₖ)
  Eigen::MatrixXd products;
  /// Σ wₖ Nᵢ(tₖ) yₖ
  Eigen::MatrixX3d sides;
};

/// Sets `sums`, from samples that lie in the span.
void sum_over_span(const KnotVector& knots, int span, const WeightedSamples& data,
                   SampleRange range, SpanSums& sums);

/// The same for a cubic, many times as fast.
void sum_over_cubic_span(const KnotVector& knots, int span, const WeightedSamples& data,
                         SampleRange range, SpanSums& sums);

}  // namespace batten
