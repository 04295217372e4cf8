#pragma once

// One level of Catmull–Clark, Doo–Sabin or Loop subdivision. Boundaries and creases follow DeRose,
// Kass and Truong, "Subdivision surfaces in character animation" (1998), as OpenSubdiv does with
// sharp corners and uniform creases.

#include <array>
#include <string_view>
#include <vector>

#include "spline/messages.hpp"
#include "spline/subdivide/masks.hpp"
#include "spline/subdivide/polygons.hpp"

namespace batten {

enum class MeshScheme { catmull_clark, doo_sabin, loop };
inline constexpr std::array<std::string_view, 3> mesh_scheme_keys{"catmull-clark", "doo-sabin",
                                                                  "loop"};
inline constexpr std::array mesh_scheme_titles{tr_later("Catmull–Clark"), tr_later("Doo–Sabin"),
                                               tr_later("Loop")};

/// An edge this sharp stays so at every level.
inline constexpr double fully_sharp = 10;

/// How the points of one level are joined, and how they come from the level before.
struct MeshLevel {
  Joins joins;
  /// For each edge: for how many more levels it is a crease. A boundary is fully sharp.
  std::vector<double> sharpness;
  /// Empty for a cage. Catmull–Clark has a point for each old point, then for each face, then for
  /// each edge; Loop has none for the faces; and Doo–Sabin has one for each corner of each face.
  Masks masks;

  /// With no creases but its boundaries.
  static MeshLevel of(Polygons faces, int point_count);
};

/// For Loop's scheme the faces must be triangles.
MeshLevel next_level(const MeshLevel& old, MeshScheme scheme);

/// What a point is, by the number of sharp edges at it.
enum class PointRule { smooth, crease, corner };
/// Edges count as sharp above `worn`.
PointRule rule_at(const MeshLevel& level, const Joins::Ring& ring, double worn = 0);

}  // namespace batten
