#pragma once

#include <optional>
#include <string>
#include <vector>

#include "hull/mesh/placed_model.hpp"

namespace batten {

/// What a table of offsets may leave unsaid. Lengths are in the table's own units.
struct OffsetChoices {
  /// "m", "cm", "mm", "in" or "ft". By default what the table says, or else metres.
  std::string units;
  /// What the stations' numbers are multiplied by; or the length from the first to the last; or the
  /// position of each.
  std::optional<double> station_spacing;
  std::optional<double> length;
  std::vector<double> stations;
  /// What the waterlines' numbers are multiplied by; or the height of each.
  std::optional<double> waterline_spacing;
  std::vector<double> waterlines;
  /// The half-breadths are fractions of half of this.
  std::optional<double> beam;
  /// Whether a matrix has a station in each column.
  std::optional<bool> stations_across;
  /// Whether the table's z runs from the deck towards the keel.
  std::optional<bool> z_runs_down;
  /// Whether the base line is at the lowest offset, and not at the table's z = 0.
  std::optional<bool> base_is_lowest;
  /// Whether its x grows towards the stern.
  std::optional<bool> x_runs_aft;
  /// Whether it gives breadths from side to side.
  std::optional<bool> has_whole_breadths;
  /// These are only for surfaces or a mesh; see `Placing`.
  std::optional<Way> bow;
  std::optional<Way> up;
  std::optional<double> centre_plane;

  /// Whether any is set that only a hull has a use for.
  bool implies_hull() const { return *this != OffsetChoices{.units = units}; }
  bool operator==(const OffsetChoices&) const = default;
};

}  // namespace batten
