#pragma once

// What the constructions work out on the way, for showing them in steps.

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "batten/construct.hpp"

namespace batten {

/// The sides of a Coons patch, each over [0, 1], and its three parts.
struct CoonsParts {
  /// The edges v = 0 and v = 1, which run along u; then u = 0 and u = 1.
  std::array<CurveDefinition, 4> sides;
  /// Ruled between the first two, ruled between the others, and bilinear.
  std::array<SurfaceDefinition, 3> surfaces;
};

CoonsParts coons_parts(std::span<const Curve> sides);

/// The v at which `lofted_surface` passes through each section.
std::vector<double> loft_parameters(std::span<const Curve> sections);

/// The same shape as `curve`, run the other way or, if its ends meet, from another start, so that a
/// surface from `other` to it twists least. Nothing if that would gain little.
std::optional<CurveDefinition> untwisted(const Curve& curve, const Curve& other);

}  // namespace batten
