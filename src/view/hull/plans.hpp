#pragma once

#include "hull/lines.hpp"
#include "scene/view_state.hpp"

namespace batten {

/// One view of a lines plan, in metres, with its own two coordinates as a point's x and y. The
/// screen and the DXF are both drawn from it.
struct Plan {
  enum class Ink { grid, axis, station, waterline, buttock, diagonal, outline };
  static constexpr std::array ink_names{"Grid",     "Axes",      "Stations", "Waterlines",
                                        "Buttocks", "Diagonals", "Outline"};

  struct Line {
    Ink ink;
    std::vector<Point> points;
    /// The curve that it shows, if that can be selected.
    std::optional<HullPart> part;
  };
  struct Name {
    Ink ink;
    std::string text;
    /// Where it may go, best first.
    std::vector<Point> places;
    /// The way in which it stands off from its place, y up; zero to sit on it.
    Eigen::Vector2d away;
  };

  std::string title;
  std::vector<Line> lines;
  std::vector<Name> names;
};

/// Aft sections on the left, and forward ones on the right.
Plan body_plan(const HullShape& shape, const HullLines& lines);
/// The waterlines above the centre line, and the diagonals below it. The bow is on the right.
Plan half_breadth_plan(const HullShape& shape, const HullLines& lines);
Plan profile_plan(const HullShape& shape, const HullLines& lines);

/// Short enough for a drawing: without a word that they all start with, as in "Frame 12".
std::vector<std::string> drawn_station_names(const HullShape& shape);

/// −1 if the body plan has that station on its left, and otherwise 1.
double side_of(const HullShape& shape, int station);

/// Points whose bounds hold one of those three views, or the hull in space.
std::vector<Point> hull_extent(const HullShape& shape, HullView view);

}  // namespace batten
