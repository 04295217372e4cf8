#include "fit/interpolate/arcs.hpp"

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// The weight that makes an isosceles triangle's arc a circle's, and any other's near to one.
Arc quadratic_arc(const Point& from, const Point& corner, const Point& to, Interval part,
                  bool circular) {
  Arc arc{{from, corner, to}, {}, part};
  if (circular)
    arc.weights = {1, (to - from).norm() / ((corner - from).norm() + (to - corner).norm()), 1};
  return arc;
}

}  // namespace

CurveDefinition Arc::definition() const {
  CurveDefinition curve{
      .degree = count_of(points) - 1, .points = points, .dimension = 3, .weights = weights};
  curve.knots.assign(points.size(), part.from);
  curve.knots.resize(2 * points.size(), part.to);
  return curve;
}

Arc hermite_cubic(const Hermite& ends) {
  const double third = ends.part.length() / 3;
  return {{ends.from, ends.from + third * ends.leaving, ends.to - third * ends.arriving, ends.to},
          {},
          ends.part};
}

std::optional<Point> tangents_meet(const Hermite& ends) {
  const Point chord = ends.to - ends.from;
  const double length = chord.norm();
  const double off_start = cross(ends.leaving, chord).z();
  const double off_end = cross(chord, ends.arriving).z();
  const bool is_straight = std::abs(off_start) + std::abs(off_end) <= 1e-12 * length;
  if (is_straight && ends.leaving.dot(chord) > 0 && ends.arriving.dot(chord) > 0)
    return (ends.from + ends.to) / 2;
  const double turn = cross(ends.leaving, ends.arriving).z();
  if (turn == 0) return std::nullopt;
  // The triangle's legs, by the law of sines.
  const double first_leg = off_end / turn;
  const double last_leg = off_start / turn;
  const Interval sensible{1e-3 * length, 2 * length};
  if (!sensible.contains(first_leg) || !sensible.contains(last_leg)) return std::nullopt;
  return ends.from + first_leg * ends.leaving;
}

std::vector<Arc> quadratic_arcs(const Hermite& ends, bool circular) {
  if (const std::optional<Point> corner = tangents_meet(ends))
    return {quadratic_arc(ends.from, *corner, ends.to, ends.part, circular)};
  return arc_pair(ends, circular);
}

std::vector<Arc> arc_pair(const Hermite& ends, bool circular, double share) {
  // Legs of one length a, with the middle leg 2a, make both triangles isosceles: a biarc. So a is
  // the positive root of ‖chord − a sum‖² = 4 a², in the form that lets the tangents be parallel.
  const Point chord = ends.to - ends.from;
  const Point sum = ends.leaving + ends.arriving;
  const double along = chord.dot(sum);
  const double divisor =
      along + std::sqrt(along * along + (4 - sum.squaredNorm()) * chord.squaredNorm());
  const double leg = share * std::min(chord.squaredNorm() / std::max(divisor, 0.0), chord.norm());
  const Point first = ends.from + leg * ends.leaving;
  const Point second = ends.to - leg * ends.arriving;
  const Point middle = (first + second) / 2;
  return {quadratic_arc(ends.from, first, middle, {ends.part.from, ends.part.at(0.5)}, circular),
          quadratic_arc(middle, second, ends.to, {ends.part.at(0.5), ends.part.to}, circular)};
}

std::vector<Arc> graph_quadratic_arcs(const Hermite& ends, bool conic) {
  const Interval part = ends.part;
  const double h = part.length();
  const auto at = [&](double ratio, const Point& ordinate) {
    return Point(part.at(ratio), ordinate.y(), 0);
  };
  const double chord = (ends.to.y() - ends.from.y()) / h;
  // How far along the tangents meet.
  const double meet = (ends.arriving.y() - chord) / (ends.arriving.y() - ends.leaving.y());
  const bool is_convex = meet > 0.02 && meet < 0.98;
  if (conic && is_convex) {
    return {{{at(0, ends.from), at(meet, ends.from + meet * h * ends.leaving), at(1, ends.to)},
             {meet, 0.5, 1 - meet},
             part}};
  }
  // Schumaker's knot, where the tangents meet, keeps convex data convex.
  const double knot = is_convex ? meet : 0.5;
  const Point first = ends.from + knot * h / 2 * ends.leaving;
  const Point second = ends.to - (1 - knot) * h / 2 * ends.arriving;
  const Point middle = at(knot, mix(first, second, knot));
  return {{{at(0, ends.from), at(knot / 2, first), middle}, {}, {part.from, part.at(knot)}},
          {{middle, at((1 + knot) / 2, second), at(1, ends.to)}, {}, {part.at(knot), part.to}}};
}

CurveDefinition joined_arcs(const std::vector<Arc>& arcs) {
  const int p = count_of(arcs[0].points) - 1;
  CurveDefinition curve{
      .degree = p, .points = {arcs[0].points[0]}, .weights = {1}, .knots = {arcs[0].part.from}};
  bool is_rational = false;
  for (const Arc& arc : arcs) {
    if (!(arc.part.length() > 0))
      throw Error(Fault::conflict,
                  tr("some data points are too close together for a piece to lie between them"));
    // Scaling all of a piece's weights leaves it as it is, so it can take on the last one's.
    const double scale = curve.weights.back() / (arc.weights.empty() ? 1 : arc.weights[0]);
    if (arc.is_c1) {
      curve.points.pop_back();
      curve.weights.pop_back();
    }
    curve.knots.insert(curve.knots.end(), arc.is_c1 ? p - 1 : p, arc.part.from);
    for (int j = 1; j <= p; ++j) {
      curve.points.push_back(arc.points[j]);
      curve.weights.push_back(scale * (arc.weights.empty() ? 1 : arc.weights[j]));
    }
    is_rational = is_rational || !arc.weights.empty();
  }
  curve.knots.insert(curve.knots.end(), p + 1, arcs.back().part.to);
  if (!is_rational) curve.weights.clear();
  return curve;
}

}  // namespace batten
