#include "view/editor/playback.hpp"

#include <utility>

#include "batten/error.hpp"
#include "steps/algorithms.hpp"
#include "steps/refinement.hpp"

namespace batten {

void Playback::adopt(const ViewState& view, const Item* subject) {
  practice = {.is_on = view.is_practice};
  if (view.speed) player.set_speed(*view.speed);
  chosen_ = view.algorithm;
  chosen_for_ = subject ? subject->recipe().index() : 0;
  columns_first_ = view.columns_first;
}

void Playback::resume(const ViewState& view) {
  const bool replays = view.replay && subject_ && leads_to(*view.replay, *subject_);
  if (replays) replay(*view.replay);
  player.go_to(view.replay && !replays ? 0 : view.step);
  if (view.is_sweep && !replays) {
    player.start_sweep();
    player.play_or_pause();
  }
}

void Playback::save(ViewState& view) const {
  view.algorithm = replayed_ ? chosen_ : algorithm();
  view.step = player.step();
  view.replay = replayed_;
  view.is_practice = practice.is_on;
  view.is_sweep = player.is_sweeping();
  if (player.speed() != 1) view.speed = player.speed();
  view.columns_first = columns_first_;
}

void Playback::follow(const Item* subject, const Place& place, const Notation& notation,
                      StepInputs inputs) {
  inputs_ = std::move(inputs);
  subject_ = subject ? std::optional(*subject) : std::nullopt;
  place_ = place;
  if (std::exchange(notation_, notation) != notation && replayed_) retell(*replayed_);
  if (subject && subject->recipe().index() != chosen_for_) {
    chosen_for_ = subject->recipe().index();
    chosen_.reset();
    player.go_to(0);
  }
  run();
}

Algorithm Playback::algorithm() const {
  if (replayed_) return replayed_->algorithm;
  const std::vector<Algorithm> offered =
      subject_ ? algorithms_for(*subject_) : std::vector<Algorithm>{};
  const bool is_offered = std::find(offered.begin(), offered.end(), chosen_) != offered.end();
  return is_offered || offered.empty() ? chosen_.value_or(Algorithm::de_boor) : offered.front();
}

void Playback::choose(Algorithm algorithm) {
  // De Boor and de Casteljau have the same steps, so a switch between them compares one step.
  const bool was_evaluation = walkthrough_ && walkthrough_->is_evaluation();
  chosen_ = algorithm;
  replayed_.reset();
  run();
  if (!was_evaluation || !walkthrough_ || !walkthrough_->is_evaluation()) player.go_to(0);
}

void Playback::swap_order() {
  columns_first_ = !columns_first_;
  run();
}

void Playback::retell(const Replay& refinement) {
  walkthrough_ =
      make_walkthrough(refinement.before, refinement.algorithm, refinement.u, notation_, true);
}

void Playback::replay(const Replay& refinement) {
  retell(refinement);
  problem_.clear();
  replayed_ = refinement;
  player.set_step_count(walkthrough_->step_count());
  player.go_to(0);
  player.next();
  if (player.step() + 1 < player.step_count()) player.play_or_pause();
}

bool Playback::end_replay() { return std::exchange(replayed_, std::nullopt).has_value(); }

void Playback::run() {
  if (replayed_) return;
  walkthrough_.reset();
  problem_.clear();
  try {
    if (subject_ && !algorithms_for(*subject_).empty())
      walkthrough_ = subject_->has_v() ? make_walkthrough(*subject_, algorithm(), place_,
                                                          columns_first_, notation_)
                                       : make_walkthrough(*subject_, algorithm(), place_[along_u],
                                                          notation_, false, inputs_);
  } catch (const Error& error) {
    // The step is kept for when u or the curve moves on to where it can run again.
    problem_ = error.what();
    return;
  }
  player.set_step_count(walkthrough_ ? walkthrough_->step_count() : 1);
}

}  // namespace batten
