#include "io/cad/curve_chain.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "batten/error.hpp"
#include "io/cad/cad_import.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Raises the degree p of the Bézier segment that `curve` ends with, in homogeneous coordinates:
///   Q_i = i / (p + 1) · P_(i−1) + (1 − i / (p + 1)) · P_i
void raise_last_segment(CurveDefinition& curve, int p) {
  std::vector<Point>& points = curve.points;
  std::vector<double>& weights = curve.weights;
  const int first = count_of(points) - 1 - p;
  points.push_back(points.back());
  weights.push_back(weights.back());
  for (int i = p; i >= 1; --i) {
    const int at = first + i;
    const double share = i * weights[at - 1];
    const double sum = share + (p + 1 - i) * weights[at];
    // As a step from one point, so that a level line stays exactly level.
    points[at] += (points[at - 1] - points[at]) * share / sum;
    weights[at] = sum / (p + 1);
  }
}

}  // namespace

void CurveChain::add(std::initializer_list<Point> points, double inner_weight) {
  if (std::all_of(points.begin(), points.end(), [&](const Point& one) { return one == end(); }))
    return;
  degree_ = std::max(degree_, count_of(points));
  degrees_.push_back(count_of(points));
  if (degrees_.size() * degree_ >= CadImport::max_points)
    throw Error(Fault::too_large, tr("it has more than {} control points", CadImport::max_points));
  points_.insert(points_.end(), points);
  weights_.resize(points_.size() - 1, inner_weight);
  weights_.push_back(1);
}

void CurveChain::arc_to(const Point& to, double bulge) {
  const Point chord = to - end();
  arc_to(to, bulge, {-chord.y(), chord.x(), 0});
}

// Worked from the chord, since the centre of a shallow arc is too far off to have useful digits.
// If the whole arc turns through 2h, the chord of its first share t is the whole chord, turned by
// (t − 1)h and scaled by sin th / sin h. Each piece is a conic of at most a right angle.
void CurveChain::arc_to(const Point& to, double bulge, const Point& across) {
  if (std::abs(bulge) < 1e-14 || to == end()) return line_to(to);
  const Point from = end();
  const Point chord = to - from;
  const double half = 2 * std::atan(bulge);
  const double sine = 2 / (bulge + 1 / bulge);
  // The allowance is for right angles in files that have few digits.
  const int pieces =
      std::max(1, static_cast<int>(std::ceil(std::abs(half) * 4 / std::numbers::pi - 1e-3)));
  const double piece_half = half / pieces;
  const auto turned = [&](double angle) -> Point {
    return std::cos(angle) * chord + std::sin(angle) * across;
  };
  const double leg = std::tan(piece_half) / (2 * sine);
  for (int i = 1; i <= pieces; ++i) {
    const double so_far = i * piece_half;
    const Point next = i == pieces ? to : from + std::sin(so_far) / sine * turned(so_far - half);
    conic_to(end() + leg * turned(2 * (so_far - piece_half) - half), next, std::cos(piece_half));
  }
}

CurveDefinition CurveChain::curve() const {
  if (is_empty()) return {};
  CurveDefinition curve{.degree = degree_, .points = {start()}, .weights = {1}};
  curve.knots.assign(degree_ + 1, 0);
  size_t next = 1;
  for (int segment = 0; segment < count_of(degrees_); ++segment) {
    for (int i = 0; i < degrees_[segment]; ++i, ++next) {
      curve.points.push_back(points_[next]);
      curve.weights.push_back(weights_[next]);
    }
    for (int p = degrees_[segment]; p < degree_; ++p) raise_last_segment(curve, p);
    curve.knots.insert(curve.knots.end(), degree_, segment + 1);
  }
  curve.knots.push_back(count_of(degrees_));
  return curve;
}

}  // namespace batten
