#pragma once

// The fitting methods' names and options, as an interface shows them.
// Not for new programs: kept because the first release declared it.

#include <array>
#include <cstddef>
#include <string_view>
#include <vector>

#include "batten/fit.hpp"

namespace batten {

/// What the user wants of the curve.
enum class Aim { through, near, within };

/// The options of a fit, as bits.
namespace option {
inline constexpr unsigned closed = 1U << 0U;
inline constexpr unsigned ends = 1U << 1U;
inline constexpr unsigned rho = 1U << 2U;
inline constexpr unsigned pinned = 1U << 3U;
inline constexpr unsigned degree = 1U << 4U;
inline constexpr unsigned derivatives = 1U << 5U;
inline constexpr unsigned tangents = 1U << 6U;
/// `count`, `knots` and `data_weights`.
inline constexpr unsigned count = 1U << 7U;
inline constexpr unsigned tolerance = 1U << 8U;
inline constexpr unsigned max_points = 1U << 9U;
inline constexpr unsigned corners = 1U << 10U;
inline constexpr unsigned tension = 1U << 11U;
inline constexpr unsigned hold = 1U << 12U;
}  // namespace option

struct MethodName {
  Method method;
  std::string_view key;
  const char* title;
  const char* summary;
  Aim aim;
  unsigned options;
  bool is_planar = false;

  bool takes(unsigned bit) const { return (options & bit) != 0; }
};

// clang-format off
inline constexpr std::array method_names{
    MethodName{Method::linear, "linear", "Linear spline", "Straight lines from point to point", Aim::through, option::closed},
    MethodName{Method::quadratic, "quadratic", "Quadratic spline", "C¹ parabolas, set off by one end’s slope", Aim::through, option::ends},
    MethodName{Method::cubic, "cubic", "Cubic spline", "C², and bends least: the usual choice", Aim::through, option::ends | option::closed},
    MethodName{Method::catmull_rom, "catmull-rom", "Catmull–Rom spline", "C¹; a point moves only the curve near it", Aim::through, option::closed | option::tension},
    MethodName{Method::global, "global", "Global interpolation", "Any degree, up to one polynomial for all", Aim::through, option::degree | option::ends | option::derivatives | option::closed},
    MethodName{Method::local_parabolic, "local-parabolic", "Local parabolic", "G¹ parabolas, with corners if wanted", Aim::through, option::tangents | option::corners | option::closed, true},
    MethodName{Method::local_conic, "local-conic", "Local conic", "G¹ arcs that come near to circles", Aim::through, option::tangents | option::corners | option::closed, true},
    MethodName{Method::local_cubic, "local-cubic", "Local cubic", "C¹ cubics at a nearly even speed", Aim::through, option::tangents | option::corners | option::closed},
    MethodName{Method::fair, "fair", "Fair curve", "Keeps flats and chines, and never overshoots", Aim::through, option::degree | option::ends | option::corners | option::rho, true},
    MethodName{Method::smoothing, "smoothing", "Smoothing spline", "Trades nearness for fairness, by ρ", Aim::near, option::rho | option::pinned | option::ends | option::closed},
    MethodName{Method::least_squares, "least-squares", "Least squares", "The nearest with so many control points", Aim::near, option::degree | option::count | option::pinned | option::derivatives | option::closed | option::hold},
    MethodName{Method::tolerance_insert, "tolerance-insert", "By inserting knots", "Starts simple, and adds knots where it misses", Aim::within, option::degree | option::tolerance | option::closed},
    MethodName{Method::tolerance_remove, "tolerance-remove", "By removing knots", "Starts exact, and drops the knots it can spare", Aim::within, option::degree | option::tolerance | option::closed},
    MethodName{Method::piecewise_conic, "piecewise-conic", "Piecewise conic", "G¹ conic arcs, each as long as it can be", Aim::within, option::tolerance | option::max_points | option::tangents | option::corners | option::closed, true},
    MethodName{Method::piecewise_cubic, "piecewise-cubic", "Piecewise cubic", "G¹ cubics, each as long as it can be", Aim::within, option::tolerance | option::max_points | option::tangents | option::corners | option::closed},
    MethodName{Method::monotone, "monotone", "Monotone cubic", "C¹; rises and falls only where the data does", Aim::through, option::closed},
    MethodName{Method::hermite, "hermite", "Hermite spline", "C¹, with a tangent to drag at each point", Aim::through, option::derivatives | option::closed},
};
// clang-format on

constexpr const MethodName& name_of(Method method) {
  return method_names[static_cast<std::size_t>(method)];
}

inline constexpr std::array<std::string_view, 5> spacing_keys{"chord", "centripetal", "uniform",
                                                              "index", "x"};

/// Those that go by a name, and not by a list of numbers.
inline constexpr std::array named_spacings{Spacing::chord, Spacing::centripetal, Spacing::uniform,
                                           Spacing::index, Spacing::x,           Spacing::track};

/// `spacing` is one of `named_spacings`.
constexpr std::string_view key_of(Spacing spacing) {
  return spacing == Spacing::track ? "track" : spacing_keys[static_cast<std::size_t>(spacing)];
}

/// Throws `Error` if the fields do not agree with one another: a list of the wrong length, an index
/// past the data, a number that is not finite. Whether it can be solved is another matter.
void check_well_formed(const FitDefinition& fit);

/// The fields that are given, but that the method does not take.
std::vector<std::string_view> unused_options(const FitDefinition& fit);

/// Throws unless it is positive.
void check_tolerance(double tolerance);

/// Whether the method is one that repeats its work, and so may take long.
inline bool takes_many_steps(const FitDefinition& fit) {
  return name_of(fit.method).aim == Aim::within ||
         (fit.method == Method::smoothing && fit.rho.empty());
}

}  // namespace batten
