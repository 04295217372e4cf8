#pragma once

#include "hull/hydrostatics.hpp"
#include "support/curves.hpp"

namespace batten {

/// The same section at each x.
inline HullForm prism(const std::vector<Point>& section, const std::vector<double>& places) {
  HullForm form;
  for (const double x : places) form.stations.push_back({x, fair_offsets(section)});
  return form;
}

/// 20 long, 5 wide and 3 deep.
inline HullForm box_hull() { return prism(plane_points({{2.5, 0}, {2.5, 3}}), {0, 20}); }

/// 100 by 10, with 11 offsets up to its draft of 6.25, from x = 0.
inline HullForm wigley_hull(const std::vector<double>& places = evenly_spaced({0, 100}, 21)) {
  HullForm form;
  for (const double x : places) {
    std::vector<Point> points;
    for (const double z : evenly_spaced({0, 6.25}, 11))
      points.emplace_back(5 * (1 - std::pow(x / 50 - 1, 2)) * (1 - std::pow(1 - z / 6.25, 2)), z,
                          0);
    form.stations.push_back({x, fair_offsets(points)});
  }
  return form;
}

inline Hydrostatics floating(const HullForm& form, double draft) {
  check_well_formed({form, {draft}});
  return hydrostatics(HullShape(form), {draft});
}

}  // namespace batten
