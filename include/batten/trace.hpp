#pragma once

// The working of de Boor's or de Casteljau's algorithm, for drawing or checking it. Pass an empty
// `Trace` to `de_boor` or `de_casteljau`, and read its `levels`.

#include <vector>

#include "batten/curve.hpp"

namespace batten {

/// A point that an algorithm starts with or makes.
struct TraceNode {
  Point point;  ///< In ordinary coordinates.
  double weight = 1;
  /// The subscript in the textbook's notation.
  int index = 0;
  /// The share of the second parent, in homogeneous coordinates. Unused on level 0.
  double ratio = 0;
  /// The ratio is how far u lies from knot `knot_from` to knot `knot_to`.
  int knot_from = 0;
  int knot_to = 0;
};

/// The triangle of repeated interpolation that ends in C(u). Node j of a level is a blend of
/// nodes j and j + 1 of the level before.
struct Trace {
  double u = 0;
  int span = 0;
  /// Whether level 0 is the curve's own control points, and not the span's Bézier points.
  bool starts_from_control_points = true;
  /// From the p + 1 points of level 0 down to the one result.
  std::vector<std::vector<TraceNode>> levels;
  /// Of a blossom: what stands in for u on each level from 1. Otherwise empty.
  std::vector<double> arguments;

  /// The parameter that a level from 1 on is worked at.
  double parameter_of(int level) const { return arguments.empty() ? u : arguments[level - 1]; }

  // These two need a trace that has been filled.

  int degree() const { return count_of(levels) - 1; }
  const TraceNode& result() const { return levels.back().front(); }

  // These two are how an algorithm fills it.

  /// Begins a record with `points` as level 0, numbered from `first_index`.
  static Trace starting(const Curve& curve, int span, double u, const SpanPoints& points,
                        int first_index);

  /// Appends a node to a level from 1 to p.
  void record(int level, int index, const Homogeneous& point, double ratio, int knot_from,
              int knot_to);

 private:
  TraceNode node_of(const Homogeneous& point, int index) const;

  /// The weight of every node when all weights are equal, and 0 otherwise.
  double common_weight_ = 0;
};

}  // namespace batten
