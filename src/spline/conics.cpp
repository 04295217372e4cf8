#include "batten/conics.hpp"

#include "batten/error.hpp"
#include "spline/evaluate/bezier.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int most_arc_turns = 1000;

void check_conic_span(const Curve& curve, int span) {
  if (curve.degree() != 2) {
    throw Error(Fault::degree,
                tr("a conic has degree 2; this curve has degree {}", curve.degree()));
  }
  const KnotVector& knots = curve.knots();
  const bool is_in_domain = span >= knots.degree() && span < knots.function_count();
  if (!is_in_domain || knots.span_interval(span).length() == 0) {
    throw Error(Fault::outside_domain, tr("span {} is not a non-empty span of the domain", span));
  }
}

void check_arc_angles(Interval degrees) {
  if (degrees.length() > 0 && degrees.length() <= 360 * most_arc_turns) return;
  throw Error(Fault::outside_domain,
              tr("the arc runs from {}° to {}°; the angle must increase, by at most {} turns",
                 degrees.from, degrees.to, most_arc_turns));
}

}  // namespace

// A rational Bézier curve of degree 2 is a conic arc that touches its two legs at its ends. With
// the weights 1, w and 1 it is an ellipse, a parabola or a hyperbola as w is below, at or above 1.
// It is a circle if the legs are equal and w is the cosine of their angle with the chord. For the
// construction, see Shene's notes:
// https://pages.mtu.edu/~shene/COURSES/cs3621/NOTES/spline/NURBS/RB-conics.html
Conic conic_of(const Curve& curve, int span) {
  check_conic_span(curve, span);
  constexpr double tolerance = 1e-9;
  const SpanPoints points = bezier_points(curve, span, curve.knots().span_interval(span));
  const Point first = project(points.col(1)) - project(points.col(0));
  const Point second = project(points.col(2)) - project(points.col(1));
  if (cross(first, second).norm() <= tolerance * first.norm() * second.norm()) return Conic::line;

  // The middle weight once the end weights are brought to 1, which leaves the shape alone.
  const double weight = points(3, 1) / std::sqrt(points(3, 0)) / std::sqrt(points(3, 2));
  if (std::abs(weight - 1) <= tolerance) return Conic::parabola;
  if (weight > 1) return Conic::hyperbola;
  const double base_cosine = (first + second).norm() / (2 * first.norm());
  const bool is_isosceles = std::abs(first.norm() - second.norm()) <= tolerance * first.norm();
  const bool has_circle_weight = std::abs(weight - base_cosine) <= tolerance;
  return is_isosceles && has_circle_weight ? Conic::circle : Conic::ellipse;
}

// Arcs of the unit circle, joined at double knots. Stretching their points stretches the curve.
CurveDefinition elliptic_arc(const Point& centre, double x_radius, double y_radius,
                             Interval degrees) {
  check_arc_angles(degrees);
  const int spans = std::max(1, static_cast<int>(std::ceil(degrees.length() / 90)));
  const std::vector<double> angles = evenly_spaced(degrees, spans + 1);
  const std::vector<double> joints = evenly_spaced({0, 1}, spans + 1);
  CurveDefinition arc{.degree = 2, .knots = {0}};
  const auto add = [&](const Eigen::Vector2d& on_circle, double weight) {
    arc.points.emplace_back(centre + Point(x_radius * on_circle.x(), y_radius * on_circle.y(), 0));
    arc.weights.push_back(weight);
  };
  for (int i = 0; i <= spans; ++i) {
    const Eigen::Vector2d here = direction_at(angles[i]);
    if (i > 0) {
      // Where the two tangents meet, with the cosine of half the angle as its weight.
      const Eigen::Vector2d before = direction_at(angles[i - 1]);
      const double cosine = before.dot(here);
      add((before + here) / (1 + cosine), std::sqrt((1 + cosine) / 2));
    }
    add(here, 1);
    arc.knots.insert(arc.knots.end(), i == spans ? 3 : 2, joints[i]);
  }
  return arc;
}

}  // namespace batten
