// A swept surface is S(u, v) = C(v) + R(v) Q(u), where R is the path's frame and Q the profile in
// that frame. R is not rational, so each control point of Q gets Hermite cubics along its way.

#include <utility>

#include "batten/construct.hpp"
#include "batten/evaluate.hpp"
#include "fit/construct/compatible.hpp"
#include "spline/messages.hpp"
#include "spline/query/headings.hpp"
#include "spline/query/meetings.hpp"

namespace batten {
namespace {

/// The path at one parameter.
struct SweepStop {
  double v;
  MovingFrame frame;
  Point velocity;
  /// The frame's angular velocity.
  Point spin;

  Point arm(const Point& local) const {
    return local.x() * frame.normal + local.y() * frame.binormal() + local.z() * frame.tangent;
  }
  Point place(const Point& local) const { return frame.point + arm(local); }
  Point speed(const Point& local) const { return velocity + cross(spin, arm(local)); }
};

/// The stops of a stretch with no corner in it.
using SweepRun = std::vector<SweepStop>;

/// The direction that a profile faces, by Newell's sum, or zero if it is straight.
Point facing_of(const CurveDefinition& profile, const Bounds& bounds) {
  if (bounds.high.z() == bounds.low.z()) return Point::UnitZ();
  Point area = Point::Zero();
  for (size_t i = 2; i < profile.points.size(); ++i) {
    const Point one =
        cross(profile.points[i - 1] - profile.points[0], profile.points[i] - profile.points[0]);
    area += one.dot(area) < 0 ? -one : one;
  }
  return area.norm() > 1e-9 * std::pow(bounds.diagonal(), 2) ? area.normalized() : Point::Zero();
}

/// Its points along the normal, the binormal and the tangent of `start`.
std::vector<Point> in_frame(const CurveDefinition& profile, const MovingFrame& start) {
  const Bounds bounds = bounds_of(profile.points);
  Point facing = facing_of(profile, bounds);
  const bool stands_there = bounds.distance_to(start.point) <= bounds.diagonal() &&
                            (facing.isZero(0) || std::abs(facing.dot(start.tangent)) > 0.5);
  const Point anchor = stands_there ? start.point
                       : bounds.distance_to(Point::Zero()) <= 1e-9 * bounds.diagonal()
                           ? Point::Zero()
                           : bounds.centre();
  if (facing.dot(start.tangent) < -1e-9) facing = -facing;
  std::vector<Point> locals;
  for (const Point& point : profile.points) {
    Point arm = point - anchor;
    if (!stands_there && !facing.isZero(0)) arm = turned_with(arm, facing, start.tangent);
    locals.emplace_back(arm.dot(start.normal), arm.dot(start.binormal()), arm.dot(start.tangent));
  }
  return locals;
}

class Sweeper {
 public:
  Sweeper(const Curve& profile, const Curve& path)
      : profile_(in_unit_form(profile)),
        path_(in_unit_form(path)),
        tolerance_(5e-6 * std::max(bounds_of(path.points()).diagonal(),
                                   bounds_of(profile.points()).diagonal())) {}

  SurfaceDefinition run() {
    for (const int span : path_.knots().spans()) {
      for (const Interval& part : parts_between_cusps(path_, span)) add_part(span, part);
    }
    if (runs_.empty()) throw Error(Fault::missing, tr("the path has no length to sweep along"));
    const bool is_loop = ends_meet(path_);
    if (is_loop) spread_twist();
    return surface(is_loop);
  }

 private:
  SweepStop stop_at(int span, Interval part, double v, const MovingFrame& frame) const {
    const Point velocity = derivatives_on_span(path_, span, v, 1)[1];
    const std::optional<Frame> own = frame_within(path_, span, part, v);
    return {v, frame, velocity, own ? cross(velocity, own->bend()) : Point::Zero()};
  }

  void add_part(int span, Interval part) {
    const std::optional<Frame> entry = frame_within(path_, span, part, part.from);
    if (!entry) return;
    MovingFrame frame = starting_frame(*entry);
    if (runs_.empty()) {
      locals_ = in_frame(profile_, frame);
      reach_ = bounds_of(locals_).magnitude();
    } else {
      const MovingFrame& last = runs_.back().back().frame;
      check_joint(last, frame);
      frame.normal = turned_with(last.normal, last.tangent, frame.tangent);
    }
    runs_.push_back({stop_at(span, part, part.from, frame)});
    add_stops(span, part, part.to, 12);
  }

  void check_joint(const MovingFrame& before, const MovingFrame& after) const {
    const Point& at = after.point;
    if ((at - before.point).norm() > tolerance_)
      throw Error(Fault::conflict,
                  tr("the path breaks at ({:.6g}, {:.6g}, {:.6g})", at.x(), at.y(), at.z()));
    if (before.tangent.dot(after.tangent) < -0.999)
      throw Error(Fault::conflict, tr("the path turns right back at ({:.6g}, {:.6g}, {:.6g})",
                                      at.x(), at.y(), at.z()));
  }

  /// Goes on from the last stop to v, by as many as the tolerance needs.
  void add_stops(int span, Interval part, double v, int halvings) {
    const SweepStop from = runs_.back().back();
    const Interval step{from.v, v};
    const auto carried = [&](const SweepStop& stop, double to) {
      return stop_at(span, part, to, carried_along(path_, span, part, stop.frame, stop.v, to));
    };
    const SweepStop first = carried(from, step.at(0.3));
    const SweepStop second = carried(first, step.at(0.6));
    const SweepStop to = carried(second, v);
    const auto misses = [&](const SweepStop& stop, const Point& local) {
      const double t = step.ratio_of(stop.v);
      const Point hermite =
          mix(from.place(local), to.place(local), t * t * (3 - 2 * t)) +
          step.length() * t * (1 - t) * ((1 - t) * from.speed(local) - t * to.speed(local));
      return (hermite - stop.place(local)).norm() > tolerance_;
    };
    for (int k = 0; k < 6 && halvings > 0; ++k) {
      const Point local = (k < 3 ? reach_ : -reach_) * Point::Unit(k % 3);
      if (!misses(first, local) && !misses(second, local)) continue;
      add_stops(span, part, step.at(0.5), halvings - 1);
      return add_stops(span, part, v, halvings - 1);
    }
    if (3.0 * ++stop_count_ * count_of(locals_) > max_net_points)
      throw Error(Fault::too_large,
                  tr("the swept surface would have more than {} control points", max_net_points));
    runs_.back().push_back(to);
  }

  /// After a loop the frame comes back turned about the tangent. That is undone evenly by length.
  void spread_twist() {
    const MovingFrame first = runs_.front().front().frame;
    const MovingFrame& last = runs_.back().back().frame;
    const Point returned = turned_with(last.normal, last.tangent, first.tangent);
    const double rate = -std::atan2(returned.dot(first.binormal()), returned.dot(first.normal)) /
                        arc_length(path_, path_.domain(), 1e-9);
    double v = 0;
    double angle = 0;
    for (SweepRun& stops : runs_) {
      for (SweepStop& stop : stops) {
        angle += rate * arc_length(path_, {std::exchange(v, stop.v), stop.v}, 1e-9);
        stop.frame.normal = stop.arm({std::cos(angle), std::sin(angle), 0});
        stop.spin += rate * stop.velocity;
      }
    }
  }

  /// How far a point at the end of a run moves along the tangent, to the plane that halves the
  /// corner with `other`.
  static double mitre(const SweepStop& stop, const Point& local, const SweepStop* other) {
    if (!other) return 0;
    const Point across = stop.frame.tangent + other->frame.tangent;
    return -stop.arm({local.x(), local.y(), 0}).dot(across) / stop.frame.tangent.dot(across);
  }

  void add_row(std::vector<Point>& points, const Point& local, bool is_loop) const {
    for (size_t k = 0; k < runs_.size(); ++k) {
      const SweepRun& stops = runs_[k];
      const SweepRun& before = runs_[(k + runs_.size() - 1) % runs_.size()];
      const SweepRun& after = runs_[(k + 1) % runs_.size()];
      const Interval whole{stops.front().v, stops.back().v};
      const double first_shift =
          mitre(stops.front(), local, k > 0 || is_loop ? &before.back() : nullptr);
      const double last_shift =
          mitre(stops.back(), local, k + 1 < runs_.size() || is_loop ? &after.front() : nullptr);
      const auto add = [&](const SweepStop& stop, double step) {
        const double shift = mix(first_shift, last_shift, whole.ratio_of(stop.v + step));
        points.emplace_back(stop.place(local) + step * stop.speed(local) +
                            shift * stop.frame.tangent);
      };
      if (k == 0) add(stops[0], 0);
      for (size_t j = 1; j < stops.size(); ++j) {
        const double third = (stops[j].v - stops[j - 1].v) / 3;
        add(stops[j - 1], third);
        add(stops[j], -third);
        add(stops[j], 0);
      }
    }
  }

  SurfaceDefinition surface(bool is_loop) const {
    SurfaceDefinition result{.degree = {profile_.degree, 3},
                             .size = {count_of(locals_), 1 + 3 * stop_count_},
                             .knots = {profile_.knots, std::vector<double>(4, 0)}};
    std::vector<double>& knots = result.knots[along_v];
    for (const SweepRun& stops : runs_) {
      for (size_t j = 1; j < stops.size(); ++j) knots.insert(knots.end(), 3, stops[j].v);
    }
    knots.resize(knots.size() - 3);
    knots.insert(knots.end(), 4, 1);
    for (size_t i = 0; i < locals_.size(); ++i) {
      add_row(result.points, locals_[i], is_loop);
      result.weights.resize(result.points.size(), profile_.weights[i]);
    }
    return without_idle_weights(std::move(result));
  }

  CurveDefinition profile_;
  Curve path_;
  double tolerance_;
  /// The profile's points in the frame, and their largest coordinate.
  std::vector<Point> locals_;
  double reach_ = 0;
  std::vector<SweepRun> runs_;
  /// Without the first of each run.
  int stop_count_ = 0;
};

}  // namespace

SurfaceDefinition swept_surface(const Curve& profile, const Curve& path) {
  return Sweeper(profile, path).run();
}

}  // namespace batten
