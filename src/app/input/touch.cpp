#include "app/input/touch.hpp"

#include <imgui_internal.h>

#include <utility>

namespace batten {
namespace {

/// A tap wanders about this far.
constexpr double finger_slop = 7;
constexpr double long_press_seconds = 0.5;
/// A frame that took longer may have kept the finger's moves waiting.
constexpr double longest_counted_frame = 0.04;

void put_pointer(const Pixel& at) {
  ImGui::GetIO().AddMousePosEvent(to_imgui(at).x, to_imgui(at).y);
}
void remove_pointer() { ImGui::GetIO().AddMousePosEvent(-FLT_MAX, -FLT_MAX); }

ImGuiWindow* enclosing(const ImGuiWindow& window) {
  return window.RootWindow == &window ? nullptr : window.ParentWindow;
}

bool can_scroll(const ImGuiWindow* window) {
  for (; window; window = enclosing(*window)) {
    if (window->ScrollbarY && window->ScrollMax.y > 0) return true;
  }
  return false;
}

}  // namespace

void Touch::press() {
  state_ = State::pressing;
  ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, true);
  settle_();
}

void Touch::release() {
  ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Left, false);
  settle_();
  remove_pointer();
  settle_();
}

void Touch::down(int finger, const Pixel& at) {
  ImGui::GetIO().AddMouseSourceEvent(ImGuiMouseSource_TouchScreen);
  fingers_[finger] = at;
  if (fingers_.size() == 2 && state_ == State::pressing && panes_.is_dragging()) {
    panes_.cancel_drag();
    release();
    state_ = State::pinching;
  }
  if (fingers_.size() > 1) return;
  start_ = at;
  has_moved_ = false;
  seconds_held_ = 0;
  put_pointer(at);
  settle_();
  const ImGuiWindow* window = ImGui::GetCurrentContext()->HoveredWindow;
  window_ = window ? window->ID : 0;
  state_ = State::waiting;
  if (!can_scroll(window)) press();
}

bool Touch::is_timing_press() const {
  return fingers_.size() == 1 && !has_moved_ && seconds_held_ < long_press_seconds &&
         (state_ == State::waiting || state_ == State::pressing);
}

void Touch::pass_time(double seconds, bool is_menu_offered) {
  if (!is_timing_press()) return;
  seconds_held_ += std::min(seconds, longest_counted_frame);
  if (is_timing_press() || !is_menu_offered) return;
  // Let go of away from the control, the press sets nothing off.
  panes_.cancel_drag();
  remove_pointer();
  release();
  put_pointer(start_);
  for (const bool is_down : {true, false}) {
    ImGui::GetIO().AddMouseButtonEvent(ImGuiMouseButton_Right, is_down);
    settle_();
  }
  remove_pointer();
  state_ = State::spent;
}

void Touch::scroll(double travel) const {
  for (ImGuiWindow* window = ImGui::FindWindowByID(window_); window; window = enclosing(*window)) {
    const float wanted = std::clamp(window->Scroll.y - static_cast<float>(travel), 0.0F,
                                    window->ScrollbarY ? window->ScrollMax.y : 0);
    if (wanted == window->Scroll.y) continue;
    ImGui::SetScrollY(window, wanted);
    return settle_();
  }
}

void Touch::move(int finger, const Pixel& at) {
  if (!fingers_.contains(finger)) return;
  const Pixel before = std::exchange(fingers_[finger], at);
  if (Pane* pane = panes_.last_pressed();
      pane && state_ == State::pinching && fingers_.size() == 2) {
    const Pixel other =
        (fingers_.begin()->first == finger ? std::next(fingers_.begin()) : fingers_.begin())
            ->second;
    const double spread =
        std::max((at - other).norm(), 20.0) / std::max((before - other).norm(), 20.0);
    pane->pan((at - before) / 2);
    pane->wheel((at + other) / 2, std::log(spread) / std::log(zoom_per_notch));
  }
  const Pixel travel = at - start_;
  has_moved_ = has_moved_ || travel.norm() > finger_slop;
  if (!has_moved_ || fingers_.size() > 1) return;
  if (state_ == State::waiting && std::abs(travel.y()) > std::abs(travel.x())) {
    state_ = State::scrolling;
    remove_pointer();
  }
  if (state_ == State::waiting) press();
  if (state_ == State::pressing) put_pointer(at);
  if (state_ == State::scrolling) scroll(at.y() - before.y());
}

void Touch::up(int finger) {
  if (fingers_.erase(finger) == 0 || !fingers_.empty()) return;
  if (state_ == State::waiting) press();
  release();
  state_ = State::idle;
}

void Touch::cancel() {
  panes_.cancel_drag();
  fingers_.clear();
  remove_pointer();
  release();
  state_ = State::idle;
}

}  // namespace batten
