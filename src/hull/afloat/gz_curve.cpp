#include "hull/afloat/gz_curve.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace batten {
namespace {

constexpr double usual_heel_step = 5;
constexpr double least_heel_step = usual_heel_step / 128;
constexpr size_t most_heels = 160;

/// KN between two points: the cubic with their values and slopes, in the angle from the first.
class KnCubic {
 public:
  KnCubic(const Heeled& from, const Heeled& to)
      : start_(from.heel),
        width_((to.heel - from.heel) * radians_in_a_degree),
        kn_(from.kn),
        slope_(from.kn_slope) {
    const double chord = (to.kn - from.kn) / width_;
    // Where she lurches to another trim, KN jumps, and its slopes say nothing of the way between.
    if (std::abs(to.pitch - from.pitch) > 0.1) {
      slope_ = chord;
      return;
    }
    square_ = (3 * chord - 2 * from.kn_slope - to.kn_slope) / width_;
    cube_ = (from.kn_slope + to.kn_slope - 2 * chord) / (width_ * width_);
  }

  double value(double heel) const {
    const double t = angle(heel);
    return kn_ + t * (slope_ + t * (square_ + t * cube_));
  }
  double slope(double heel) const {
    const double t = angle(heel);
    return slope_ + t * (2 * square_ + 3 * t * cube_);
  }
  double area_to(double heel) const {
    const double t = angle(heel);
    return t * (kn_ + t * (slope_ / 2 + t * (square_ / 3 + t * cube_ / 4)));
  }

 private:
  double angle(double heel) const { return (heel - start_) * radians_in_a_degree; }

  double start_;
  double width_;
  double kn_;
  double slope_;
  double square_ = 0;
  double cube_ = 0;
};

}  // namespace

void GzCurve::set(std::shared_ptr<const HullShape> shape, const LoadCondition& condition) {
  if (shape == shape_ && condition == condition_) return;
  if (condition.sinks) points_.clear();
  // The curve will bend in other places.
  if (shape != shape_ || condition.volume != condition_.volume)
    std::erase_if(points_,
                  [](const Heeled& point) { return std::fmod(point.heel, usual_heel_step) != 0; });
  shape_ = std::move(shape);
  condition_ = condition;
  // `next_` stays, so that in a long drag every point has its turn.
  stale_ = points_.size();
}

bool GzCurve::is_whole() const { return !points_.empty() && points_.back().heel == 180; }

bool GzCurve::is_finished() const {
  return !shape_ || condition_.sinks || (is_whole() && stale_ == 0 && !coarse_step());
}

void GzCurve::advance(int cuts) {
  while (cuts > 0 && !is_finished()) cuts -= work_once();
}

void GzCurve::finish() { advance(std::numeric_limits<int>::max()); }

std::optional<size_t> GzCurve::coarse_step() const {
  if (points_.size() >= most_heels) return std::nullopt;
  std::optional<size_t> worst;
  // The cubic's own error is many times less than that of the trapezoidal rule on its slopes.
  double greatest = 2e-4 * shape_->bounds().high.y();
  for (size_t i = 1; i < points_.size(); ++i) {
    const Heeled& from = points_[i - 1];
    const Heeled& to = points_[i];
    const double step = to.heel - from.heel;
    const double rise = step * radians_in_a_degree * (from.kn_slope + to.kn_slope) / 2;
    const double error = std::abs(to.kn - from.kn - rise);
    if (step <= least_heel_step || error <= greatest) continue;
    greatest = error;
    worst = i;
  }
  return worst;
}

int GzCurve::work_once() {
  const Plating& plating = shape_->plating();
  if (!is_whole()) {
    const Heeled* last = points_.empty() ? nullptr : &points_.back();
    points_.push_back(heeled(plating, condition_, last ? last->heel + usual_heel_step : 0, last));
    if (stale_ > 0) stale_ = points_.size();
    return points_.back().cuts;
  }
  if (stale_ > 0) {
    const size_t i = next_ % points_.size();
    // At a steep pitch there may be several balances, and she takes the one that heeling leads to.
    const Heeled* before = i > 0 ? &points_[i - 1] : nullptr;
    const bool is_steep = std::abs(points_[i].pitch) > 0.1;
    points_[i] = heeled(plating, condition_, points_[i].heel, is_steep ? before : &points_[i]);
    next_ = i + 1;
    --stale_;
    return points_[i].cuts;
  }
  const size_t i = coarse_step().value_or(1);
  const Heeled between =
      heeled(plating, condition_, (points_[i - 1].heel + points_[i].heel) / 2, &points_[i - 1]);
  points_.insert(points_.begin() + static_cast<std::ptrdiff_t>(i), between);
  return between.cuts;
}

size_t GzCurve::step_with(double heel) const {
  const auto end = std::partition_point(points_.begin() + 1, points_.end() - 1,
                                        [&](const Heeled& point) { return point.heel < heel; });
  return static_cast<size_t>(end - points_.begin());
}

const Heeled* GzCurve::nearest(double heel) const {
  if (points_.size() < 2) return points_.empty() ? nullptr : points_.data();
  const size_t i = step_with(heel);
  return &points_[2 * heel < points_[i - 1].heel + points_[i].heel ? i - 1 : i];
}

// The hull is symmetric, so KN is odd in the heel, and its slope and its area are even.

double GzCurve::kn(double heel) const {
  if (points_.size() < 2) return 0;
  const double angle = std::min(std::abs(heel), points_.back().heel);
  const size_t i = step_with(angle);
  const double lever = KnCubic(points_[i - 1], points_[i]).value(angle);
  return heel < 0 ? -lever : lever;
}

double GzCurve::gz(double heel) const {
  return points_.size() < 2 ? 0 : righting_lever(condition_, heel, kn(heel));
}

double GzCurve::slope(double heel) const {
  if (points_.size() < 2) return 0;
  const double angle = std::min(std::abs(heel), points_.back().heel);
  const size_t i = step_with(angle);
  return KnCubic(points_[i - 1], points_[i]).slope(angle) -
         condition_.fluid_kg() * std::cos(heel * radians_in_a_degree) -
         condition_.gravity.y() * std::sin(heel * radians_in_a_degree);
}

double GzCurve::area(Interval heels) const {
  if (points_.size() < 2) return 0;
  const auto primitive = [&](double heel) {
    double sum = condition_.fluid_kg() * std::cos(heel * radians_in_a_degree) +
                 condition_.gravity.y() * std::sin(heel * radians_in_a_degree);
    for (size_t i = 1; i < points_.size() && points_[i - 1].heel < std::abs(heel); ++i)
      sum += KnCubic(points_[i - 1], points_[i]).area_to(std::min(std::abs(heel), points_[i].heel));
    return sum;
  };
  return primitive(heels.to) - primitive(heels.from);
}

GzCurve gz_curve(std::shared_ptr<const HullShape> shape, const LoadCondition& condition) {
  GzCurve curve;
  curve.set(std::move(shape), condition);
  curve.finish();
  return curve;
}

}  // namespace batten
