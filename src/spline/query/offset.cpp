// The parallel curve is O(u) = C(u) + d N(u), and its derivative is (1 − d κ) C′(u). As a function
// of u it is smooth even at its cusps, where d κ = 1, so cubics in the same u follow it through
// them. See Farouki and Neff, "Analytic properties of plane offset curves" (1990).

#include <numbers>

#include "batten/conics.hpp"
#include "batten/evaluate.hpp"
#include "batten/queries.hpp"
#include "spline/chain.hpp"
#include "spline/evaluate/bezier.hpp"
#include "spline/messages.hpp"
#include "spline/query/headings.hpp"
#include "spline/query/meetings.hpp"

namespace batten {
namespace {

constexpr int most_offset_points = 2'000'000;

class Offsetter {
 public:
  Offsetter(const Curve& curve, double distance, double tolerance)
      : curve_(curve), distance_(distance), tolerance_(tolerance) {}

  CurveDefinition run() {
    for (const int span : curve_.knots().spans()) {
      for (const Interval& part : parts_between_cusps(curve_, span)) add_part(span, part);
    }
    if (links_.empty())
      throw Error(Fault::missing, tr("the curve has no length, and so no side to offset to"));
    if (ends_meet(curve_)) turn_to(*first_);
    CurveDefinition offset = chain_of(links_, tolerance_ / 8);
    if (!has_corners_) offset = moved_to_domain(std::move(offset), curve_.domain());
    if (std::count(offset.weights.begin(), offset.weights.end(), 1) == count_of(offset.weights))
      offset.weights.clear();
    return offset;
  }

 private:
  struct Stop {
    double u;
    Point point;
    Point velocity;
  };

  Point beside(const Frame& frame) const { return frame.point + distance_ * frame.normal; }

  Stop stop_at(int span, Interval part, double u) const {
    const Frame frame = frame_within(curve_, span, part, u).value_or(*last_);
    const Point velocity = derivatives_on_span(curve_, span, u, 1)[1];
    return {u, beside(frame), (1 - distance_ * frame.curvature) * velocity};
  }

  /// Goes round a corner on an arc about it.
  void turn_to(const Frame& next) {
    if (!last_ || (beside(next) - beside(*last_)).norm() <= tolerance_ / 8) return;
    if ((next.point - last_->point).norm() > tolerance_ / 16) return;  // A break stays one.
    constexpr double degrees = 180 / std::numbers::pi;
    double turn = degrees * std::atan2(cross(last_->tangent, next.tangent).z(),
                                       last_->tangent.dot(next.tangent));
    // At a cusp it goes round the tip.
    if (std::abs(turn) > 179.99 && turn * distance_ > 0) turn -= std::copysign(360.0, turn);
    const Point arm = distance_ * last_->normal;
    const double start = degrees * std::atan2(arm.y(), arm.x());
    CurveDefinition arc = elliptic_arc(next.point, arm.norm(), arm.norm(),
                                       {start + std::min(turn, 0.0), start + std::max(turn, 0.0)});
    if (turn < 0) arc = run_backwards(std::move(arc));
    links_.push_back(moved_to_domain(std::move(arc), {0, last_length_ / 4}));
    has_corners_ = true;
  }

  void add_part(int span, Interval part) {
    const std::optional<Frame> start = frame_within(curve_, span, part, part.from);
    const std::optional<Frame> end = frame_within(curve_, span, part, part.to);
    if (!start || !end) return;
    turn_to(*start);
    if (!first_) first_ = start;
    last_ = end;
    last_length_ = part.length();

    const BezierPiece piece = BezierPiece::of(curve_, span, part);
    const bool is_straight = piece.deviation() <= 1e-14 * (piece.end() - piece.start()).norm();
    const bool is_circle = curve_.degree() == 2 && conic_of(curve_, span) == Conic::circle;
    if (is_straight || is_circle) return add_exactly(piece, *start, is_circle);
    const Stop from = stop_at(span, part, part.from);
    links_.push_back({.points = {from.point}, .knots = std::vector(4, part.from)});
    add_cubics(span, part, from, stop_at(span, part, part.to), 40);
    links_.back().knots.push_back(part.to);
  }

  /// A line moves sideways, and a circle is scaled about its centre by 1 − d κ.
  void add_exactly(const BezierPiece& piece, const Frame& start, bool is_circle) {
    CurveDefinition link{.degree = curve_.degree()};
    for (const Homogeneous& point : piece.points) {
      link.points.emplace_back(beside(start) + (is_circle ? 1 - distance_ * start.curvature : 1) *
                                                   (project(point) - start.point));
      link.weights.push_back(curve_.is_rational() ? point.w() : 1);
    }
    link.knots.assign(piece.points.size(), piece.part.from);
    link.knots.resize(2 * piece.points.size(), piece.part.to);
    links_.push_back(std::move(link));
  }

  /// Hermite's cubic between the two, halved until samples of it are well within the tolerance.
  void add_cubics(int span, Interval part, const Stop& from, const Stop& to, int halvings) {
    const Interval step{from.u, to.u};
    const std::array<Point, 2> inner{from.point + step.length() / 3 * from.velocity,
                                     to.point - step.length() / 3 * to.velocity};
    const auto fits_at = [&](double t) {
      const Point middle = mix(inner[0], inner[1], t);
      const Point cubic = mix(mix(mix(from.point, inner[0], t), middle, t),
                              mix(middle, mix(inner[1], to.point, t), t), t);
      return (cubic - stop_at(span, part, step.at(t)).point).norm() <= 0.6 * tolerance_;
    };
    constexpr std::array samples{0.5, 0.25, 0.75, 0.1, 0.9, 0.38, 0.62, 0.02, 0.98};
    const bool can_halve = halvings > 0 && step.length() > 1e-13 * std::abs(step.to);
    if (can_halve && !std::all_of(samples.begin(), samples.end(), fits_at)) {
      const Stop middle = stop_at(span, part, step.at(0.5));
      add_cubics(span, part, from, middle, halvings - 1);
      add_cubics(span, part, middle, to, halvings - 1);
      return;
    }
    if ((point_count_ += 3) > most_offset_points)
      throw Error(
          Fault::too_large,
          tr("the parallel curve would need more than {} control points; give a larger tolerance",
             most_offset_points));
    CurveDefinition& link = links_.back();
    link.points.insert(link.points.end(), {inner[0], inner[1], to.point});
    link.knots.insert(link.knots.end(), 3, to.u);
  }

  const Curve& curve_;
  double distance_;
  double tolerance_;
  std::vector<CurveDefinition> links_;
  std::optional<Frame> first_;
  /// At the end of the last part, which had this length in u.
  std::optional<Frame> last_;
  double last_length_ = 0;
  bool has_corners_ = false;
  int point_count_ = 0;
};

}  // namespace

CurveDefinition offset_curve(const Curve& curve, double distance, double tolerance) {
  if (!is_usable(distance))
    throw Error(Fault::not_finite,
                tr("the distance is {}; it must be a number within ±{}", distance, max_magnitude));
  const Bounds bounds = bounds_of(curve.points());
  const double least = 1e-12 * (bounds.magnitude() + std::abs(distance));
  if (!(tolerance > 0 && tolerance >= least))
    throw Error(Fault::tolerance,
                tr("the tolerance is {}; for this curve it must be at least {:.2g}", tolerance,
                   1.1 * least));
  if (bounds.high.z() - bounds.low.z() > tolerance / 8)
    throw Error(Fault::conflict,
                tr("only a level curve has a left and a right, and this one’s z runs from {} to {}",
                   bounds.low.z(), bounds.high.z()));
  CurveDefinition plane = curve.definition();
  plane.dimension = 2;
  for (Point& point : plane.points) point.z() = 0;
  const Curve level(std::move(plane));
  CurveDefinition offset = Offsetter(level, distance, tolerance).run();
  offset.dimension = curve.dimension();
  for (Point& point : offset.points) point.z() = bounds.centre().z();
  return offset;
}

}  // namespace batten
