#include "steps/player.hpp"

#include <algorithm>

namespace batten {

double Player::progress() const {
  const double linear = slides_ ? std::min(clock_ / slide_seconds, 1.0) : 1;
  return linear * linear * (3 - 2 * linear);
}

void Player::set_step_count(int count) {
  const bool at_end = sweeping_ || (step_ > 0 && step_ == step_count_ - 1);
  step_count_ = count;
  step_ = at_end ? count - 1 : std::min(step_, count - 1);
}

void Player::go_to(int step) {
  step_ = std::clamp(step, 0, step_count_ - 1);
  clock_ = step_seconds;
  running_ = false;
  sweeping_ = false;
}

void Player::next() {
  const int before = step_;
  go_to(step_ + 1);
  if (step_ != before) clock_ = 0;
}

void Player::play_or_pause() {
  if (!running_ && !sweeping_ && step_ == step_count_ - 1) {
    step_ = 0;
    clock_ = step_seconds - slide_seconds;
  }
  running_ = !running_;
}

void Player::start_sweep() {
  go_to(step_count_ - 1);
  running_ = true;
  sweeping_ = true;
}

void Player::set_speed_index(int index) {
  speed_index_ = std::clamp(index, 0, static_cast<int>(speeds.size()) - 1);
}

void Player::set_speed(double speed) {
  set_speed_index(
      static_cast<int>(std::lower_bound(speeds.begin(), speeds.end(), speed) - speeds.begin()));
}

double Player::advance(double seconds) {
  if (sweeping_) return running_ ? seconds * speed() / sweep_seconds : 0;
  clock_ = std::min(clock_ + seconds * speed(), step_seconds);
  if (running_ && step_ == step_count_ - 1) {
    running_ = clock_ < slide_seconds;
  } else if (running_ && clock_ >= step_seconds) {
    ++step_;
    clock_ = 0;
  }
  return 0;
}

}  // namespace batten
