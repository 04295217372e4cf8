#pragma once

#include "hull/afloat/attitude.hpp"

namespace batten {

/// What stays the same as she heels.
struct LoadCondition {
  /// Of the water that she displaces, and its mass in tonnes.
  double volume = 0;
  double displacement = 0;
  /// G, as (LCG, TCG, KG).
  Point gravity = Point::Zero();
  /// How far slack tanks raise G in effect: their moment over the displacement.
  double free_surface = 0;
  /// Where the search for her trim starts, or with `fixed_trim` where it stays.
  double pitch = 0;
  bool fixed_trim = false;
  /// Between the perpendiculars.
  double length = 1;
  /// The whole hull displaces no more than her mass.
  bool sinks = false;

  double fluid_kg() const { return gravity.z() + free_surface; }
  bool operator==(const LoadCondition&) const = default;
};

/// She displaces what she does at the loading's draft, trim and heel, or else `displacement`
/// tonnes. Without `lcg`, G is over B as she floats upright, and without `kg` it is on the base
/// line. Throws `Error` if she displaces nothing.
LoadCondition condition_of(const HullShape& shape, const Loading& loading,
                           std::optional<double> displacement = {});

/// Of the whole closed hull.
double whole_volume(const Plating& plating);

}  // namespace batten
