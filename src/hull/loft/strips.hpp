#pragma once

#include <functional>

#include "hull/loft/girth.hpp"

namespace batten {

/// A part of a lobe, by its girths. It may be a single point.
struct Stretch {
  static constexpr int no_lobe = -1;

  int lobe = no_lobe;
  Interval girths{0, 0};

  bool exists() const { return lobe != no_lobe; }
};

/// Joins a stretch of one station to a stretch of the next, share for share. If one is missing the
/// panel is an ending: it runs from the other to the centre plane.
struct Panel {
  /// Aft, and forward.
  std::array<Stretch, 2> sides;
  /// Of an ending: the point of the profile that each share runs to.
  std::function<Point(double)> edge;
  /// Whether it meets the profile at an angle, however full it is.
  bool is_sharp = false;
  /// What share of the way to the profile its stringers would go if they went straight on along the
  /// skin, as the Bézier values of a cubic.
  std::array<double, 4> progress{1, 1, 1, 1};

  bool is_ending() const { return !sides[0].exists() || !sides[1].exists(); }
  /// Of an ending: the side that it starts from.
  int source() const { return sides[0].exists() ? 0 : 1; }
};

/// One connected piece of the skin between two stations, as panels from the lowest up.
using Strip = std::vector<Panel>;

/// The strips between two frames, whose endings have no edges yet. Either frame may have no lobes.
/// `is_step` says that the two nearly coincide.
std::vector<Strip> strips_between(const HullFrame& aft, const HullFrame& fore, bool is_step);

}  // namespace batten
