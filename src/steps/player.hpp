#pragma once

#include <array>

namespace batten {

/// Where a walkthrough stands and how it moves on. It knows only how many steps there are, so the
/// curve and u can change under it at any time.
class Player {
 public:
  static constexpr std::array speeds{0.25, 0.5, 1.0, 2.0, 4.0, 8.0};

  int step() const { return step_; }
  int step_count() const { return step_count_; }
  /// The step's own movement, eased, from 0 to 1.
  double progress() const;

  bool is_running() const { return running_; }
  /// Whether u moves instead of the step. Stays true while a sweep is paused.
  bool is_sweeping() const { return sweeping_; }
  bool is_moving() const { return running_ || (slides_ && clock_ < slide_seconds); }
  /// With reduced motion, a step's point appears in its place.
  void set_reduced_motion(bool is_reduced) { slides_ = !is_reduced; }

  /// A player that had reached the end stays at the end.
  void set_step_count(int count);
  /// Pauses there, with no movement.
  void go_to(int step);
  void next();
  void back() { go_to(step_ - 1); }
  /// Plays from the start if at the end.
  void play_or_pause();
  void start_sweep();

  double speed() const { return speeds[speed_index_]; }
  int speed_index() const { return speed_index_; }
  void set_speed_index(int index);
  /// The slowest of `speeds` that is no slower, or else the fastest.
  void set_speed(double speed);

  /// Lets time pass, and returns the share of the domain by which a sweep moves u.
  double advance(double seconds);

 private:
  static constexpr double slide_seconds = 0.6;
  static constexpr double step_seconds = 1.5;
  static constexpr double sweep_seconds = 7;

  int step_ = 0;
  int step_count_ = 1;
  /// Time spent on this step, at normal speed.
  double clock_ = step_seconds;
  int speed_index_ = 2;
  bool running_ = false;
  bool sweeping_ = false;
  bool slides_ = true;
};

}  // namespace batten
