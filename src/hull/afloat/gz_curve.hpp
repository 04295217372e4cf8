#pragma once

#include <memory>

#include "hull/afloat/heeled.hpp"

namespace batten {

/// The righting lever from 0° to 180°, worked out a few heels at a time. It keeps KN, so a new G
/// shows at once, and the little that G changes the trim follows.
class GzCurve {
 public:
  /// What was worked out before stays on show, and is where the new work starts. It costs nothing
  /// if neither has changed, so it may be called in every frame.
  void set(std::shared_ptr<const HullShape> shape, const LoadCondition& condition);
  /// Goes on for about that many cuts of the hull. The whole takes some 100.
  void advance(int cuts);
  void finish();
  bool is_finished() const;
  /// Whether there are points all the way to 180°, though they may be of an earlier condition.
  /// Never if she sinks.
  bool is_whole() const;

  const LoadCondition& condition() const { return condition_; }
  /// To starboard, from 0°: every 5°, and closer where the curve bends. They give the paths of B
  /// and of the metacentre, whose mirror images are those to port. Take GZ from `gz`.
  const std::vector<Heeled>& points() const { return points_; }
  /// The point nearest to that heel, as a start for `heeled`. Null if there are none.
  const Heeled* nearest(double heel) const;

  // These read between the points, at a heel to either side, and give 0 if there are none.

  double kn(double heel) const;
  double gz(double heel) const;
  /// In metres to the radian. Upright, it is GM.
  double slope(double heel) const;
  /// Under GZ, in metre-radians.
  double area(Interval heels) const;

 private:
  /// The index of the point that ends the step with this heel, from 0° to 180°, in it.
  size_t step_with(double heel) const;
  /// The index of the point that ends a step too coarse for the curve.
  std::optional<size_t> coarse_step() const;
  /// Works out one point, and gives the cuts that it took.
  int work_once();

  std::shared_ptr<const HullShape> shape_;
  LoadCondition condition_;
  std::vector<Heeled> points_;
  /// So many points, from `next_` on and round again, are of an earlier condition.
  size_t stale_ = 0;
  size_t next_ = 0;
};

/// All of it at once.
GzCurve gz_curve(std::shared_ptr<const HullShape> shape, const LoadCondition& condition);

}  // namespace batten
