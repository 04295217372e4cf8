#pragma once

#include "exercises/picture_drawing.hpp"
#include "view/pane.hpp"

namespace batten {

/// A problem's picture, which takes the canvas's place since that would show the answers. The
/// points of a shape that is being matched can be dragged from one whole place to another.
class ProblemPane : public Pane {
 public:
  using Pane::Pane;

  /// Call in every pass. The dragged points start again when `key` changes.
  void show(const exercises::Problem& problem, int settled_count, const std::string& key);
  void move_point(int index, const Point& to);
  /// Where that point is, if it has been moved from its start.
  std::optional<Point> moved_point(int index) const;

  Drawing draw() const override;
  std::vector<Handle> handles() const override;
  Hover hover(const Pixel& at) const override;

 private:
  Drag begin_drag(const Pointer& pointer) override;
  Projection projection() const { return exercises::picture_projection(picture_, frame()); }

  exercises::Picture picture_;
  exercises::PictureState state_;
  /// The movable points that no settled step has fixed.
  std::vector<int> free_points_;
  std::string key_;
};

}  // namespace batten
