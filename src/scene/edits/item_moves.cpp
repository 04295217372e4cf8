#include "scene/edits/item_moves.hpp"

#include <cmath>

#include "text/numbers.hpp"

namespace batten {
namespace {

/// Tidying is slow, and nobody reads more than this.
constexpr int most_tidied_points = 20'000;

/// Without the noise that would turn 0.1 + 0.2 into 0.30000000000000004.
double tidy_sum(double a, double b) {
  const double size = std::max(std::abs(a), std::abs(b));
  if (a == 0 || b == 0 || size < 1 / max_magnitude) return a + b;
  const double round = round_to_decimal(a + b, 1e-11 * size);
  return std::abs(round - (a + b)) <= 4e-16 * size ? round + 0.0 : a + b;
}

}  // namespace

Bounds bounds_of_items(std::span<const Item> items) {
  Bounds bounds;
  for (const Item& item : items) {
    if (item.points()) bounds.extend(bounds_of(*item.points()));
  }
  return bounds;
}

Item moved(const Item& item, const Point& shift) {
  if (!item.points() || shift.isZero(0)) return item;
  const auto sum = [&](double a, double b) {
    return item.point_count() > most_tidied_points ? a + b : tidy_sum(a, b);
  };
  Recipe recipe = item.recipe();
  for (Point& point : *points_of(recipe)) {
    for (int axis = 0; axis < item.dimension(); ++axis) point[axis] = sum(point[axis], shift[axis]);
  }
  // A graph's knots are values of x.
  if (auto* fit = std::get_if<FitDefinition>(&recipe); fit && fit->is_graph()) {
    for (double& knot : fit->knots) knot = sum(knot, shift.x());
  }
  return item.edited(std::move(recipe));
}

Item mirrored(const Item& item, int axis, double at) {
  Recipe recipe = item.recipe();
  for (Point& point : *points_of(recipe)) point[axis] = tidy_sum(2 * at, -point[axis]);
  return item.edited(std::move(recipe));
}

}  // namespace batten
