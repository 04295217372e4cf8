#pragma once

#include <array>

#include "batten/point.hpp"
#include "scene/picture_file.hpp"

namespace batten {

/// A picture that lies behind the canvas, in the plane z = 0.
struct TracedPicture {
  std::shared_ptr<const PictureFile> file;
  /// Its two bottom corners, which give its place, its scale and its angle.
  Point bottom_left = Point::Zero();
  Point bottom_right = Point::UnitX();
  double opacity = 0.6;
  bool is_hidden = false;

  /// Anticlockwise from the bottom left.
  std::array<Point, 4> corners() const;
  /// Moved, turned and scaled, so that what lay at the points `from` lies at the points `to`.
  /// Throws `Error` if two of a pair are the same, or if it would be out of range.
  TracedPicture matched(const std::array<Point, 2>& from, const std::array<Point, 2>& to) const;

  bool operator==(const TracedPicture& other) const;
};

}  // namespace batten
