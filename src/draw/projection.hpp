#pragma once

#include <span>

#include "draw/drawing.hpp"
#include "scene/view_state.hpp"

namespace batten {

/// A camera in a frame: the map between the model and the window.
class Projection {
 public:
  /// `margin` leaves room round the camera's box, for labels, handles and the tool strip.
  Projection(const Camera& camera, const Rect& frame, double margin = 68);

  const Rect& frame() const { return frame_; }
  const Camera& camera() const { return camera_; }
  /// Pixels to one unit of the model, along an axis that is parallel to the screen.
  double scale(int axis = 0) const { return scale_ * stretch_[axis]; }
  const Point& right() const { return right_; }
  const Point& up() const { return up_; }
  /// At the viewer.
  Point towards() const { return cross(right_, up_); }
  /// How far a point is towards the viewer, in pixels.
  double depth_of(const Point& point) const {
    return scale_ * (point - camera_.centre).dot(towards());
  }
  /// Whether the view looks along a coordinate axis.
  bool is_square_on() const;

  /// The same view of a body whose point p is in the world at `rotation` p + `shift`, taking the
  /// body's own coordinates. Its `camera` is no longer of use.
  Projection of_body(const Eigen::Matrix3d& rotation, const Point& shift) const;

  /// The same for a body that is only shifted.
  Projection of_moved(const Point& shift) const;
  /// The same view through a frame that is larger by `margin` on every side.
  Projection widened(double margin) const;
  /// Rows that point right, up and at the viewer.
  Eigen::Matrix3d rotation() const;

  Pixel to_pixel(const Point& point) const;
  /// The move, parallel to the screen, that shows as `shift`.
  Point to_shift(const Pixel& shift) const;
  /// The move in x and y alone that shows as `shift`, as nearly as a view from the side allows.
  Point to_level_shift(const Pixel& shift) const;
  /// The point under `at` that is as deep as `beside`.
  Point to_point(const Pixel& at, const Point& beside) const;
  /// The part of the window that a box covers.
  Rect box_of(const Bounds& bounds) const;

  /// The distance between grid lines, in the model's units.
  double grid_step(int axis = 0) const;

  /// Magnified about `fixed`, as far as doubles can resolve.
  Camera zoomed(double factor, const Pixel& fixed) const;
  Camera panned(const Pixel& shift) const;
  Camera orbited(const Pixel& shift) const;

 private:
  Camera camera_;
  Rect frame_;
  double scale_;
  Point stretch_;
  Point right_;
  Point up_;
};

/// A direction from which all three axes show.
inline Camera oblique_camera() { return {.turn = 30, .tilt = 65}; }

/// `camera`, from the same direction, moved to show all of `points`. With `may_stretch`, y gets a
/// scale of its own.
Camera fitted(Camera camera, std::span<const Point> points, bool may_stretch);

}  // namespace batten
