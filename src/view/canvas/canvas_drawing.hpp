#pragma once

#include "view/canvas/kept_items.hpp"

namespace batten {

/// What a drag in progress changes in the picture, though not in the scene.
struct CanvasMotion {
  bool is_orbit = false;
  /// Of several selected items, which move in the scene only when they are let go.
  Point selection_shift = Point::Zero();
};

/// Draws the grid, every item, and the selected one's polygon, construction and handles. It keeps
/// the others from one frame to the next.
class CanvasPainter {
 public:
  Drawing draw(const Editor& editor, const Projection& projection, const Look& look,
               const CanvasMotion& motion);

 private:
  void update(const Editor& editor, const Theme& theme, const Point& selection_shift);
  bool draw_surfaces(DrawingBuilder& builder, const Editor& editor, const CanvasMotion& motion);
  void name_other_curves(DrawingBuilder& builder, const Editor& editor) const;

  KeptItems others_;
  /// While several are selected.
  KeptItems selection_;
};

/// An index into `Theme::points`.
inline int colour_of_item(const Scene& scene, int item) {
  return scene.items[item].marks().colour.value_or(item);
}

}  // namespace batten
