#pragma once

#include "hull/afloat/condition.hpp"

namespace batten {

/// How she floats when she is held at one heel.
struct Heeled {
  double heel = 0;
  double pitch = 0;
  Plane water;
  /// Its `centre` is B.
  Submerged submerged;
  /// The centre of curvature of B's path: I / ∇ above B.
  Point metacentre = Point::Zero();
  /// The righting lever, free surface included. Positive turns her to port, so it rights her from
  /// a positive heel.
  double gz = 0;
  /// The lever from the base line, and its slope in metres to the radian.
  double kn = 0;
  double kn_slope = 0;
  /// Lpp tan(pitch), in metres by the stern.
  double trim = 0;
  /// Negative if the deck edge is under water.
  std::optional<double> freeboard;
  /// No trim balances her, and she goes down by the head or the stern. The rest is then as at the
  /// steepest pitch that is tried.
  bool upends = false;
  /// How many times the hull was cut to find this.
  int cuts = 0;

  WaterAxes axes() const { return water_axes(heel, pitch); }
};

/// With the displacement held, and free to trim unless the condition fixes that. She does not
/// sink. It takes about two cuts from `near`, any state not far off, and about six without one.
Heeled heeled(const Plating& plating, const LoadCondition& condition, double heel,
              const Heeled* near = nullptr);

/// The same at each of some heels, by way of the heels between, so that a state does not depend on
/// which others are asked for.
std::vector<Heeled> heeled_at(const Plating& plating, const LoadCondition& condition,
                              std::span<const double> heels);

/// GZ = KN − KG sin φ + TCG cos φ, with the fluid KG.
double righting_lever(const LoadCondition& condition, double heel, double kn);

}  // namespace batten
