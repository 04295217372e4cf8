#include "draw/projection.hpp"

#include <cmath>
#include <numbers>

#include "text/numbers.hpp"

namespace batten {
namespace {

Camera within_range(Camera camera) {
  camera.centre = camera.centre.cwiseMax(-max_magnitude).cwiseMin(max_magnitude);
  const Point drawn = camera.centre.cwiseProduct(Point(1, camera.stretch, 1));
  const double least =
      std::clamp(1e-11 * drawn.cwiseAbs().maxCoeff(), 1 / max_magnitude, max_magnitude);
  camera.width = std::clamp(camera.width, least, max_magnitude);
  camera.height = std::clamp(camera.height, least, max_magnitude);
  return camera;
}

}  // namespace

Projection::Projection(const Camera& camera, const Rect& frame, double margin)
    : camera_(within_range(camera)), frame_(frame), stretch_(1, camera.stretch, 1) {
  const auto room = [&](double length) { return std::max({length - 2 * margin, length / 2, 1.0}); };
  scale_ = std::min(room(frame.width()) / camera_.width, room(frame.height()) / camera_.height);
  const Pixel turn = direction_at(camera.turn);
  const Pixel tilt = direction_at(camera.tilt);
  right_ = {turn.x(), turn.y(), 0};
  up_ = {-turn.y() * tilt.x(), turn.x() * tilt.x(), tilt.y()};
}

bool Projection::is_square_on() const {
  return std::fmod(camera_.turn, 90) == 0 && std::fmod(camera_.tilt, 90) == 0;
}

Projection Projection::of_body(const Eigen::Matrix3d& rotation, const Point& shift) const {
  Projection turned = *this;
  turned.camera_.centre = rotation.transpose() * (camera_.centre - shift);
  turned.right_ = rotation.transpose() * right_;
  turned.up_ = rotation.transpose() * up_;
  return turned;
}

Projection Projection::of_moved(const Point& shift) const {
  Projection shifted = *this;
  shifted.camera_.centre -= shift;
  return shifted;
}

Projection Projection::widened(double margin) const {
  Projection wide = *this;
  wide.frame_ = frame_.grown(margin);
  return wide;
}

Eigen::Matrix3d Projection::rotation() const {
  Eigen::Matrix3d rows;
  rows << right_.transpose(), up_.transpose(), towards().transpose();
  return rows;
}

Pixel Projection::to_pixel(const Point& point) const {
  const Point offset = (point - camera_.centre).cwiseProduct(stretch_);
  return frame_.centre() + scale_ * Pixel(offset.dot(right_), -offset.dot(up_));
}

Point Projection::to_shift(const Pixel& shift) const {
  return (shift.x() * right_ - shift.y() * up_).cwiseQuotient(stretch_) / scale_;
}

Point Projection::to_level_shift(const Pixel& shift) const {
  const Point level_up(up_.x(), up_.y(), 0);
  const Point away =
      level_up.norm() > 0.1 ? Point(level_up / level_up.squaredNorm()) : Point::Zero();
  return (shift.x() * right_ - shift.y() * away).cwiseQuotient(stretch_) / scale_;
}

Point Projection::to_point(const Pixel& at, const Point& beside) const {
  const Point in_centre_plane = camera_.centre + to_shift(at - frame_.centre());
  const Point normal = towards();
  return in_centre_plane + normal * normal.dot(beside - in_centre_plane);
}

Rect Projection::box_of(const Bounds& bounds) const {
  const Point half = (bounds.high - bounds.low).cwiseProduct(stretch_) / 2;
  const Pixel reach = scale_ * Pixel(half.dot(right_.cwiseAbs()), half.dot(up_.cwiseAbs()));
  return Rect::around(to_pixel(bounds.centre()), reach);
}

double Projection::grid_step(int axis) const { return round_step(32 / scale(axis)); }

Camera Projection::zoomed(double factor, const Pixel& fixed) const {
  Camera camera = camera_;
  camera.width /= factor;
  camera.height /= factor;
  const Camera allowed = within_range(camera);
  if (allowed.width != camera.width || allowed.height != camera.height) return camera_;
  camera.centre += to_shift(fixed - frame_.centre()) * (1 - 1 / factor);
  return within_range(camera);
}

Camera Projection::panned(const Pixel& shift) const {
  Camera camera = camera_;
  camera.centre -= to_shift(shift);
  return within_range(camera);
}

Camera Projection::orbited(const Pixel& shift) const {
  constexpr double degrees_per_pixel = 0.4;
  Camera camera = camera_;
  camera.turn =
      round_to_decimal(std::remainder(camera.turn - shift.x() * degrees_per_pixel, 360), 0.01);
  camera.tilt =
      round_to_decimal(std::clamp(camera.tilt - shift.y() * degrees_per_pixel, 0.0, 180.0), 0.01);
  return camera;
}

Camera fitted(Camera camera, std::span<const Point> points, bool may_stretch) {
  camera.stretch = 1;
  if (points.empty()) return {.centre = {5, 4, 0}, .turn = camera.turn, .tilt = camera.tilt};
  const Projection view(camera, {});
  const Point middle = bounds_of(points).centre();
  Bounds seen;
  for (const Point& point : points) {
    seen.extend({(point - middle).dot(view.right()), (point - middle).dot(view.up()), 0});
  }
  Point size = seen.high - seen.low;
  if (may_stretch && size.x() > 0 && size.y() > 1e-9 * std::abs(middle.y())) {
    camera.stretch = std::clamp(0.58 * size.x() / size.y(), 1 / max_magnitude, max_magnitude);
    size.y() *= camera.stretch;
  }
  const double longest = size.maxCoeff() > 0 ? size.maxCoeff() : std::max(middle.norm(), 1.0);
  camera.centre = middle + seen.centre().x() * view.right() + seen.centre().y() * view.up();
  camera.width = std::max(size.x(), longest / 10);
  camera.height = std::max(size.y(), longest / 10);
  return within_range(camera);
}

}  // namespace batten
