#pragma once

#include <memory>

#include "scene/view_state.hpp"
#include "steps/algorithms.hpp"
#include "steps/player.hpp"

namespace batten {

/// The step player as a quiz. See practice.hpp.
struct Practice {
  struct Verdict {
    std::string text;
    bool is_right;
    /// It is shown while the player stays here.
    int step;
    double u;
    /// Where a wrong point was put.
    std::optional<Point> miss;
  };

  bool is_on = false;
  /// The points found, each with its name, and each once.
  std::vector<std::pair<std::string, Point>> found;
  std::optional<Verdict> verdict;
};

/// The step player's state: which algorithm runs on the editor's subject, and how far it has got.
class Playback {
 public:
  /// Takes a scene's saved choices. Call `follow` next, and then `resume`.
  void adopt(const ViewState& view, const Item* subject);
  /// Stands the player, paused, where the scene was saved.
  void resume(const ViewState& view);
  void save(ViewState& view) const;

  /// Runs the algorithm again. A replay goes on, in that notation. `subject` may be null.
  void follow(const Item* subject, const Place& place, const Notation& notation,
              StepInputs inputs = {});
  const StepInputs& inputs() const { return inputs_; }
  /// Whether `StepInputs::other_curves` is of any use.
  bool needs_other_curves() const { return chosen_ == Algorithm::intersection; }

  /// The chosen one if the subject offers it, and otherwise its first.
  Algorithm algorithm() const;
  void choose(Algorithm algorithm);
  /// Whether a surface's algorithm collapses the columns first.
  bool columns_first() const { return columns_first_; }
  void swap_order();

  /// Null if the subject has none, or if it cannot be run, and then `problem` says why.
  const Walkthrough* walkthrough() const { return walkthrough_.get(); }
  const std::string& problem() const { return problem_; }

  /// Plays how the subject was made, until the scene, u or the algorithm changes.
  void replay(const Replay& refinement);
  bool is_replaying() const { return replayed_.has_value(); }
  /// Returns whether there was one.
  bool end_replay();

  Player player;
  Practice practice;
  /// Set while the pointer holds u, which a sweep then leaves alone.
  bool holding_u = false;

 private:
  void run();
  void retell(const Replay& refinement);

  std::optional<Item> subject_;
  Place place_{};
  Notation notation_;
  StepInputs inputs_;
  std::optional<Algorithm> chosen_;
  /// The kind of recipe that it was chosen for.
  size_t chosen_for_ = 0;
  std::optional<Replay> replayed_;
  bool columns_first_ = false;
  std::shared_ptr<const Walkthrough> walkthrough_;
  std::string problem_;
};

}  // namespace batten
