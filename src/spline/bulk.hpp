#pragma once

#include "spline/surface.hpp"

namespace batten {

// Many points at once, in much less time than one by one. They agree with de Boor's algorithm to
// 1e-12 of the model's size.

/// C(u) for each parameter, into `points`, which is as long. Any order will do; ascending is the
/// fastest. Throws `Error` if one is outside the domain.
void points_at(const Curve& curve, std::span<const double> parameters, std::span<Point> points);

/// A parameter, and the span to take it on. At a knot, that chooses the side of a crease.
struct SpanParameter {
  int span;
  double at;
};

/// S(u, v) for each pair, with v running fastest, into `points`; and, unless `normals` is empty,
/// the unit normals, which are zero where the surface has no area. Throws `Error` outside the
/// domain.
void grid_at(const Surface& surface, std::span<const double> us, std::span<const double> vs,
             std::span<Point> points, std::span<Point> normals = {});

/// The same on given spans, each of which is non-empty and holds its parameter or ends at it.
void grid_on_spans(const Surface& surface, std::span<const SpanParameter> us,
                   std::span<const SpanParameter> vs, std::span<Point> points,
                   std::span<Point> normals);

}  // namespace batten
