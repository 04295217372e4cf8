#pragma once

#include <vector>

#include "hull/mesh/facets.hpp"

namespace batten {

/// A place where a model is open, and has been closed.
struct Opening {
  enum class Kind { deck, stern, bow, hole };

  Kind kind;
  std::vector<Point> outline;
  /// Of what closes it on one side.
  double area = 0;
  /// One of the faces that close it.
  int face = 0;
};

/// The side of a model with y ≥ 0, facing outwards and closed but for its centre plane.
struct ClosedSide {
  /// What a face is there for.
  enum class Role { given, seam, hole, deck, end };

  Facets facets;
  /// One for each face.
  std::vector<Role> roles;
  std::vector<Opening> openings;
  /// Sheets that hold no volume, and bodies inside the hull.
  int parts_left_out = 0;
  /// Of the bodies that are partly inside the hull.
  double overlapping_volume = 0;

  double volume() const;
  /// Of the faces in that role.
  double area(Role role) const;
};

/// `facets` are in the ship's axes, and may reach across the centre plane.
ClosedSide close_side(Facets facets, double seam);

}  // namespace batten
