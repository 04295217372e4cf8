#include "draw/projection.hpp"

#include <cmath>
#include <numbers>

#include "text/numbers.hpp"

namespace batten {
namespace {

/// Room round the camera's box for labels, handles and the tool strip.
constexpr double frame_margin = 68;

/// Cosine and sine, exact at right angles so that a square-on view never mixes the axes.
Pixel direction_at(double degrees) {
  const double radians = std::fmod(degrees, 360) * std::numbers::pi / 180;
  const Pixel direction(std::cos(radians), std::sin(radians));
  return std::fmod(degrees, 90) == 0 ? Pixel(direction.array().round()) : direction;
}

Camera within_range(Camera camera) {
  camera.centre = camera.centre.cwiseMax(-max_magnitude).cwiseMin(max_magnitude);
  const double least = std::max(1e-11 * camera.centre.cwiseAbs().maxCoeff(), 1 / max_magnitude);
  camera.width = std::clamp(camera.width, least, max_magnitude);
  camera.height = std::clamp(camera.height, least, max_magnitude);
  return camera;
}

}  // namespace

Projection::Projection(const Camera& camera, const Rect& frame)
    : camera_(within_range(camera)), frame_(frame) {
  const auto room = [](double length) {
    return std::max({length - 2 * frame_margin, length / 2, 1.0});
  };
  scale_ = std::min(room(frame.width()) / camera_.width, room(frame.height()) / camera_.height);
  const Pixel turn = direction_at(camera.turn);
  const Pixel tilt = direction_at(camera.tilt);
  right_ = {turn.x(), turn.y(), 0};
  up_ = {-turn.y() * tilt.x(), turn.x() * tilt.x(), tilt.y()};
}

bool Projection::is_square_on() const {
  return std::fmod(camera_.turn, 90) == 0 && std::fmod(camera_.tilt, 90) == 0;
}

Pixel Projection::to_pixel(const Point& point) const {
  const Point offset = point - camera_.centre;
  return frame_.centre() + scale_ * Pixel(offset.dot(right_), -offset.dot(up_));
}

Point Projection::to_shift(const Pixel& shift) const {
  return (shift.x() * right_ - shift.y() * up_) / scale_;
}

Point Projection::to_point(const Pixel& at, const Point& beside) const {
  const Point in_centre_plane = camera_.centre + to_shift(at - frame_.centre());
  const Point normal = cross(right_, up_);
  return in_centre_plane + normal * normal.dot(beside - in_centre_plane);
}

bool Projection::hides(const Bounds& bounds) const {
  const Point half = (bounds.high - bounds.low) / 2;
  const Pixel reach = scale_ * Pixel(half.dot(right_.cwiseAbs()), half.dot(up_.cwiseAbs()));
  return !Rect::around(to_pixel(bounds.centre()), reach).overlaps(frame_.grown(16));
}

double Projection::grid_step() const { return round_step(32 / scale_); }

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
  camera.turn = std::remainder(camera.turn - shift.x() * degrees_per_pixel, 360);
  camera.tilt = std::clamp(camera.tilt - shift.y() * degrees_per_pixel, 0.0, 180.0);
  return camera;
}

Camera fitted(Camera camera, std::span<const Point> points) {
  if (points.empty()) return {.centre = {5, 4, 0}, .turn = camera.turn, .tilt = camera.tilt};
  const Projection view(camera, {});
  const Point middle = bounds_of(points).centre();
  Bounds seen;
  for (const Point& point : points) {
    seen.extend({(point - middle).dot(view.right()), (point - middle).dot(view.up()), 0});
  }
  const Point size = seen.high - seen.low;
  const double longest = size.maxCoeff() > 0 ? size.maxCoeff() : std::max(middle.norm(), 1.0);
  camera.centre = middle + seen.centre().x() * view.right() + seen.centre().y() * view.up();
  camera.width = std::max(size.x(), longest / 10);
  camera.height = std::max(size.y(), longest / 10);
  return within_range(camera);
}

}  // namespace batten
