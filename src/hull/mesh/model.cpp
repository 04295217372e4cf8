#include "hull/mesh/model.hpp"

#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "hull/mesh/seams.hpp"
#include "hull/mesh/surface_facets.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Keeps areas and volumes within a double's range.
constexpr double largest_model = 1e12;

void check_model_points(const std::vector<Point>& points) {
  for (int i = 0; i < count_of(points); ++i) {
    if (points[i].allFinite() && points[i].cwiseAbs().maxCoeff() <= largest_model) continue;
    throw Error(Fault::not_finite,
                tr("point {} is at ({}, {}, {}); a coordinate must be within ±{}", i, points[i].x(),
                   points[i].y(), points[i].z(), largest_model));
  }
}

Facets sewn_up(const Facets& given) {
  Facets facets = welded(given);
  drop_repeated_faces(facets);
  drop_unused_points(facets);
  if (!facets.faces.empty() && bounds_of(facets.points).diagonal() > 1 / largest_model) {
    close_seams(facets);
    drop_unused_points(facets);
    if (!facets.faces.empty()) return facets;
  }
  throw Error(Fault::point_count, tr("none of its faces has any area"));
}

Point unit_vector(Way way) {
  return (way == way_along(axis_of(way)) ? 1.0 : -1.0) * Point::Unit(axis_of(way));
}

}  // namespace

bool PlacedModel::operator==(const PlacedModel& other) const {
  return placing == other.placing &&
         (model == other.model ||
          (model->mesh() == other.model->mesh() && model->surfaces() == other.model->surfaces()));
}

HullModel::HullModel(Facets mesh) : mesh_(std::move(mesh)) {
  if (std::max(mesh_.faces.size(), mesh_.points.size()) > max_model_triangles) {
    throw Error(Fault::too_large, tr("it has {} triangles and {} points; the most is {} of each",
                                     mesh_.faces.size(), mesh_.points.size(), max_model_triangles));
  }
  check_model_points(mesh_.points);
  for (int face = 0; face < count_of(mesh_.faces); ++face) {
    for (const int corner : mesh_.faces[face]) {
      if (corner >= 0 && corner < count_of(mesh_.points)) continue;
      throw Error(Fault::outside_domain,
                  tr("face {} has the point {}, and there are {} points, counted from 0", face,
                     corner, mesh_.points.size()));
    }
  }
  sewn_ = sewn_up(mesh_);
}

HullModel::HullModel(std::vector<SurfaceDefinition> surfaces) : surfaces_(std::move(surfaces)) {
  std::vector<Surface> checked;
  for (const SurfaceDefinition& surface : surfaces_) {
    try {
      check_model_points(surface.points);
      checked.emplace_back(surface);
    } catch (const Error& error) {
      throw error.within(tr("surface {}", checked.size()));
    }
  }
  if (checked.empty()) throw Error(Fault::point_count, tr("it has no surfaces"));
  sewn_ = sewn_up(facets_of(checked));
}

Eigen::Matrix3d ship_axes(const Placing& placing) {
  if (axis_of(placing.bow) == axis_of(placing.up)) {
    throw Error(Fault::conflict,
                tr("the bow is towards {} and up is {}; they must be on different axes",
                   key_of(placing.bow), key_of(placing.up)));
  }
  if (!(placing.scale >= 1e-9 && placing.scale <= 1e9)) {
    throw Error(Fault::not_finite,
                tr("the scale is {}; it must be from 1e-9 to 1e9", placing.scale));
  }
  const Point forward = unit_vector(placing.bow);
  const Point up = unit_vector(placing.up);
  Eigen::Matrix3d axes;
  axes << forward.transpose(), cross(up, forward).transpose(), up.transpose();
  return placing.scale * axes;
}

Facets in_ship_axes(const HullModel& model, const Placing& placing) {
  const Eigen::Matrix3d axes = ship_axes(placing);
  Facets facets = model.sewn();
  for (Point& point : facets.points) point = Point(axes * point);
  return facets;
}

}  // namespace batten
