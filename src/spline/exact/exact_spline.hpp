#pragma once

// A spline's numbers as fractions, and the blends that its algorithms make of them. A result is
// unknown unless everything that it rests on is exact.

#include <array>
#include <span>
#include <vector>

#include "batten/trace.hpp"
#include "spline/exact/fraction.hpp"
#include "spline/spline_space.hpp"

namespace batten {

/// The highest degree at which an algorithm in fractions keeps up with a drag.
inline constexpr int max_exact_degree = 12;

struct ExactPoint {
  /// In ordinary coordinates.
  std::array<Fraction, 3> place;
  Fraction weight;
};

/// As `Blend`, but it may have shares of zero.
struct ExactBlend {
  int first = 0;
  std::vector<Fraction> shares;

  /// Zero outside the blend.
  Fraction share_of(int point) const;
  ExactPoint apply_to(const Curve& curve) const;
};

/// An index past either end gives the knot at that end.
Fraction exact_knot(const SplineSpace& space, int index);

/// How far u lies from one knot to another.
Fraction exact_ratio(const SplineSpace& space, int knot_from, int knot_to, const Fraction& u);

/// One of `curve.points()`. A curve that is not rational has the weight 1.
ExactPoint exact_point(const Curve& curve, int index);

/// In homogeneous coordinates. A point whose share is zero need not be exact.
ExactPoint exact_mean(std::span<const ExactPoint> points, std::span<const Fraction> shares);

/// The functions from `span` − p to `span` at u; of a rational curve, if one is given, its own.
std::vector<Fraction> exact_basis(const SplineSpace& space, int span, const Fraction& u,
                                  const Curve* curve = nullptr);

/// A blend of two points from `insert_knot(curve, u)`, by the first of them.
ExactBlend exact_insertion_blend(const Curve& curve, double u, int first);

/// Listed point `index` of `refined` from the points of `curve`. They are one shape, and `refined`
/// has the same degree or one more. The point must act somewhere in the domain.
ExactBlend exact_blend(const Curve& curve, const Curve& refined, int index);

struct ExactNode {
  ExactPoint point;
  Fraction ratio;
};

/// The levels of `trace` again, from the p + 1 control points that act on its span.
std::vector<std::vector<ExactNode>> exact_levels(const SplineSpace& space, const Trace& trace,
                                                 std::span<const ExactPoint> acting);

}  // namespace batten
