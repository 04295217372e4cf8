#pragma once

#include "fit/definition.hpp"
#include "spline/net.hpp"

namespace batten {

enum class SurfaceMethod {
  global,
  local_bicubic,
  least_squares,
  tolerance_insert,
  tolerance_remove
};

struct SurfaceMethodName {
  SurfaceMethod method;
  std::string_view key;
  const char* title;
  Aim aim;
  unsigned options;

  bool takes(unsigned bit) const { return (options & bit) != 0; }
};

// clang-format off
inline constexpr std::array surface_method_names{
    SurfaceMethodName{SurfaceMethod::global, "global", "Global interpolation", Aim::through, option::degree},
    SurfaceMethodName{SurfaceMethod::local_bicubic, "local-bicubic", "Local bicubic", Aim::through, 0},
    SurfaceMethodName{SurfaceMethod::least_squares, "least-squares", "Least squares", Aim::near, option::degree | option::count | option::hold},
    SurfaceMethodName{SurfaceMethod::tolerance_insert, "tolerance-insert", "By inserting knots", Aim::within, option::degree | option::tolerance},
    SurfaceMethodName{SurfaceMethod::tolerance_remove, "tolerance-remove", "By removing knots", Aim::within, option::degree | option::tolerance},
};
// clang-format on

constexpr const SurfaceMethodName& name_of(SurfaceMethod method) {
  return surface_method_names[static_cast<size_t>(method)];
}

/// The fields of a `surface-fit` item.
struct SurfaceFitDefinition {
  NetSize size;
  std::vector<Point> data;
  SurfaceMethod method = SurfaceMethod::global;
  /// Chord, centripetal or uniform.
  Spacing spacing = Spacing::chord;
  std::optional<std::array<int, 2>> degree;
  std::optional<std::array<int, 2>> count;
  std::optional<double> tolerance;
  /// Along u and along v. A last line that repeats the first is dropped.
  std::array<bool, 2> closed{};
  /// As for a curve.
  bool hold = true;

  bool operator==(const SurfaceFitDefinition&) const = default;
};

}  // namespace batten
