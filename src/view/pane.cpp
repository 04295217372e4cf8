#include "view/pane.hpp"

#include <utility>

namespace batten {

void Pane::press(const Pointer& pointer) {
  editor_.commit();
  pressed_at_ = pointer;
  camera_at_press_ = editor_.camera;
  last_.reset();
  drag_ = begin_drag(pointer);
}

void Pane::move(const Pointer& pointer) {
  if (!pressed_at_) return;
  const bool still = last_ ? pointer.at == last_->at && pointer.shift == last_->shift
                           : (pointer.at - pressed_at_->at).norm() < 2.5;
  if (still) return;
  last_ = pointer;
  if (!drag_) return;
  editor().begin_drag();
  drag_(pointer);
}

void Pane::release() {
  if (!pressed_at_) return;
  const std::optional<Pointer> pressed_at = std::exchange(pressed_at_, std::nullopt);
  drag_ = nullptr;
  editor_.steps.holding_u = false;
  editor_.commit();
  end_drag(last_ ? std::nullopt : pressed_at);
}

void Pane::cancel() {
  if (!pressed_at_) return;
  editor_.cancel();
  editor_.camera = camera_at_press_;
  last_ = pressed_at_;
  abandon_drag();
  release();
}

}  // namespace batten
