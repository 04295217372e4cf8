#pragma once

#include "draw/projection.hpp"
#include "view/editor/editor.hpp"

namespace batten {

/// Draws a dragged point onto other points that can be seen: the subject's other control points,
/// the ends of other curves, and the corners of other surfaces.
class PointMagnet {
 public:
  /// For a drag of the subject's point `held`, with the selected ones.
  PointMagnet(const Editor& editor, const Projection& view, int held);

  /// The nearest that is within a few pixels of `point`.
  std::optional<Point> target_for(const Point& point) const;

 private:
  struct Target {
    Point point;
    Pixel at;
    /// In space, points that only look close must not meet, unless both are ends.
    bool at_any_depth;
  };

  Projection view_;
  std::vector<Target> targets_;
};

}  // namespace batten
