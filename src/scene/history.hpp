#pragma once

#include <deque>

#include "scene/scene.hpp"

namespace batten {

/// The scene, with undo and redo by snapshot. A gesture previews as often as it likes and commits
/// once, so it is one entry.
class History {
 public:
  static constexpr size_t max_entries = 1000;
  /// The oldest entries also go once the items with `many_points` come to more points than this.
  static constexpr size_t max_points = 8'000'000;

  explicit History(Scene scene = {}) : committed_(scene), current_(std::move(scene)) {}

  /// What is on screen.
  const Scene& current() const { return current_; }
  /// The scene as it was when the gesture in progress began.
  const Scene& committed() const { return committed_; }

  void preview(Scene scene) { current_ = std::move(scene); }
  /// Makes the previewed scene one entry, unless nothing changed.
  void commit();
  void cancel() { current_ = committed_; }

  bool can_undo() const { return !past_.empty() || current_ != committed_; }
  bool can_redo() const { return !future_.empty(); }
  /// Both commit a gesture in progress first.
  void undo() { travel(past_, future_); }
  void redo() { travel(future_, past_); }

 private:
  void travel(std::deque<Scene>& from, std::deque<Scene>& to);
  /// Keeps large items that were in `left`, and are in the scene no more, from filling the memory.
  void make_room(const Scene& left);

  Scene committed_;
  Scene current_;
  std::deque<Scene> past_;
  std::deque<Scene> future_;
};

}  // namespace batten
