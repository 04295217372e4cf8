#pragma once

#include <deque>

#include "app/ui.hpp"
#include "render/renderer.hpp"
#include "view/pane.hpp"

namespace batten {

/// Joins panes to Dear ImGui: passes them the pointer, and puts their drawings in its draw lists.
class PaneHost {
 public:
  /// Without a renderer the pass only handles input, and `paint` does nothing.
  void begin_pass(Renderer* renderer, const Screen& screen);

  /// Takes the pointer over `area` of the current window.
  void feed(Ui& ui, Pane& pane, const Rect& area);
  /// Draws the pane into the current window.
  void paint(const Ui& ui, const Pane& pane);
  void paint(const Ui& ui, Drawing drawing);

  /// False in a pass that only takes input.
  bool is_drawing() const { return renderer_ != nullptr; }
  bool is_dragging() const { return pressed_ != nullptr; }
  /// Whether the drag has hold of something, and is not just moving the view.
  bool holds_handle() const { return pressed_ && held_.cursor != Cursor::arrow; }
  /// The one that was last pressed, until something else is.
  Pane* last_pressed() const { return last_pressed_; }
  /// Abandons a drag in progress, and puts back what it changed.
  void cancel_drag();
  /// What a gesture at the pointer would do.
  const std::string& hint() const { return hint_; }

 private:
  struct Job {
    Drawing drawing;
    const PaneHost* host;
  };

  Renderer* renderer_ = nullptr;
  Screen screen_;
  /// A deque, since the draw lists point into it.
  std::deque<Job> jobs_;
  Pane* pressed_ = nullptr;
  Pane* last_pressed_ = nullptr;
  /// From a finger to the handle that it took.
  Pixel grip_ = Pixel::Zero();
  /// As at the press, and kept through the drag.
  Hover held_;
  std::string hint_;
};

}  // namespace batten
