#pragma once

#include <vector>

#include "hull/definition.hpp"
#include "hull/plating.hpp"

namespace batten {

/// The ends of 20 even spaces over the hull's length, with those at each end halved `halvings`
/// times. They have names and no offsets.
std::vector<Station> even_stations(const Bounds& hull, int halvings);

/// Round heights for a hull's waterlines.
std::vector<Waterline> even_waterlines(const Bounds& hull);

/// Where the station at x is cut. An end of the ship is cut just inside it.
double place_of_cut(const Plating& plating, double x);

/// The lines in space, with the highest first.
Polylines skin_at_station(const Plating& plating, double x);

/// A section of the skin as lines (y, z) from the keel up. Either may be empty.
struct SectionLines {
  std::vector<Point> main;
  /// Whatever lies apart below that, joined along the centre line.
  std::vector<Point> bulb;
};

SectionLines section_lines(const Plating& plating, double x);

/// Gives each of the form's stations its offsets.
void cut_offsets(const Plating& plating, HullForm& form);

/// A form of offsets that follows the plating, with more stations than a drawing has.
HullForm form_of_offsets(const Plating& plating, std::vector<Waterline> waterlines);

}  // namespace batten
