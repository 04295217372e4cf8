#include "io/cad/dxf_curves.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <optional>
#include <utility>

#include "batten/conics.hpp"
#include "batten/error.hpp"
#include "batten/fit.hpp"
#include "batten/measure.hpp"
#include "io/cad/cad_import.hpp"
#include "io/cad/curve_chain.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

// In group 70 of a spline or a polyline.
constexpr unsigned dxf_closed = 1;
constexpr unsigned dxf_periodic_spline = 2;
constexpr unsigned dxf_spline_fit_polyline = 4;
constexpr unsigned dxf_space_polyline = 8;
constexpr unsigned dxf_mesh_polyline = 16 | 64;
// In that of a vertex.
constexpr unsigned dxf_frame_vertex = 16;

void check_stated_count(const DxfRecord& entity, int code, size_t count, const char* message) {
  const int stated = entity.integer(code, 0);
  if (stated > 0 && static_cast<size_t>(stated) != count)
    throw Error(Fault::point_count, tr(fmt::runtime(message), stated, count));
}

CurveDefinition placed_dxf_curve(const Placement& placement, CurveDefinition curve) {
  for (Point& point : curve.points) point = placement(point);
  return curve;
}

/// The cubic through them by chord length. DXF gives a tangent's direction, and its speed is 1
/// along the chords.
CurveDefinition through_fit_points(const DxfRecord& spline) {
  FitDefinition fit{.data = spline.points(11), .dimension = 3};
  check_stated_count(spline, 74, fit.data.size(),
                     tr_later("it says that it has {} fit points, and has {}"));
  if (std::adjacent_find(fit.data.begin(), fit.data.end(), std::not_equal_to()) == fit.data.end())
    return {};
  fit.closed = spline.has_flag(70, dxf_closed) && fit.data.size() > 2;
  double length = 0;
  for (size_t i = 1; i < fit.data.size(); ++i) length += (fit.data[i] - fit.data[i - 1]).norm();
  for (const auto& [code, end] : {std::pair(12, &fit.start), {13, &fit.end}}) {
    const Point tangent = spline.point(code);
    if (!fit.closed && !tangent.isZero(0))
      *end = EndCondition{EndCondition::Kind::first_derivative, length * tangent.normalized()};
  }
  return fit_curve(fit).curve.definition();
}

/// The flags for closed and periodic are often wrong, so the numbers alone decide.
CurveDefinition dxf_spline(const DxfRecord& spline) {
  CurveDefinition curve{.points = spline.points(10),
                        .dimension = 3,
                        .weights = spline.numbers(41),
                        .knots = spline.numbers(40)};
  check_stated_count(spline, 73, curve.points.size(),
                     tr_later("it says that it has {} control points, and has {}"));
  if (curve.points.empty()) return through_fit_points(spline);
  check_stated_count(spline, 72, curve.knots.size(), "knots");
  const int n = count_of(curve.points);
  curve.degree = spline.integer(71, 0);
  if (curve.degree == 0)
    curve.degree = curve.knots.empty() ? std::min(3, n - 1) : count_of(curve.knots) - n - 1;
  curve.closed =
      count_of(curve.knots) == n + 1 && spline.has_flag(70, dxf_closed | dxf_periodic_spline);
  return curve;
}

/// Anticlockwise from one angle to the other. A whole turn is known to few digits in many files,
/// and a little more than one must not be taken for a sliver.
Interval dxf_sweep(double from, double to) {
  const bool is_whole = std::abs(std::abs(to - from) - 360) < 1e-3;
  const double turn = is_whole ? 360 : std::fmod(to - from, 360);
  const double start = std::fmod(from, 360);
  return {start, start + (turn < 0 ? turn + 360 : turn)};
}

CurveDefinition dxf_circular_arc(const DxfRecord& arc, Interval degrees) {
  const double radius = arc.number(40, 0);
  if (radius <= 0 || degrees.length() <= 0) return {};
  return placed_dxf_curve({dxf_object_axes(arc)},
                          elliptic_arc(arc.point(10), radius, radius, degrees));
}

/// Its centre and major axis are not in the object's axes, as an arc's centre is.
CurveDefinition dxf_ellipse(const DxfRecord& ellipse) {
  const auto degrees = [&](int code) {
    const double angle = ellipse.number(code, 0) * 180 / std::numbers::pi;
    const double right_angle = 90 * std::round(angle / 90);
    return std::abs(angle - right_angle) < 1e-11 ? right_angle : angle;
  };
  Interval sweep = dxf_sweep(degrees(41), degrees(42));
  if (sweep.length() <= 0) sweep.to = sweep.from + 360;
  const Point major = ellipse.point(11);
  const Point minor = ellipse.number(40, 1) * cross(dxf_object_axes(ellipse).col(2), major);
  Placement placement{.shift = ellipse.point(10)};
  placement.linear << major, minor, Point::Zero();
  return placed_dxf_curve(placement, elliptic_arc(Point::Zero(), 1, 1, sweep));
}

/// Each vertex has the bulge of the segment that leaves it.
CurveDefinition through_dxf_vertices(const std::vector<Point>& vertices,
                                     const std::vector<double>& bulges, bool is_closed) {
  if (vertices.empty()) return {};
  CurveChain chain(vertices[0]);
  for (size_t i = 1; i < vertices.size(); ++i) chain.arc_to(vertices[i], bulges[i - 1]);
  if (is_closed) chain.arc_to(vertices[0], bulges.back());
  return chain.curve();
}

CurveDefinition dxf_light_polyline(const DxfRecord& polyline) {
  std::vector<Point> vertices = polyline.points(10);
  check_stated_count(polyline, 90, vertices.size(), "vertices");
  if (const DxfGroup* elevation = polyline.find(38)) {
    for (Point& vertex : vertices) vertex.z() = elevation->number();
  }
  std::vector<double> bulges;
  for (const DxfGroup& group : polyline.groups) {
    if (group.code == 10) bulges.push_back(0);
    if (group.code == 42 && !bulges.empty()) bulges.back() = group.number();
  }
  return placed_dxf_curve(
      {dxf_object_axes(polyline)},
      through_dxf_vertices(vertices, bulges, polyline.has_flag(70, dxf_closed)));
}

/// A spline-fit polyline holds a uniform B-spline's control points, and samples of it. Programs
/// differ on the knots, so this gives nothing unless the samples bear AutoCAD's out.
std::optional<CurveDefinition> spline_of_dxf_frame(const DxfRecord& polyline,
                                                   const std::vector<Point>& frame,
                                                   const std::vector<Point>& samples) {
  if (!polyline.has_flag(70, dxf_spline_fit_polyline) || frame.size() < 3) return std::nullopt;
  constexpr int quadratic = 5;
  CurveDefinition spline{.degree = polyline.integer(75, 0) == quadratic ? 2 : 3,
                         .points = frame,
                         .closed = polyline.has_flag(70, dxf_closed)};
  if (!spline.closed) spline.degree = std::min(spline.degree, count_of(frame) - 1);
  const Curve curve(spline);
  const double tolerance = 1e-4 * bounds_of(frame).diagonal();
  for (size_t i = 0; i < samples.size(); i += samples.size() / 8 + 1) {
    if (nearest(curve, samples[i]).distance > tolerance) return std::nullopt;
  }
  const bool ends_alike = spline.closed || samples.empty() ||
                          ((samples.front() - frame.front()).norm() <= tolerance &&
                           (samples.back() - frame.back()).norm() <= tolerance);
  return ends_alike ? std::optional(spline) : std::nullopt;
}

CurveDefinition dxf_polyline(DxfEntity entity) {
  const DxfRecord& polyline = entity[0];
  const bool is_plane = !polyline.has_flag(70, dxf_space_polyline);
  const double elevation = is_plane ? polyline.number(30, 0) : 0;
  std::vector<Point> vertices;
  std::vector<Point> frame;
  std::vector<double> bulges;
  for (const DxfRecord& vertex : entity.subspan(1)) {
    Point point = vertex.point(10);
    if (elevation != 0) point.z() = elevation;
    if (vertex.has_flag(70, dxf_frame_vertex)) {
      frame.push_back(point);
    } else {
      vertices.push_back(point);
      bulges.push_back(is_plane ? vertex.number(42, 0) : 0);
    }
  }
  std::optional<CurveDefinition> curve = spline_of_dxf_frame(polyline, frame, vertices);
  if (!curve) curve = through_dxf_vertices(vertices, bulges, polyline.has_flag(70, dxf_closed));
  return placed_dxf_curve(is_plane ? Placement{dxf_object_axes(polyline)} : Placement{},
                          std::move(*curve));
}

}  // namespace

Eigen::Matrix3d dxf_object_axes(const DxfRecord& entity) {
  const Point extrusion(entity.number(210, 0), entity.number(220, 0), entity.number(230, 0));
  const Point z = extrusion.isZero(1e-100) ? Point::UnitZ() : extrusion.stableNormalized();
  const bool is_near_pole = std::abs(z.x()) < 1.0 / 64 && std::abs(z.y()) < 1.0 / 64;
  const Point x = cross(Point::Unit(is_near_pole ? 1 : 2), z).normalized();
  Eigen::Matrix3d axes;
  axes << x, cross(z, x), z;
  return axes;
}

std::string_view dxf_curve_title(const DxfRecord& entity) {
  if (entity.type == "SPLINE") return default_name("Spline");
  if (entity.type == "LINE") return default_name("Line");
  if (entity.type == "ARC") return default_name("Arc");
  if (entity.type == "CIRCLE") return default_name("Circle");
  if (entity.type == "ELLIPSE") return default_name("Ellipse");
  if (entity.type == "LWPOLYLINE") return default_name("Polyline");
  if (entity.type == "POLYLINE" && !entity.has_flag(70, dxf_mesh_polyline))
    return default_name("Polyline");
  return "";
}

CurveDefinition dxf_curve(DxfEntity entity) {
  const DxfRecord& record = entity[0];
  if (record.type == "SPLINE") return dxf_spline(record);
  if (record.type == "LINE") return {.degree = 1, .points = {record.point(10), record.point(11)}};
  if (record.type == "ARC")
    return dxf_circular_arc(record, dxf_sweep(record.number(50, 0), record.number(51, 360)));
  if (record.type == "CIRCLE") return dxf_circular_arc(record, {0, 360});
  if (record.type == "ELLIPSE") return dxf_ellipse(record);
  return record.type == "LWPOLYLINE" ? dxf_light_polyline(record) : dxf_polyline(entity);
}

}  // namespace batten
