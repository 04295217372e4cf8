#pragma once

#include "hull/afloat/attitude.hpp"

namespace batten {

/// What both calculations give.
struct Buoyancy {
  double volume = 0;
  double kb = 0;
  double lcb = 0;
  double waterplane_area = 0;
  double lcf = 0;
  double bmt = 0;
  double bml = 0;
};

/// Along the ship, of its sections' immersed areas A and their moments M, with x from an origin.
struct BodyIntegrals {
  /// ∫ A dx
  double volume = 0;
  /// ∫ A x dx
  double lengthwise_moment = 0;
  /// ∫ M dx
  double vertical_moment = 0;
};

/// `waterplane` is of the waterline's half-breadth y by x. Both measure x from `origin`.
Buoyancy buoyancy_of(const BodyIntegrals& body, const AreaIntegrals& waterplane, double origin);

/// At one draft, trim and heel. Places are in the ship's axes.
struct Hydrostatics : Buoyancy {
  double draft = 0;
  double trim = 0;
  double heel = 0;
  Plane water;
  Interval perpendiculars;
  /// The y of the centre of buoyancy.
  double tcb = 0;
  double displacement = 0;
  double kmt = 0;
  double kml = 0;
  double tpc = 0;
  /// By GMl where KG is given, and otherwise by BMl.
  double mct = 0;
  /// Between the perpendiculars.
  double length = 0;
  /// Of the waterline as she lies.
  double waterline_length = 0;
  double beam = 0;
  double cb = 0;
  double cm = 0;
  double cp = 0;
  double cw = 0;
  double cvp = 0;
  double wetted_area = 0;
  /// Less the free surface's effect.
  std::optional<double> gm;
  std::optional<double> gml;
  /// With KG, if she is heeled.
  std::optional<double> gz;

  /// For each station.
  std::vector<Immersed> sections;
  /// Where the surface meets the water, on the side with positive y.
  Polylines waterline;
  /// The form's measured waterline that gave the waterplane, if one did.
  std::optional<int> measured;
  std::vector<std::string> notes;
};

/// Of the closed form. Throws `Error` unless the water is above the keel and not above the deck.
Hydrostatics hydrostatics(const HullShape& shape, const Loading& loading);

/// Upright, at the loading's trim and at `count` even drafts up to the deck, leaving out any at
/// which the hull does not float. Their sections are cut level at the draft, as Bonjean's are.
std::vector<Hydrostatics> hydrostatic_curves(const HullShape& shape, Loading loading, int count);
/// One of those, with `step` from 1 to `count`.
std::optional<Hydrostatics> point_of_curves(const HullShape& shape, Loading loading, int step,
                                            int count);

}  // namespace batten
