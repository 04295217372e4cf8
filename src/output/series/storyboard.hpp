#pragma once

#include "output/figures/figure.hpp"

namespace batten {

/// What the pictures of a series show.
enum class Story {
  /// Each step, finished.
  steps,
  /// The same, with the movement that leads to each.
  moving_steps,
  /// The whole construction, as u runs over its domain.
  sweep
};

/// The pictures of an algorithm's steps or of its sweep, all of one size. It has an editor of its
/// own, so the user's may change meanwhile.
class Storyboard {
 public:
  static constexpr int most_steps = 200;

  /// Throws `Error` if the item has no such story, or too many steps.
  Storyboard(const Editor& editor, Story story, const FigureOptions& options, bool with_captions);

  int count() const { return count_of(shots_); }
  /// How long that picture stays in an animation.
  double seconds(int index) const { return shots_[index].seconds; }
  Figure draw(int index);

 private:
  struct Caption {
    std::string heading;
    /// Broken to fit under the figure.
    std::vector<std::string> lines;
  };
  struct Shot {
    int step = 0;
    /// How long the step has been playing. Unset, it is over.
    std::optional<double> clock;
    /// Set in a sweep.
    std::optional<double> u;
    double seconds = 0;
    Caption caption;
  };

  void plan_steps(bool with_movement);
  void plan_sweep();
  void add_caption(Figure& figure, const Caption& caption) const;

  Editor editor_;
  FigureOptions options_;
  bool with_captions_;
  std::vector<Shot> shots_;
  /// Of the longest caption.
  size_t line_count_ = 0;
};

}  // namespace batten
