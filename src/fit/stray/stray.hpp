#pragma once

#include "batten/fit.hpp"
#include "fit/stray/corridor.hpp"

namespace batten {

/// Where a curve is furthest from one leg of the data's polyline.
struct Excursion {
  int leg = 0;
  double u = 0;
  double distance = 0;
  /// The larger of the curve's distances from the leg at its two ends.
  double at_ends = 0;
  /// The samples either side of u.
  Interval bracket;

  /// What the errors at the points do not account for.
  double excess() const { return distance - at_ends; }
};

struct Stray {
  /// The curve's largest distance from the polyline between the same parameters.
  double distance = 0;
  /// The one that the user should be told of: well outside the corridor, and at least half of that.
  std::optional<Swing> swing;
};

/// Measures a curve between the data points, in time that is linear in the two.
class StrayGauge {
 public:
  /// How many widths of the corridor make a swing worth telling of.
  static constexpr double noted_widths = 1.5;

  /// `parameters` has the curve's parameter at each vertex from `first_leg` on, and for a closed
  /// line the period's end. All must outlive this.
  StrayGauge(const Curve& curve, const Corridor& corridor, std::span<const double> parameters,
             int first_leg = 0);

  /// By samples, `fineness` times as many as usual.
  Excursion measure(int leg, int fineness = 1) const;

  /// Those whose excess is more than the corridor's width, and whose distance is over `least`.
  std::vector<Excursion> swings(double least = 0) const;

  /// `errors` has each vertex's distance from its point of the curve, or is empty to have that
  /// found. What is less than `known` is not looked for.
  Stray stray(std::span<const double> errors = {}, double known = 0) const;

 private:
  Interval part_of(int leg) const;
  std::vector<double> errors_at_vertices() const;
  /// What `measure` would give for `at_ends`.
  double at_ends_of(int leg) const;
  /// Whether its excess is more than so many widths of the corridor.
  bool is_swing(const Excursion& found, double widths) const;
  /// The few furthest, in order, down to half of the furthest or of `known`. A swing that is not
  /// among them does not stand out.
  std::vector<Excursion> furthest_legs(std::span<const double> errors, double known) const;
  /// To the top of its peak.
  Excursion climbed(int leg) const;

  const Curve& curve_;
  const Corridor& corridor_;
  std::span<const double> parameters_;
  int first_leg_;
  int end_leg_;
  /// Kept from one `measure` to the next, which spares their allocation.
  mutable std::vector<double> places_;
  mutable std::vector<Point> points_;
};

}  // namespace batten
