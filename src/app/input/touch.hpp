#pragma once

#include <map>

#include "app/input/pane_host.hpp"

namespace batten {

/// Turns fingers into Dear ImGui's pointer, a panel's scrolling, or a pinch of a pane.
class Touch {
 public:
  /// `settle` has the app act on all input so far.
  Touch(PaneHost& panes, std::function<void()> settle)
      : panes_(panes), settle_(std::move(settle)) {}

  void down(int finger, const Pixel& at);
  void move(int finger, const Pixel& at);
  void up(int finger);
  /// The browser has taken the gesture for itself.
  void cancel();
  /// Call for each frame. A finger that rests where there is a menu becomes a right click.
  void pass_time(double seconds, bool is_menu_offered);
  /// Whether it needs frames, to tell when that is.
  bool is_timing_press() const;
  /// Whether a page round the app should not scroll with this gesture.
  bool holds_gesture() const { return state_ == State::pinching || panes_.holds_handle(); }

 private:
  enum class State {
    idle,
    /// On a panel that scrolls, where a press would set off the control under it.
    waiting,
    pressing,
    scrolling,
    pinching,
    /// It has opened a menu, and does nothing more.
    spent
  };

  void press();
  void release();
  void scroll(double travel) const;

  PaneHost& panes_;
  std::function<void()> settle_;
  std::map<int, Pixel> fingers_;
  State state_ = State::idle;
  Pixel start_ = Pixel::Zero();
  bool has_moved_ = false;
  double seconds_held_ = 0;
  /// The window under the first finger.
  ImGuiID window_ = 0;
};

}  // namespace batten
