#pragma once

#include "fit/job.hpp"
#include "fit/samples.hpp"

namespace batten {

inline constexpr int max_fair_degree = 5;

/// The curve that a draughtsman would draw through offsets. It is straight where they are, sharp at
/// corners, and between those a spline that leaves each flat along it. A cubic one does not
/// overshoot where the offsets run one way, and no degree goes below x = 0 if they do not. The
/// samples are distinct and plane.
Fitted fair_curve(const Samples& samples, const FitDefinition& fit);

/// Hyman's filter: cuts the slopes of a piecewise cubic through `values` at `t` until it runs one
/// way wherever they do. It is left free beside a peak, unless `flattens_peaks`. Returns whether it
/// cut any.
bool limit_slopes(std::span<const double> t, std::span<const double> values,
                  std::span<double> slopes, bool flattens_peaks);

}  // namespace batten
