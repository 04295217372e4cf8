#pragma once

#include "draw/notation.hpp"
#include "exercises/problem.hpp"
#include "exercises/problems/dice.hpp"
#include "exercises/problems/ratios.hpp"

namespace batten::exercises {

// What several kinds of problem are made from.

using Role = Picture::Role;

/// Whole points from left to right, with no three in a row on a line.
RatioPoints draw_polygon(Dice& dice, int count);

/// A clamped B-spline on three spans of whole lengths, and a whole u inside one of them.
struct SplineAt {
  int degree;
  Ratios knots;
  RatioPoints points;
  int span;
  Ratio u;

  /// How far u is from knot `from` to knot `to`.
  Ratio ratio(int from, int to) const { return (u - knots[from]) / (knots[to] - knots[from]); }
};
SplineAt draw_spline(Dice& dice, int degree);

// Indices are given from 0, and written in the notation. Rounds always count from 0.

/// "P_{3}", or with a round "P_{3}^{2}".
std::string symbol(const Notation& notation, char letter, int index, int round = 0);
/// "$P_0 = (1, 2)$, $P_1 = …$".
std::string listed_points(const Notation& notation, char letter, const RatioPoints& points);
/// "$u_0, …, u_7$ = $0, 0, …$".
std::string listed_knots(const Notation& notation, const Ratios& knots);
/// The sentence that gives a spline's degree, knots and points.
std::string spline_statement(const Notation& notation, const SplineAt& spline);

struct NamedPoint {
  std::string symbol;
  RatioPoint at;
};

Step number_step(std::string question, const Ratio& answer);
Step point_step(std::string question, const RatioPoint& answer);
/// Asks for the point `ratio` of the way from one point to another.
Step blend_step(const std::string& wanted, const NamedPoint& from, const NamedPoint& to,
                const Ratio& ratio);
Step span_step(const Notation& notation, const SplineAt& spline);
/// Asks for the ratios (u − u_i) / (u_{i + reach} − u_i), from i = `first` to the span's index.
Step ratios_step(const Notation& notation, const SplineAt& spline, int first, int reach,
                 std::string question);

CurveDefinition curve_of(int degree, const RatioPoints& points, const Ratios& knots = {});
inline CurveDefinition bezier_of(const RatioPoints& points) {
  return curve_of(count_of(points) - 1, points);
}

/// Draws a given control polygon with its points' names.
void add_polygon(const Notation& notation, Picture& picture, char letter,
                 const RatioPoints& points);

// These draw what shows once the steps added so far are settled.

void reveal_dot(Problem& problem, const NamedPoint& point, Role role, int index);
void reveal_line(Problem& problem, CurveDefinition curve, Role role, int index = 0);

Document document_of(Recipe recipe, std::optional<Algorithm> algorithm, std::optional<double> u);

}  // namespace batten::exercises
