#pragma once

#include "hull/shape.hpp"

namespace batten {

/// What is under the water of a section at x, for both sides. `half_breadth` and `cubed` are only
/// given if she is upright.
Immersed immersed(const Outline& section, double x, const Plane& water);
/// The same, of the lines that `Plating::section_at` gives.
Immersed immersed(const Polylines& section, double x, const Plane& water);

/// The curve of areas. The hull is cut once, so that a new draft costs little.
class SectionAreas {
 public:
  explicit SectionAreas(const HullShape& shape);

  /// Points (x, area), from one end of the hull to the other, close enough for straight lines.
  std::vector<Point> curve(const Plane& water) const;

 private:
  std::vector<double> places_;
  std::vector<Polylines> sections_;
};

}  // namespace batten
