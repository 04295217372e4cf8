#pragma once

#include <map>
#include <memory>

#include "view/canvas/canvas_pane.hpp"

namespace batten {

/// Which panes show the selected item, and where. The window and an exported figure share it.
class PaneLayout {
 public:
  PaneLayout(Editor& editor, const Look& look)
      : editor_(editor), look_(look), canvas_(editor, look) {}

  /// The canvas, or what the item shows in its place, laid out over `box`.
  Pane& upper(const Rect& box);
  /// The plots under it. There are none for the formulas. `header_start` is where the tabs end.
  std::vector<Pane*> lower(const Rect& box, double header_start);

  bool shows_canvas() { return &upper(canvas_.frame()) == &canvas_; }
  Projection projection() const { return canvas_.projection(); }

  /// With them goes any text that they keep. No drag may be going on.
  void forget_panes() { panes_.clear(); }
  // For each kind of item to lay out its panes with.

  const Editor& editor() const { return editor_; }
  CanvasPane& canvas() { return canvas_; }
  /// The one pane of that class, over `box`. It is made when first asked for and then kept, so a
  /// drag in it can go on.
  template <class Derived>
  Derived& pane(const Rect& box) {
    std::unique_ptr<Pane>& kept = panes_[type_key<Derived>()];
    if (!kept) kept = std::make_unique<Derived>(editor_, look_);
    kept->set_frame(box);
    return static_cast<Derived&>(*kept);
  }

 private:
  Editor& editor_;
  const Look& look_;
  CanvasPane canvas_;
  std::map<const void*, std::unique_ptr<Pane>> panes_;
};

}  // namespace batten
