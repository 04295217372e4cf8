#pragma once

#include "hull/definition.hpp"

namespace batten {

/// An offset that looks like a typing mistake.
struct Suspect {
  int station;
  int point;
  /// What its neighbours suggest.
  Point expected;
};

/// Offsets that stand out of their own section and, the same way, out of the sections either side;
/// and heights that jump away and back. A bulb or a tunnel does neither.
std::vector<Suspect> find_suspects(const HullForm& form);

/// "Station 3, point 4: the half-breadth 61.1 looks wrong; its neighbours suggest about 6.1."
std::string describe(const HullForm& form, const Suspect& suspect);

}  // namespace batten
