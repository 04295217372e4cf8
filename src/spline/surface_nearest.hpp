#pragma once

#include "spline/surface.hpp"

namespace batten {

struct SurfaceFoot {
  Place place;
  Point point;
  double distance;
};

/// Walks from `start` to a nearer point of `surface`, never further from `target` than the start
/// is. It stops at a local minimum, so it bounds the true distance from above.
SurfaceFoot walk_to_foot(const Surface& surface, const Place& start, const Point& target);

/// The nearest point over the whole domain: walks from the best samples of every patch whose
/// control points could hold a nearer one.
SurfaceFoot nearest(const Surface& surface, const Point& target);

}  // namespace batten
