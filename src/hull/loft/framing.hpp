#pragma once

#include <memory>

#include "hull/loft/slope.hpp"
#include "hull/loft/strips.hpp"

namespace batten {

/// A lobe's two ends, as indices.
inline constexpr int lobe_foot = 0;
inline constexpr int lobe_top = 1;

/// Stations this much closer than their neighbours mark a step, if their sections differ.
inline constexpr double step_crowding = 0.03;

/// The frames of a hull, and the strips that join them. A side is 0 for aft and 1 for forward.
struct Framing {
  /// The space between two stations, or past an end one.
  struct Bay {
    std::vector<Strip> strips;
    /// Its length, as a share of the longest of its neighbours'.
    double crowding = 1;
  };

  std::vector<std::shared_ptr<const HullFrame>> frames;
  /// One more than the frames: bay i is just aft of frame i.
  std::vector<Bay> bays;

  /// The strips past the end frames are left to `add_profile`.
  explicit Framing(std::vector<std::shared_ptr<const HullFrame>> all);

  const Girth& lobe(int station, int index) const { return frames[station]->lobes[index]; }
  Point point_at(int station, int lobe_index, double girth) const;

  /// Along the panels, from a point of a lobe.
  HullTrack track_from(int station, int lobe_index, double girth) const;
  /// Along the keel, the deck edge or another part of the profile, from a lobe's end.
  HullTrack track_from_end(int station, int lobe_index, int end) const;

  /// The panel that leaves that point towards a side, if any does.
  const Panel* panel_from(int station, int lobe_index, double girth, int side) const;
  /// Where a panel's line at that share meets its side.
  Point point_on(const Panel& panel, int bay, int side, double share) const;
};

}  // namespace batten
