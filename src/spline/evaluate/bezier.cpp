#include "spline/evaluate/bezier.hpp"

namespace batten {
namespace {

// Inserts each end of `part` p times. Every step is a convex combination, so it is stable at any
// degree and weights stay positive.
// `p` is an int, or a constant that lets the compiler unroll the loops.
template <class Degree>
SpanPoints insert_ends(const Curve& curve, Degree p, int span, Interval part) {
  const KnotVector& knots = curve.knots();
  SpanPoints points = curve.span_points(span);

  // De Boor's triangle at the left end leaves its lower edge in the columns.
  for (int r = 1; r <= p; ++r) {
    for (int j = 0; j <= p - r; ++j) {
      const double alpha =
          Interval{knots[span - p + r + j], knots[span + 1 + j]}.ratio_of(part.from);
      points.col(j) = (1 - alpha) * points.col(j) + alpha * points.col(j + 1);
    }
  }
  // The triangle at the right end, where every left knot is now `part.from`, leaves its upper edge.
  for (int r = 1; r <= p; ++r) {
    for (int j = p; j >= r; --j) {
      const double alpha = Interval{part.from, knots[span + 1 + j - r]}.ratio_of(part.to);
      points.col(j) = (1 - alpha) * points.col(j - 1) + alpha * points.col(j);
    }
  }
  return points;
}

}  // namespace

SpanPoints bezier_points(const Curve& curve, int span, Interval part) {
  if (curve.degree() == 3) return insert_ends(curve, std::integral_constant<int, 3>(), span, part);
  return insert_ends(curve, curve.degree(), span, part);
}

bool is_bezier_span(const KnotVector& knots, int span) {
  const int p = knots.degree();
  return p == 0 || (knots[span - p + 1] == knots[span] && knots[span + 1] == knots[span + p]);
}

BezierPiece BezierPiece::of(const Curve& curve, int span, Interval part) {
  const SpanPoints columns = bezier_points(curve, span, part);
  return {{columns.colwise().begin(), columns.colwise().end()}, part};
}

Bounds BezierPiece::bounds() const {
  Bounds box;
  for (const Homogeneous& point : points) box.extend(project(point));
  return box;
}

double BezierPiece::deviation() const {
  const Point from = start();
  const Point to = end();
  double largest = 0;
  for (size_t j = 1; j + 1 < points.size(); ++j)
    largest = std::max(largest, distance_to_segment(from, to, project(points[j])));
  return largest;
}

// De Casteljau's triangle at t = 1/2. The first point of each round is a point of the left half,
// and the last points, which later rounds leave where they are, make the right half.
std::array<BezierPiece, 2> BezierPiece::halves() const {
  const double middle = part.at(0.5);
  std::array<BezierPiece, 2> result{{{points, {part.from, middle}}, {points, {middle, part.to}}}};
  std::vector<Homogeneous>& left = result[0].points;
  std::vector<Homogeneous>& right = result[1].points;
  for (size_t r = 1; r < points.size(); ++r) {
    for (size_t j = 0; j + r < points.size(); ++j) right[j] = (right[j] + right[j + 1]) / 2;
    left[r] = right[0];
  }
  return result;
}

}  // namespace batten
