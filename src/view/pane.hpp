#pragma once

#include <functional>
#include <limits>

#include "draw/theme.hpp"
#include "view/editor/editor.hpp"
#include "view/handle.hpp"

namespace batten {

struct Pointer {
  Pixel at;
  bool shift = false;
  bool alt = false;
  /// The middle or the right button.
  bool secondary = false;
  /// Ctrl, or Cmd.
  bool command = false;
  /// From a finger to `at`, when it has taken a handle from beside it.
  Pixel grip = Pixel::Zero();
};

/// Follows the pointer from a press to its release, previewing edits. May be empty.
using Drag = std::function<void(const Pointer&)>;

inline constexpr double zoom_per_notch = 1.2;

struct Hover {
  Cursor cursor = Cursor::arrow;
  Highlight highlight;
  /// What a gesture here would do.
  std::string hint;
};

/// A part of the window that draws the editor and turns gestures into edits. Needs no window, so
/// tests drive it directly.
class Pane {
 public:
  Pane(Editor& editor, const Look& look) : editor_(editor), look_(look) {}
  virtual ~Pane() = default;

  void set_frame(const Rect& frame) { frame_ = frame; }
  const Rect& frame() const { return frame_; }

  virtual Drawing draw() const = 0;
  /// Works for about so long on what is too slow for one frame, and returns whether more is left.
  /// Until none is, `draw` shows what there is.
  virtual bool work(double /*seconds*/) { return false; }
  /// From now on it is drawn for export, with no later frame and no panel beside it.
  virtual void become_figure() { work(std::numeric_limits<double>::infinity()); }
  virtual std::vector<Handle> handles() const { return {}; }
  virtual Hover hover(const Pixel& /*at*/) const { return {}; }
  virtual void double_click(const Pointer& /*pointer*/) {}
  /// `notches` is positive away from the user.
  virtual void wheel(const Pixel& /*at*/, double /*notches*/) {}
  /// Two fingers have moved together.
  virtual void pan(const Pixel& /*travel*/) {}

  void press(const Pointer& pointer);
  /// Does nothing until the pointer has left the spot, so that a shaky click edits nothing.
  void move(const Pointer& pointer);
  /// Ends the gesture as one entry of undo. Throws `Error` if its last edit is refused.
  void release();
  /// Ends the gesture, and puts back what it changed.
  void cancel();
  bool is_pressed() const { return pressed_at_.has_value(); }

 protected:
  virtual Drag begin_drag(const Pointer& /*pointer*/) { return nullptr; }
  /// `clicked_at` is set if the pointer never left the spot.
  virtual void end_drag(const std::optional<Pointer>& /*clicked_at*/) {}
  /// Comes before `end_drag` when the gesture is cancelled.
  virtual void abandon_drag() {}

  Editor& editor() const { return editor_; }
  const Look& look() const { return look_; }

 private:
  Editor& editor_;
  const Look& look_;
  Rect frame_;
  Drag drag_;
  std::optional<Pointer> pressed_at_;
  std::optional<Pointer> last_;
  Camera camera_at_press_;
};

}  // namespace batten
