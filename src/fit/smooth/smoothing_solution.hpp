#pragma once

// What smoothing wants of its equations. Open ones are swept, and closed ones go to the general
// solver, `SmoothingSystem::solve`.

#include "fit/smooth/smoothing_system.hpp"

namespace batten {

/// The spline that solves `system`. `extra_moments` is empty, or is added to the second derivatives
/// of an open one.
CurveDefinition smoothed_curve(const SmoothingSystem& system,
                               std::span<const Point> extra_moments = {});

/// What two systems that differ only in ρ tell of a ρ between them.
struct SmoothingBracket {
  /// Σ ‖gᵢ − yᵢ‖² / shareᵢ over the points that are not pinned, with g the mean of their values.
  double squares = 0;
  /// From the first's `log_determinant` to the second's.
  double log_determinant_rise = 0;
};

SmoothingBracket bracket_of(const SmoothingSystem& below, const SmoothingSystem& above);

}  // namespace batten
