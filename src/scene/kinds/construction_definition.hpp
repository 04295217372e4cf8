#pragma once

#include <array>
#include <span>
#include <string_view>
#include <vector>

#include "batten/surface.hpp"
#include "spline/messages.hpp"

namespace batten {

/// The ways of making a surface from curves.
enum class Making { ruled, loft, coons, sweep };
inline constexpr std::array<std::string_view, 4> making_keys{"ruled", "loft", "coons", "sweep"};
inline constexpr std::array making_titles{
    default_name("Ruled surface"), default_name("Lofted surface"), default_name("Coons patch"),
    default_name("Swept surface")};

/// Whether it can be done with so many curves.
bool takes_count(Making method, int curve_count);

/// A surface that follows its curves. A sweep has its profile first, and then its path.
struct ConstructionDefinition {
  struct Member {
    /// All but its points.
    CurveDefinition form;
    std::vector<int> indices;
  };

  /// The sides of a Coons patch share the points at which they meet, so a drag cannot part them.
  static ConstructionDefinition of(Making method, std::span<const CurveDefinition> curves);
  std::vector<CurveDefinition> curves() const;

  bool operator==(const ConstructionDefinition& other) const {
    return method == other.method && curves() == other.curves();
  }

  Making method = Making::ruled;
  /// Of all the curves.
  std::vector<Point> points;
  std::vector<Member> members;
};

/// Throws `Error` if it cannot be made, as with the wrong number of curves.
SurfaceDefinition made_surface(Making method, std::span<const Curve> curves);

/// Whether the first of a sweep's two curves is likelier to be its path than its profile.
bool looks_like_path(const Curve& first, const Curve& second);

}  // namespace batten
