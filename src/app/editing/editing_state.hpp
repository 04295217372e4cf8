#pragma once

#include "view/canvas/canvas_pane.hpp"
#include "view/canvas/tracing.hpp"

namespace batten {

struct ContextMenu {
  MenuSubject subject;
  /// Where it hangs, and the point of the model there.
  Pixel at = Pixel::Zero();
  Point place = Point::Zero();
  bool opens = false;
  bool shows_mirrors = false;
  /// Whether the pointer is on something that has a menu, which a long press then opens.
  bool is_offered = false;

  void open(MenuSubject about, const Pixel& where, const Point& point = Point::Zero()) {
    *this = {about, where, point, true};
  }
};

struct NoteForm {
  /// Set while it is open. Past the last note, it makes a new one.
  std::optional<int> index;
  CanvasNote note;
  std::string problem;
  bool has_taken_keys = false;
};

struct ScaleForm {
  /// Set while it is open.
  std::optional<PictureScale> scale;
  std::string problem;
};

}  // namespace batten
