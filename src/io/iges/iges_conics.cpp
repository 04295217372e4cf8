#include "io/iges/iges_conics.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <utility>

#include "batten/conics.hpp"
#include "batten/error.hpp"
#include "io/iges/iges_model.hpp"
#include "spline/chain.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr double radians_in_turn = 2 * std::numbers::pi;

/// The arc of the unit circle that runs anticlockwise from one direction to another, or right round
/// if they are the same.
IgesCurve unit_arc_between(const Point& start, const Point& end) {
  constexpr double slack = 1e-7;
  double from = std::atan2(start.y(), start.x());
  if (from < -slack) from += radians_in_turn;
  double sweep = std::atan2(cross(start, end).z(), start.dot(end));
  if (sweep <= slack) sweep = sweep < -slack ? sweep + radians_in_turn : radians_in_turn;
  return iges_unit_arc({from, from + sweep});
}

/// A x² + C y² + D x + E y + F = 0, from `ends[0]` to `ends[1]`.
struct UprightConic {
  /// (A, C, 0) and (D, E, 0).
  Point squares;
  Point linear;
  double constant;
  std::array<Point, 2> ends;

  /// Of an ellipse or a hyperbola.
  Point centre() const {
    return {-linear.x() / (2 * squares.x()), -linear.y() / (2 * squares.y()), 0};
  }
  /// The squares of its semi-axes. That of a hyperbola's conjugate axis is negative.
  Point squared_radii() const {
    const double level = -constant - linear.dot(centre()) / 2;
    return {level / squares.x(), level / squares.y(), 1};
  }
};

Error conic_without_size() {
  return {Fault::empty_domain, tr("its coefficients give no ellipse, parabola or hyperbola")};
}

IgesCurve upright_ellipse(const UprightConic& conic) {
  const Point radii = conic.squared_radii().cwiseSqrt();
  if (!(radii.x() > 0 && radii.y() > 0) || !is_usable(radii)) throw conic_without_size();
  const auto direction = [&](const Point& end) -> Point {
    return (end - conic.centre()).cwiseQuotient(radii);
  };
  IgesCurve arc = unit_arc_between(direction(conic.ends[0]), direction(conic.ends[1]));
  for (Point& point : arc.shape.points) point = conic.centre() + point.cwiseProduct(radii);
  return arc;
}

/// Its parameter is the coordinate that is squared, or the negative of that.
IgesCurve upright_parabola(const UprightConic& conic) {
  const int x = std::abs(conic.squares.x()) > std::abs(conic.squares.y()) ? 0 : 1;
  const int y = 1 - x;
  if (conic.linear[y] == 0) throw conic_without_size();
  // The Bézier points are the blossom's values.
  const auto blossom = [&](double s, double t) {
    Point point = Point::Zero();
    point[x] = (s + t) / 2;
    point[y] =
        -(conic.squares[x] * s * t + conic.linear[x] * point[x] + conic.constant) / conic.linear[y];
    return point;
  };
  const double from = conic.ends[0][x];
  const double to = conic.ends[1][x];
  const double sign = from < to ? 1 : -1;
  return {{.degree = 2,
           .points = {blossom(from, from), blossom(from, to), blossom(to, to)},
           .knots = {sign * from, sign * from, sign * from, sign * to, sign * to, sign * to}}};
}

// (a sec t, b tan t) is (a, b sin t) with the weight cos t: the unit circle in perspective. So its
// points and its parameter follow from those of a circular arc.
IgesCurve upright_hyperbola(const UprightConic& conic) {
  const Point squared = conic.squared_radii();
  const Point radii = squared.cwiseAbs().cwiseSqrt();
  if (!(radii.x() > 0 && radii.y() > 0) || !is_usable(radii)) throw conic_without_size();
  const int x = squared.x() > 0 ? 0 : 1;
  const int y = 1 - x;
  const Point start = conic.ends[0] - conic.centre();
  const Point end = conic.ends[1] - conic.centre();
  const double a = std::copysign(radii[x], start[x]);
  const double b = std::copysign(radii[y], end[y] - start[y]);
  const Interval t{std::atan(start[y] / b), std::atan(end[y] / b)};
  const double half = t.length() / 2;
  IgesCurve arc{{.degree = 2, .knots = {t.from, t.from, t.from, t.to, t.to, t.to}}, {{t, half}}};
  for (const auto& [angle, share] :
       {std::pair(t.from, 1.0), {t.from + half, std::cos(half)}, {t.to, 1.0}}) {
    Point point = conic.centre();
    point[x] += a * share / std::cos(angle);
    point[y] += b * std::tan(angle);
    arc.shape.points.push_back(point);
    arc.shape.weights.push_back(std::cos(angle));
  }
  return arc;
}

void check_arc_ends(const CurveDefinition& arc, const std::array<Point, 2>& ends) {
  const double miss =
      std::max((arc.points.front() - ends[0]).norm(), (arc.points.back() - ends[1]).norm());
  if (miss <= 0.02 * bounds_of(Curve(arc).points()).diagonal()) return;
  throw Error(Fault::conflict, tr("one of its ends is {:.3g} away from it", miss));
}

}  // namespace

// On a symmetric rational arc, the tangent of half the angle from its middle is in proportion to
// the parameter from its middle.
double spline_parameter(const std::vector<AngleSpan>& spans, double at) {
  const auto holder =
      std::upper_bound(spans.begin(), spans.end(), at,
                       [](double value, const AngleSpan& one) { return value < one.span.to; });
  if (holder == spans.end() || at <= holder->span.from || holder->half_angle < 1e-9) return at;
  const double angle = (2 * holder->span.ratio_of(at) - 1) * holder->half_angle;
  return holder->span.at((1 + std::tan(angle / 2) / std::tan(holder->half_angle / 2)) / 2);
}

void IgesCurve::move_to_domain(Interval to) {
  const Interval from = domain();
  for (AngleSpan& one : angle_spans)
    one.span = {to.at(from.ratio_of(one.span.from)), to.at(from.ratio_of(one.span.to))};
  shape = moved_to_domain(std::move(shape), to);
}

void IgesCurve::turn_round() {
  const Interval whole = domain();
  shape = run_backwards(std::move(shape));
  std::reverse(angle_spans.begin(), angle_spans.end());
  for (AngleSpan& one : angle_spans) {
    one.span = {whole.at(1 - whole.ratio_of(one.span.to)),
                whole.at(1 - whole.ratio_of(one.span.from))};
  }
}

IgesCurve iges_unit_arc(Interval angles) {
  // A file's few digits must neither open a circle nor give a quarter of one a second span.
  const auto in_degrees = [](double radians, double slack) {
    const double degrees = radians * 360 / radians_in_turn;
    const double square = 90 * std::round(degrees / 90);
    return std::abs(degrees - square) <= slack ? square : degrees;
  };
  const double sweep = in_degrees(angles.length(), angles.length() > 6 ? 1e-3 : 1e-7);
  if (!(sweep > 0 && sweep <= 360)) {
    throw Error(Fault::outside_domain,
                tr("its angle runs from {} to {}; it must increase, by at most a turn", angles.from,
                   angles.to));
  }
  IgesCurve arc{moved_to_domain(elliptic_arc(Point::Zero(), 1, 1, {0, sweep}), angles)};
  const Eigen::Vector2d start = direction_at(in_degrees(angles.from, 1e-7));
  for (Point& point : arc.shape.points) {
    point = Point(start.x() * point.x() - start.y() * point.y(),
                  start.y() * point.x() + start.x() * point.y(), 0);
  }
  const std::vector<double>& knots = arc.shape.knots;
  for (size_t k = 2; k + 3 < knots.size(); k += 2)
    arc.angle_spans.push_back({{knots[k], knots[k + 1]}, (knots[k + 1] - knots[k]) / 2});
  return arc;
}

IgesCurve read_iges_arc(const IgesParameters& values) {
  const std::vector<double> n = IgesCursor(values, 1).numbers(7);
  const Point centre(n[1], n[2], n[0]);
  const std::array ends{Point(n[3], n[4], n[0]), Point(n[5], n[6], n[0])};
  const double radius = (ends[0] - centre).norm();
  if (radius == 0) throw Error(Fault::empty_domain, tr("its radius is 0"));
  IgesCurve arc = unit_arc_between((ends[0] - centre) / radius, (ends[1] - centre) / radius);
  for (Point& point : arc.shape.points) point = centre + radius * point;
  check_arc_ends(arc.shape, ends);
  return arc;
}

IgesCurve read_iges_conic(const IgesParameters& values, int form) {
  const std::vector<double> n = IgesCursor(values, 1).numbers(11);
  // Along these axes the term in xy vanishes.
  const double turn = n[1] == 0 ? 0 : std::atan2(n[1], n[0] - n[2]) / 2;
  const Point first(std::cos(turn), std::sin(turn), 0);
  const Point second(-first.y(), first.x(), 0);
  const auto square = [&](const Point& axis) {
    return n[0] * axis.x() * axis.x() + n[1] * axis.x() * axis.y() + n[2] * axis.y() * axis.y();
  };
  const auto upright = [&](double x, double y) {
    return Point(first.dot(Point(x, y, 0)), second.dot(Point(x, y, 0)), 0);
  };
  const UprightConic conic{{square(first), square(second), 0},
                           upright(n[3], n[4]),
                           n[5],
                           {upright(n[7], n[8]), upright(n[9], n[10])}};
  const double least = conic.squares.head<2>().cwiseAbs().minCoeff();
  const double most = conic.squares.cwiseAbs().maxCoeff();
  if (most == 0) throw conic_without_size();
  const bool is_parabola = least <= (form == 3 ? 1e-5 : 1e-14) * most;
  const bool is_ellipse = (conic.squares.x() > 0) == (conic.squares.y() > 0);
  IgesCurve arc = is_parabola  ? upright_parabola(conic)
                  : is_ellipse ? upright_ellipse(conic)
                               : upright_hyperbola(conic);
  check_arc_ends(arc.shape, conic.ends);
  for (Point& point : arc.shape.points)
    point = Point(point.x() * first + point.y() * second + Point(0, 0, n[6]));
  return arc;
}

}  // namespace batten
