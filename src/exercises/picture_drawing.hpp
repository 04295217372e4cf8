#pragma once

#include "draw/projection.hpp"
#include "draw/theme.hpp"
#include "exercises/problem.hpp"

namespace batten::exercises {

/// What changes in a picture as its problem is worked.
struct PictureState {
  int settled_count = 0;
  bool is_finished = false;
  /// Where the student has put `Picture::movable`.
  std::vector<Point> moved;
  std::optional<int> lit_point;
};

/// It leaves room for the ruler, and is the same whatever has been found.
Projection picture_projection(const Picture& picture, const Rect& frame);

Drawing draw_picture(const Picture& picture, const PictureState& state, const Rect& frame,
                     const Look& look);

}  // namespace batten::exercises
