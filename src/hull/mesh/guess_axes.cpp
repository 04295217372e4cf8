#include "hull/mesh/guess_axes.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/centre_plane.hpp"

namespace batten {
namespace {

/// The first axis that is not ruled out, unless another is much longer.
int length_axis(const Point& size, int ruled_out) {
  const int usual = ruled_out == 0 ? 1 : 0;
  int longest = usual;
  for (int axis = 0; axis < 3; ++axis) {
    if (axis != ruled_out && size[axis] > size[longest]) longest = axis;
  }
  return size[longest] > 1.2 * size[usual] ? longest : usual;
}

/// How surely the model has a centre plane in these axes. Designers mostly put that at zero.
int centre_plane_score(const HullModel& model, const Placing& placing) {
  const CentrePlane plane = find_centre_plane(in_ship_axes(model, placing));
  if (plane.sign == CentrePlane::Sign::none) return 0;
  return (plane.sign == CentrePlane::Sign::symmetry ? 2 : 1) + (plane.y == 0 ? 2 : 0);
}

/// Whether the forward end is a transom, which is broad at once, and the other is much finer.
bool has_transom_forward(const Facets& facets) {
  const Bounds bounds = bounds_of(facets.points);
  const auto breadth = [&](double share) {
    const Bounds cut = bounds_of_cut(facets, mix(bounds.low.x(), bounds.high.x(), share));
    return cut.empty() ? 0 : cut.high.y() - cut.low.y();
  };
  const double forward = breadth(0.985);
  return forward > 0.3 * (bounds.high.y() - bounds.low.y()) && forward > 0.7 * breadth(0.94) &&
         forward > 2 * breadth(0.015);
}

}  // namespace

Bounds bounds_of_cut(const Facets& facets, double x) {
  Bounds cut;
  for (int side = 0; side < 3 * count_of(facets.faces); ++side) {
    const Point& from = facets.points[facets.start_of(side)];
    const Point& to = facets.points[facets.end_of(side)];
    if ((from.x() < x) != (to.x() < x))
      cut.extend(mix(from, to, (x - from.x()) / (to.x() - from.x())));
  }
  return cut;
}

Placing guess_axes(const HullModel& model, std::optional<Way> bow, std::optional<Way> up) {
  const Bounds bounds = bounds_of(model.sewn().points);
  Placing placing{.bow = bow.value_or(
                      way_along(length_axis(bounds.high - bounds.low, up ? axis_of(*up) : -1)))};
  const int along = axis_of(placing.bow);
  placing.up = up.value_or(along == 2 ? Way::plus_y : Way::plus_z);
  if (!up) {
    const Placing other{.bow = placing.bow, .up = way_along(3 - along - axis_of(placing.up))};
    // A level deck edge is like the edge of one side, so that alone is too little to go by.
    if (centre_plane_score(model, other) > std::max(centre_plane_score(model, placing), 1))
      placing = other;
  }
  if (!bow && has_transom_forward(in_ship_axes(model, placing)))
    placing.bow = opposite(placing.bow);
  return placing;
}

}  // namespace batten
