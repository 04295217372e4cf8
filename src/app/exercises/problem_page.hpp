#pragma once

#include "app/exercises/exercise_desk.hpp"
#include "app/exercises/problem_pane.hpp"
#include "app/ui.hpp"

namespace batten {

/// The column's page for a problem: its statement, the steps that are settled, and the next one.
class ProblemPage {
 public:
  /// `key` tells this problem, of this attempt, from any other.
  void show(Ui& ui, ProblemPane& pane, const std::string& key);

 private:
  void show_next_step(Ui& ui, ProblemPane& pane, const exercises::Step& step, int index);
  /// Returns whether the answer has just been given.
  bool show_answer_field(Ui& ui, ProblemPane& pane, const exercises::Step& step);
  /// `working` is for a screen reader.
  void give(Ui& ui, const std::string& working);

  /// Of the step that the rest belongs to.
  std::string step_key_;
  std::string typed_;
  std::optional<Point> dragged_to_;
  std::optional<exercises::Ruling> ruling_;
  int answers_given_ = 0;
  /// After Enter, so that a whole problem can be typed without the pointer.
  bool field_wants_keys_ = false;
};

}  // namespace batten
