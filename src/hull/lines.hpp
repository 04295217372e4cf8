#pragma once

#include "hull/shape.hpp"

namespace batten {

/// The lines of a lines plan, in space, on the side with positive y. All but the sections are cut
/// from the one surface, so the views agree.
struct HullLines {
  struct Cut {
    /// A waterline's z, or a buttock's y.
    double at;
    Polylines lines;
  };
  /// A plane that slopes down and outwards from the centre line.
  struct Diagonal {
    /// As (y, z): where it starts, and where it leaves the grid.
    Point from;
    Point to;
    Polylines lines;
  };

  /// For each station: its section, and its bulb's.
  std::vector<Polylines> sections;
  std::vector<Cut> waterlines;
  std::vector<Cut> buttocks;
  std::vector<Diagonal> diagonals;
  Polylines centre_line;
  Polylines sheer;
};

/// The first of 1, 2, 2.5 and 5 times a power of ten that is no less than `least`.
double drawing_step(double least);

/// The form's own heights; or else those that its stations' offsets share; or else round ones.
std::vector<double> waterline_heights(const HullShape& shape);

/// `accuracy` is a share of the half-beam or of the depth, whichever is larger.
HullLines lines_of(const HullShape& shape, double accuracy = 2e-4);

/// Without the points that are within `tolerance` of what is left, by Douglas and Peucker's method.
std::vector<Point> simplified(std::span<const Point> line, double tolerance);

}  // namespace batten
