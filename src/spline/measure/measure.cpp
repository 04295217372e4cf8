#include "batten/measure.hpp"

#include <array>
#include <cmath>

#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "spline/evaluate/bezier.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// ‖C′(t)‖, where t runs from 0 to 1 over the piece.
double speed_of(const BezierPiece& piece, double t) {
  SpanPoints points(4, piece.points.size());
  for (int j = 0; j < points.cols(); ++j) points.col(j) = piece.points[j];
  const int p = count_of(piece.points) - 1;
  for (int r = 1; r < p; ++r) {
    for (int j = 0; j <= p - r; ++j)
      points.col(j) = (1 - t) * points.col(j) + t * points.col(j + 1);
  }
  // The last leg of de Casteljau's triangle is the tangent.
  const double weight = mix(points(3, 0), points(3, 1), t);
  return p * (points(3, 0) / weight) * (points(3, 1) / weight) *
         (project(points.col(1)) - project(points.col(0))).norm();
}

/// Gauss–Legendre quadrature with five nodes.
double estimated_length(const BezierPiece& piece) {
  constexpr std::array nodes{0.5384693101056831, 0.906179845938664};
  constexpr std::array weights{0.47862867049936647, 0.23692688505618908};
  double sum = 128.0 / 225 * speed_of(piece, 0.5);
  for (size_t i = 0; i < nodes.size(); ++i) {
    sum += weights[i] * (speed_of(piece, 0.5 - nodes[i] / 2) + speed_of(piece, 0.5 + nodes[i] / 2));
  }
  return sum / 2;
}

/// Halves until the halves' lengths add up to the whole's `estimate`.
/// The length lies between the chord's and the polygon's, which catches the narrow burst of speed
/// beside a heavy weight that quadrature alone would step over.
double piece_length(const BezierPiece& piece, double estimate, double tolerance) {
  const double chord = (piece.end() - piece.start()).norm();
  double polygon = 0;
  for (size_t j = 1; j < piece.points.size(); ++j)
    polygon += (project(piece.points[j]) - project(piece.points[j - 1])).norm();
  if (polygon - chord <= tolerance) return (polygon + chord) / 2;
  const std::array<BezierPiece, 2> halves = piece.halves();
  const double left = estimated_length(halves[0]);
  const double right = estimated_length(halves[1]);
  const bool is_plausible = left + right >= chord && polygon < 1.1 * chord;
  if (is_plausible && std::abs(left + right - estimate) <= tolerance) return left + right;
  return piece_length(halves[0], left, tolerance) + piece_length(halves[1], right, tolerance);
}

}  // namespace

// The curvature vector is the part of C″ that lies across the tangent, over ‖C′‖².
std::optional<Frame> frame_on_span(const Curve& curve, int span, double u) {
  const std::vector<Point> c = derivatives_on_span(curve, span, u, 2);
  const double size = bounds_of(curve.acting_points(span)).diagonal();
  const double length = curve.knots().span_interval(span).length();
  const double speed = c[1].norm();
  const bool moves = speed * length > 1e-12 * size;
  if (!moves || !std::isfinite(speed)) return std::nullopt;

  const Point tangent = c[1] / speed;
  Point across = c[2] - c[2].dot(tangent) * tangent;
  const bool is_straight = across.norm() <= 1e-13 * (c[2].norm() + speed / length);
  if (is_straight) across.setZero();
  const Point normal =
      curve.dimension() == 2 ? Point(-tangent.y(), tangent.x(), 0) : across.normalized();
  const double curvature = across.dot(normal) / speed / speed;
  if (!std::isfinite(curvature)) return std::nullopt;
  return Frame{c[0], tangent, normal, curvature};
}

std::optional<Frame> frame_at(const Curve& curve, double u) {
  return frame_on_span(curve, curve.knots().span_at(u), u);
}

// ∫ ‖C′(u)‖ du, span by span, since quadrature needs a smooth function.
double arc_length(const Curve& curve, Interval part, double accuracy) {
  const int first_span = curve.knots().span_at(part.from);
  const int last_span = curve.knots().span_at(part.to);
  if (std::isnan(accuracy))
    throw Error(Fault::tolerance, tr("the accuracy is nan; it must be a number"));
  if (part.length() <= 0) return 0;

  double length = 0;
  for (int span = first_span; span <= last_span; ++span) {
    const Interval interval{part.clamp(curve.knots()[span]), part.clamp(curve.knots()[span + 1])};
    if (interval.length() == 0 || curve.degree() == 0) continue;
    const Bounds bounds = bounds_of(curve.acting_points(span));
    const BezierPiece piece = BezierPiece::of(curve, span, interval);
    const double rounding = 1e-15 * (curve.degree() + 4) * bounds.magnitude();
    length += piece_length(piece, estimated_length(piece),
                           std::max(accuracy * bounds.diagonal() / 8, rounding));
  }
  return length;
}

}  // namespace batten
