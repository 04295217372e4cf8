#include "io/iges/iges_surfaces.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "batten/error.hpp"
#include "batten/measure.hpp"
#include "batten/refine.hpp"
#include "io/iges/iges_curves.hpp"
#include "spline/chain.hpp"
#include "spline/messages.hpp"
#include "spline/sweeps.hpp"

namespace batten {
namespace {

constexpr int most_ruled_points = 5000;

SurfaceDefinition read_iges_net(const IgesParameters& values) {
  IgesCursor cursor(values, 10);
  SurfaceDefinition surface{{values.integer(3), values.integer(4)},
                            {values.integer(1) + 1, values.integer(2) + 1}};
  const NetSize size = surface.size;
  if (size.rows < 1 || size.columns < 1) throw Error(Fault::point_count, tr("it has no points"));
  for (const Along along : both_directions)
    surface.knots[along] = cursor.numbers(size.count(along) + surface.degree[along] + 1);
  const std::vector<double> weights = cursor.numbers(1.0 * size.rows * size.columns);
  const std::vector<Point> points = cursor.points(size.total());
  // In IGES, u varies fastest.
  for (int k = 0; k < size.total(); ++k) {
    const int index = size.position(along_v, k) * size.rows + size.position(along_u, k);
    surface.weights.push_back(weights[index]);
    surface.points.push_back(points[index]);
  }
  for (const Along along : both_directions) {
    const Surface whole(surface);
    if (const Interval range = cursor.range_in(whole.domain(along)); range != whole.domain(along))
      surface = clamp_to(whole, along, range);
  }
  return surface;
}

Point unit_iges_direction(const Point& direction, const char* complaint) {
  if (direction.norm() > 0) return direction.normalized();
  throw Error(Fault::empty_domain, tr(complaint));
}

/// u runs along the profile, and v is the angle, anticlockwise as seen from where `axis` points.
IgesSurface iges_revolution(IgesModel& model, IgesCurve profile, const Point& origin,
                            const Point& axis, Interval angles) {
  IgesCurve arc = iges_unit_arc(angles);
  const CurveDefinition& edge = profile.shape;
  SurfaceDefinition surface{.degree = {edge.degree, 2},
                            .size = {count_of(edge.points), count_of(arc.shape.points)},
                            .knots = {edge.knots, arc.shape.knots}};
  model.count_points(surface.size.total());
  for (int i = 0; i < surface.size.rows; ++i) {
    const Point centre = origin + (edge.points[i] - origin).dot(axis) * axis;
    const Point arm = edge.points[i] - centre;
    for (int j = 0; j < surface.size.columns; ++j) {
      const Point& turn = arc.shape.points[j];
      surface.points.emplace_back(centre + turn.x() * arm + turn.y() * cross(axis, arm));
      surface.weights.push_back(arc.shape.weights[j] *
                                (edge.weights.empty() ? 1 : edge.weights[i]));
    }
  }
  return {std::move(surface), {std::move(profile.angle_spans), std::move(arc.angle_spans)}};
}

IgesSurface read_iges_revolution(IgesModel& model, const IgesEntity& entity,
                                 const IgesParameters& values, int depth) {
  const IgesEntity& line = model.entity_at(values.integer(1), entity, 110);
  const Placement placement = model.transform_of(line, depth);
  const std::vector<Point> ends = IgesCursor(model.parameters_of(line), 1).points(2);
  const Point axis = unit_iges_direction(placement(ends[1]) - placement(ends[0]),
                                         tr_later("its axis has no direction"));
  return iges_revolution(
      model, read_iges_curve(model, model.entity_at(values.integer(2), entity), depth + 1),
      placement(ends[0]), axis, {values.number(3), values.number(4, 2 * std::numbers::pi)});
}

IgesSurface read_iges_extrusion(IgesModel& model, const IgesEntity& entity,
                                const IgesParameters& values, int depth) {
  IgesCurve edge = read_iges_curve(model, model.entity_at(values.integer(1), entity), depth + 1);
  edge.move_to_domain({0, 1});
  const Point end = IgesCursor(values, 2).points(1)[0];
  return {extruded(edge.shape, end - edge.shape.points.front()), {std::move(edge.angle_spans), {}}};
}

/// Gives two curves of one degree and one domain the same knots.
void share_rail_knots(std::array<IgesCurve, 2>& rails) {
  // Knots that differ by rounding alone would make spans of next to no length.
  const std::vector<double>& first = rails[0].shape.knots;
  for (double& knot : rails[1].shape.knots) {
    const auto close = std::lower_bound(first.begin(), first.end(), knot - 1e-9);
    if (close != first.end() && *close <= knot + 1e-9 && knot < 1) knot = *close;
  }
  for (const int k : {0, 1}) {
    CurveDefinition& own = rails[k].shape;
    for (const DistinctKnot& knot : distinct_knots(rails[1 - k].shape.knots)) {
      while (std::count(own.knots.begin(), own.knots.end(), knot.value) < knot.multiplicity)
        own = insert_knot(Curve(own), knot.value).result;
    }
  }
}

/// Whether the splines' equal parameters pair the points that IGES pairs: those at equal lengths
/// for form 0, and at equal parameters of its own for form 1.
bool pairs_as_iges_does(const std::array<IgesCurve, 2>& rails, int form) {
  const auto progress = [&](const IgesCurve& rail, double at) {
    if (form == 1) return spline_parameter(rail.angle_spans, at);
    const Curve curve(rail.shape);
    return arc_length(curve, {0, at}, 1e-6) / arc_length(curve, {0, 1}, 1e-6);
  };
  const std::array samples{0.07, 0.31, 0.58, 0.86};
  return std::all_of(samples.begin(), samples.end(), [&](double at) {
    return std::abs(progress(rails[0], at) - progress(rails[1], at)) <= 1e-4;
  });
}

IgesSurface read_iges_ruled(IgesModel& model, const IgesEntity& entity,
                            const IgesParameters& values, int depth) {
  std::array<IgesCurve, 2> rails;
  for (const int k : {0, 1}) {
    rails[k] = read_iges_curve(model, model.entity_at(values.integer(1 + k), entity), depth + 1);
    rails[k].move_to_domain({0, 1});
  }
  if (values.integer(3) == 1) rails[1].turn_round();
  const int degree = std::max(rails[0].shape.degree, rails[1].shape.degree);
  for (IgesCurve& rail : rails) rail.shape = raised_within_limits(model, rail.shape, degree);
  const double count = count_of(rails[0].shape.points) + count_of(rails[1].shape.points);
  if (count > most_ruled_points) {
    throw Error(Fault::point_count,
                tr("its curves have more than {} control points", most_ruled_points));
  }
  model.count_work(count * (10 * count + 200.0 * degree * degree));
  const bool is_exact = pairs_as_iges_does(rails, entity.form);
  if (!is_exact)
    model.note(
        tr("A ruled surface between unlike curves has exact edges, and is approximate within."));
  share_rail_knots(rails);
  const std::array edges{Curve(rails[0].shape), Curve(rails[1].shape)};
  if (edges[0].knots().values() != edges[1].knots().values())
    throw Error(Fault::knot_count, tr("its two curves cannot be given the same knots"));
  SurfaceDefinition surface{.degree = {degree, 1},
                            .size = {count_of(edges[0].points()), 2},
                            .knots = {edges[0].knots().values(), {}}};
  bool has_even_rulings = true;
  for (int i = 0; i < surface.size.rows; ++i) {
    for (const Curve& edge : edges) {
      surface.points.push_back(edge.points()[i]);
      surface.weights.push_back(edge.weights()[i] / edge.weights()[0]);
    }
    if (std::abs(surface.weights[2 * i] / surface.weights.back() - 1) > 1e-6)
      has_even_rulings = false;
  }
  return {std::move(surface), {std::move(rails[0].angle_spans), {}}, is_exact && has_even_rulings};
}

/// Of a point (116) or a direction (123).
Point read_iges_vector(IgesModel& model, const IgesEntity& from, int pointer, int type, int depth) {
  const IgesEntity& entity = model.entity_at(pointer, from, type);
  Placement placement = model.transform_of(entity, depth);
  if (type == 123) placement.shift.setZero();
  return placement(IgesCursor(model.parameters_of(entity), 1).points(1)[0]);
}

/// With z along `axis`, and x towards `reference` if that has a direction.
Placement iges_axes(const Point& origin, const Point& axis, const Point& reference) {
  const Point z = unit_iges_direction(axis, tr_later("its axis has no direction"));
  Point x = reference - reference.dot(z) * z;
  if (!(x.norm() > 1e-9 * reference.norm())) {
    x = std::abs(z.x()) < 0.8 ? Point::UnitX() : Point::UnitY();
    x -= x.dot(z) * z;
  }
  Placement axes{.shift = origin};
  axes.linear << x.normalized(), cross(z, x.normalized()), z;
  return axes;
}

/// Of entities 190 to 198, whose form 1 ends with a reference direction.
Placement read_iges_axes(IgesModel& model, const IgesEntity& entity, const IgesParameters& values,
                         int depth) {
  const auto direction = [&](int index) {
    return read_iges_vector(model, entity, values.integer(index), 123, depth);
  };
  const bool is_sphere = entity.type == 196;
  const int reference_at = entity.type == 190 ? 3 : entity.type == 192 || is_sphere ? 4 : 5;
  Point axis = Point::UnitZ();
  if (!is_sphere || entity.form == 1) axis = direction(is_sphere ? 3 : 2);
  return iges_axes(read_iges_vector(model, entity, values.integer(1), 116, depth), axis,
                   entity.form == 1 ? direction(reference_at) : Point::Zero());
}

/// In the plane y = 0 of the surface's axes. It runs down the outside, so normals point outwards.
IgesCurve analytic_profile(int type, const IgesParameters& values, Interval heights) {
  constexpr double pi = std::numbers::pi;
  const double radius = values.number(type == 196 ? 2 : 3);
  if (type == 196 || type == 198) {
    IgesCurve arc = iges_unit_arc(type == 196 ? Interval{-pi / 2, pi / 2} : Interval{0, 2 * pi});
    const double centre = type == 196 ? 0 : radius;
    const double tube = type == 196 ? radius : values.number(4);
    for (Point& point : arc.shape.points)
      point = Point(centre + tube * point.x(), 0, -tube * point.y());
    return arc;
  }
  const double slope = type == 194 ? std::tan(values.number(4) * pi / 180) : 0;
  // A face may reach a cone's tip with no edge there.
  if (slope > 1e-3) heights.from = -radius / slope;
  if (slope < -1e-3) heights.to = -radius / slope;
  if (!(heights.length() > 0))
    throw Error(Fault::empty_domain, tr("its boundary encloses nothing of its surface"));
  return {straight_link({radius + slope * heights.to, 0, heights.to},
                        {radius + slope * heights.from, 0, heights.from})};
}

IgesSurface read_iges_analytic(IgesModel& model, const IgesEntity& entity,
                               const IgesParameters& values, int depth,
                               const std::vector<Point>& reach) {
  const Placement axes = read_iges_axes(model, entity, values, depth);
  const Placement whole = model.transform_of(entity, depth).after(axes);
  Bounds bounds;
  for (const Point& point : reach) bounds.extend(before_placement(whole, point));
  IgesSurface surface = iges_revolution(
      model, analytic_profile(entity.type, values, {bounds.low.z(), bounds.high.z()}),
      Point::Zero(), Point::UnitZ(), {0, 2 * std::numbers::pi});
  for (Point& point : surface.shape.points) point = axes(point);
  surface.keeps_parameters = false;
  return surface;
}

IgesSurface read_unplaced_iges_surface(IgesModel& model, const IgesEntity& entity, int depth,
                                       const std::vector<Point>& reach) {
  const IgesParameters values = model.parameters_of(entity);
  if (entity.type == 118) return read_iges_ruled(model, entity, values, depth);
  if (entity.type == 120) return read_iges_revolution(model, entity, values, depth);
  if (entity.type == 122) return read_iges_extrusion(model, entity, values, depth);
  if (entity.type == 128) return {read_iges_net(values)};
  if (is_iges_analytic(entity)) return read_iges_analytic(model, entity, values, depth, reach);
  throw Error(Fault::syntax, tr("line {}: Batten does not read the {} as a surface", entity.line,
                                iges_kind(entity.type)));
}

}  // namespace

bool is_iges_surface(const IgesEntity& entity) {
  constexpr std::array types{118, 120, 122, 128, 196, 198};
  return std::find(types.begin(), types.end(), entity.type) != types.end();
}

bool is_iges_plane(const IgesEntity& entity) { return entity.type == 108 || entity.type == 190; }

bool is_iges_analytic(const IgesEntity& entity) {
  return entity.type == 192 || entity.type == 194 || entity.type == 196 || entity.type == 198;
}

IgesSurface read_iges_surface(IgesModel& model, const IgesEntity& entity, int depth,
                              const std::vector<Point>& reach) {
  model.visit(depth);
  IgesSurface surface = read_unplaced_iges_surface(model, entity, depth, reach);
  const Placement placement = model.transform_of(entity, depth);
  for (Point& point : surface.shape.points) point = placement(point);
  return surface;
}

Placement read_iges_plane(IgesModel& model, const IgesEntity& entity, int depth) {
  const IgesParameters values = model.parameters_of(entity);
  const Placement placement = model.transform_of(entity, depth);
  if (entity.type == 190) return placement.after(read_iges_axes(model, entity, values, depth));
  const std::vector<double> n = IgesCursor(values, 1).numbers(4);
  const Point given(n[0], n[1], n[2]);
  const Point normal = unit_iges_direction(given, tr_later("its normal has no direction"));
  return placement.after(iges_axes(n[3] / given.norm() * normal, normal, Point::Zero()));
}

// Cramer's rule.
Point before_placement(const Placement& placement, const Point& point) {
  const Point x = placement.linear.col(0);
  const Point y = placement.linear.col(1);
  const Point z = placement.linear.col(2);
  const Point offset = point - placement.shift;
  Point result = Point(offset.dot(cross(y, z)), offset.dot(cross(z, x)), offset.dot(cross(x, y))) /
                 x.dot(cross(y, z));
  if (!is_usable(result)) throw Error(Fault::not_finite, tr("its transform flattens it"));
  return result;
}

}  // namespace batten
