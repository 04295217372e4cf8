#include "spline/sweeps.hpp"

#include "batten/conics.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// An arc in the plane y = 0.
CurveDefinition upright_arc(double centre, double radius, Interval degrees) {
  CurveDefinition arc = elliptic_arc({centre, 0, 0}, radius, radius, degrees);
  arc.dimension = 3;
  for (Point& point : arc.points) std::swap(point.y(), point.z());
  return arc;
}

}  // namespace

// Control points at the Greville abscissae make a coordinate equal to its parameter.
SurfaceDefinition flat_patch(const Point& low, const Point& high, NetSize size) {
  SurfaceDefinition patch{.degree = {std::min(3, size.rows - 1), std::min(3, size.columns - 1)},
                          .size = size};
  const std::vector<double> xs = greville_abscissae(
      KnotVector::clamped(patch.degree[along_u], size.rows, {low.x(), high.x()}));
  const std::vector<double> ys = greville_abscissae(
      KnotVector::clamped(patch.degree[along_v], size.columns, {low.y(), high.y()}));
  for (const double x : xs) {
    for (const double y : ys) patch.points.emplace_back(x, y, low.z());
  }
  return patch;
}

SurfaceDefinition extruded(const CurveDefinition& profile, const Point& travel) {
  const CurveDefinition edge = Curve(profile).definition();
  SurfaceDefinition surface{.degree = {edge.degree, 1},
                            .size = {count_of(edge.points), 2},
                            .knots = {edge.knots, {}},
                            .closed = {edge.closed, false}};
  for (const Point& point : edge.points)
    surface.points.insert(surface.points.end(), {point, point + travel});
  for (const double weight : edge.weights) surface.weights.insert(surface.weights.end(), 2, weight);
  return surface;
}

// Each point of the profile goes round the axis on a scaled copy of one exact arc. The weights of
// the arc and of the profile multiply.
SurfaceDefinition revolved(const CurveDefinition& profile, int axis, double degrees) {
  if (!(degrees > 0 && degrees <= 360)) {
    throw Error(Fault::outside_domain,
                tr("the angle is {}°; it must be more than 0 and at most 360", degrees));
  }
  const CurveDefinition edge = Curve(profile).definition();
  const CurveDefinition circle = elliptic_arc(Point::Zero(), 1, 1, {0, degrees});
  SurfaceDefinition surface{.degree = {2, edge.degree},
                            .size = {count_of(circle.points), count_of(edge.points)},
                            .knots = {circle.knots, edge.knots},
                            .closed = {false, edge.closed}};
  const Point pole = Point::Unit(axis);
  for (int i = 0; i < surface.size.rows; ++i) {
    for (int j = 0; j < surface.size.columns; ++j) {
      const Point centre = edge.points[j][axis] * pole;
      const Point arm = edge.points[j] - centre;
      surface.points.emplace_back(centre + circle.points[i].x() * arm +
                                  circle.points[i].y() * cross(pole, arm));
      surface.weights.push_back(circle.weights[i] * (edge.weights.empty() ? 1 : edge.weights[j]));
    }
  }
  return surface;
}

SurfaceDefinition sphere(double radius) {
  return revolved(upright_arc(0, radius, {-90, 90}), 2, 360);
}

SurfaceDefinition torus(double ring_radius, double tube_radius) {
  return revolved(upright_arc(ring_radius, tube_radius, {0, 360}), 2, 360);
}

}  // namespace batten
