#pragma once

// Surfaces made from curves, which may differ in degree, knots and weights. Each surface runs over
// [0, 1]², and each function throws `Error` on a curve of degree 0.

#include <span>

#include "batten/curve.hpp"
#include "batten/surface.hpp"

namespace batten {

/// S(u, v) = (1 − v) C₀(u) + v C₁(u), exactly, with each curve's domain taken as [0, 1].
SurfaceDefinition ruled_surface(const Curve& first, const Curve& second);

/// A surface that passes exactly through each of two or more sections, in their order. u runs along
/// them. Across them it is cubic, if there are four or more, and v goes by their mean distances.
/// Throws `Error` if two neighbours are the same curve.
SurfaceDefinition lofted_surface(std::span<const Curve> sections);

/// The Coons patch, exactly: two ruled surfaces, less the bilinear one of the corners. The four
/// sides may come in any order and direction; the first is the edge v = 0, and keeps its direction.
/// Throws `Error`, giving the gap, unless they meet at their ends.
SurfaceDefinition coons_patch(std::span<const Curve> sides);

/// `profile` carried along `path` in its rotation-minimising frame, to within 1e-5 of their size. u
/// runs along the profile. A profile that stands across the path's start is carried from there. Any
/// other is first turned to face along the path, and put on it by its origin if its box holds that,
/// and otherwise by its middle. Corners are mitred, and a closed path's twist is spread along it so
/// that the surface closes. Throws `Error` if the path breaks, turns right back, or has no length.
SurfaceDefinition swept_surface(const Curve& profile, const Curve& path);

}  // namespace batten
