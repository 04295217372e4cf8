#pragma once

#include <array>

#include "batten/curve.hpp"

namespace batten {

enum class End { start, end };

struct CurveEnd {
  const Curve& curve;
  End end;

  Point point() const;
};

enum class Continuity { c0, g1, c1, g2, c2 };

// With its type deduced, MinGW makes two clashing copies of it.
inline constexpr std::array<const char*, 5> continuity_titles{"C⁰", "G¹", "C¹", "G²", "C²"};

/// Whether the path that arrives along `fixed` and leaves along `other` has that continuity. Two
/// starts, or two ends, are compared as if one curve ran the other way.
bool has_continuity(const CurveEnd& fixed, const CurveEnd& other, Continuity continuity);

/// The curve of `moving`, with the one to three points at that end moved to give the continuity.
/// It is first clamped, and raised in degree, as far as that needs. Throws `Error` if `fixed` has
/// no direction at its end.
CurveDefinition joined(const CurveEnd& fixed, const CurveEnd& moving, Continuity continuity);

}  // namespace batten
