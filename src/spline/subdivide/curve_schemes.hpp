#pragma once

// Subdivision curves: a polygon that one rule refines again and again.

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "batten/curve.hpp"
#include "spline/messages.hpp"
#include "spline/subdivide/masks.hpp"

namespace batten {

enum class CurveScheme { chaikin, lane_riesenfeld, four_point };
inline constexpr std::array<std::string_view, 3> curve_scheme_keys{"chaikin", "lane-riesenfeld",
                                                                   "four-point"};
inline constexpr std::array curve_scheme_titles{tr_later("Chaikin"), tr_later("Lane–Riesenfeld"),
                                                tr_later("Four-point")};

inline constexpr int max_scheme_degree = 20;
inline constexpr int max_subdivided_points = 1'000'000;
/// With this the four-point scheme reproduces cubics.
inline constexpr double cubic_tension = 1.0 / 16;

struct SubdivisionDefinition {
  CurveScheme scheme = CurveScheme::chaikin;
  std::vector<Point> points;
  int dimension = 2;
  bool closed = false;
  int level = 1;
  /// Of Lane–Riesenfeld.
  int degree = 3;
  /// Of the four-point scheme: its w.
  double tension = cubic_tension;

  /// That of the B-spline which is its limit, if one is.
  std::optional<int> limit_degree() const;
  int least_points() const;
  /// The highest level that keeps within `max_subdivided_points`.
  int highest_level() const;

  bool operator==(const SubdivisionDefinition&) const = default;
};

/// Throws `Error` on an illegal one. The functions below take legal ones.
void check_subdivision(const SubdivisionDefinition& definition);

/// The rules that take a polygon of `count` points to the next level, in their order.
/// Lane–Riesenfeld has a doubling and then p averagings; the others have one.
std::vector<Masks> rules_of_level(const SubdivisionDefinition& definition, int count);

std::vector<Point> points_at_level(const SubdivisionDefinition& definition, int level);

/// The uniform B-spline, with a unit of u to each span. The four-point curve is no spline, so it is
/// given as a polyline through a thousand or more of its own points, with P_i at u = i.
CurveDefinition limit_curve(const SubdivisionDefinition& definition);

}  // namespace batten
