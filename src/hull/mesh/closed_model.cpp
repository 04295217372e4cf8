#include "hull/mesh/closed_model.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

#include "batten/error.hpp"
#include "hull/definition.hpp"
#include "hull/mesh/centre_plane.hpp"
#include "hull/mesh/model.hpp"
#include "hull/mesh/seams.hpp"
#include "hull/mesh/side_shell.hpp"
#include "hull/plating.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

using FaceRole = ClosedSide::Role;

void check_model_size(const Bounds& bounds) {
  const Point size = bounds.high - bounds.low;
  if (!(bounds.magnitude() <= max_hull_length && size.norm() >= 1 / max_hull_length)) {
    throw Error(Fault::not_finite, tr("it is {:.4g} m across and reaches {:.4g} m from the origin, "
                                      "which is no size for a hull",
                                      size.norm(), bounds.magnitude()));
  }
  if (size.minCoeff() < 5 * widest_seam(bounds)) {
    throw Error(Fault::point_count,
                tr("it is flat, {:.4g} by {:.4g} by {:.4g} m, so it is not a hull", size.x(),
                   size.y(), size.z()));
  }
}

void check_is_hull(const ClosedSide& side, const Bounds& bounds) {
  const double volume = side.volume();
  const double given = side.area(FaceRole::given);
  if (!(volume > 1e-9 * std::pow(bounds.diagonal(), 3)))
    throw Error(Fault::point_count, tr("its faces enclose no volume, so it is not a hull"));
  if (const double missing = side.area(FaceRole::hole); missing > 0.5 * given) {
    throw Error(Fault::point_count, tr("it is too open to be a hull: on one side it has {:.4g} m² "
                                       "of faces and {:.4g} m² of holes",
                                       given, missing));
  }
  const Point size = bounds.high - bounds.low;
  if (const double thickness = 2 * volume / given;
      thickness < 0.05 * std::min(size.y(), size.z())) {
    throw Error(Fault::conflict, tr("it is a wall about {:.2g} m thick, and a hull must be a solid "
                                    "or its outer surface alone",
                                    thickness));
  }
}

double asymmetry_of(const ClosedSide& port, const ClosedSide& starboard, const Bounds& bounds) {
  constexpr int cuts = 8;
  const Plating first(Shell{port.facets.points, port.facets.faces});
  const Plating second(Shell{starboard.facets.points, starboard.facets.faces});
  double most = 0;
  for (const int axis : {0, 2}) {
    for (int k = 1; k <= cuts; ++k) {
      const Plane plane{Point::Unit(axis),
                        mix(bounds.low[axis], bounds.high[axis], 1.0 * k / cuts)};
      most = std::max(most, std::abs(first.below(plane).volume - second.below(plane).volume) / 2);
    }
  }
  return most / std::max(port.volume(), starboard.volume());
}

/// The port side, and the starboard side's mirror image. One that is not given has no faces.
std::array<ClosedSide, 2> close_sides(Facets facets, double seam) {
  const Bounds bounds = bounds_of(facets.points);
  const double least = 0.05 * (bounds.high.y() - bounds.low.y());
  std::array<ClosedSide, 2> sides;
  if (bounds.high.y() > least) sides[0] = close_side(facets, seam);
  for (Point& point : facets.points) point.y() = -point.y();
  if (-bounds.low.y() > least) sides[1] = close_side(std::move(facets), seam);
  return sides;
}

bool is_starboard_better(const std::array<ClosedSide, 2>& sides) {
  const auto& [port, starboard] = sides;
  const double whole = port.area(FaceRole::given);
  const double more = starboard.area(FaceRole::given) - whole;
  return more > 0.02 * whole ||
         (more > -0.02 * whole && starboard.area(FaceRole::hole) < 0.9 * port.area(FaceRole::hole));
}

/// The largest come first. The halves of a hole that lies across the centre plane are one.
std::vector<Opening> openings_of(const std::array<ClosedSide, 2>& sides) {
  std::vector<Opening> all = sides[0].openings;
  std::map<std::pair<double, double>, size_t> by_start;
  for (size_t k = 0; k < all.size(); ++k) {
    const Point& start = all[k].outline.front();
    if (all[k].kind == Opening::Kind::hole && start.y() == 0) by_start[{start.x(), start.z()}] = k;
  }
  for (Opening opening : sides[1].openings) {
    for (Point& point : opening.outline) point.y() = -point.y();
    const auto half = by_start.find({opening.outline[0].x(), opening.outline[0].z()});
    if (half == by_start.end() || opening.outline[0].y() != 0) {
      all.push_back(std::move(opening));
      continue;
    }
    Opening& whole = all[half->second];
    whole.outline.insert(whole.outline.end(), opening.outline.rbegin(), opening.outline.rend());
    whole.area += opening.area;
  }
  for (Opening& opening : all) {
    if (opening.kind == Opening::Kind::hole && opening.outline.back() != opening.outline.front())
      opening.outline.push_back(opening.outline.front());
  }
  std::stable_sort(all.begin(), all.end(),
                   [](const Opening& a, const Opening& b) { return a.area > b.area; });
  return all;
}

}  // namespace

ClosedModel close_model(const PlacedModel& placed) {
  const Placing& placing = placed.placing;
  Facets facets = in_ship_axes(*placed.model, placing);
  const Bounds bounds = bounds_of(facets.points);
  check_model_size(bounds);
  ModelSurvey survey{.axes = ship_axes(placing)};
  const double to_port = survey.axes.row(1).sum();
  const double centre =
      placing.centre_plane ? *placing.centre_plane * to_port : find_centre_plane(facets).y;
  if (!(std::abs(centre - bounds.centre().y()) <= bounds.diagonal()))
    throw Error(Fault::outside_domain,
                tr("the centre plane, at {}, is far from the model", centre / to_port));
  survey.centre_plane = centre / to_port + 0.0;
  survey.shift = {0, -centre, placing.base_is_lowest ? -bounds.low.z() : 0};
  for (Point& point : facets.points) point += survey.shift;

  const double seam = widest_seam(bounds);
  const std::array<ClosedSide, 2> sides = close_sides(std::move(facets), seam);
  survey.has_both_sides = !sides[0].roles.empty() && !sides[1].roles.empty();
  survey.uses_starboard = is_starboard_better(sides);
  const ClosedSide& used = sides[survey.uses_starboard ? 1 : 0];
  const Bounds own = bounds_of(used.facets.points);
  check_is_hull(used, own);
  if (survey.has_both_sides) survey.asymmetry = asymmetry_of(sides[0], sides[1], own);
  survey.parts_left_out = used.parts_left_out;
  survey.overlapping_volume = 2 * used.overlapping_volume;
  survey.openings = openings_of(sides);
  return {shell_of_side(used, seam), std::move(survey)};
}

}  // namespace batten
