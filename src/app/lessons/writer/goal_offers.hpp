#pragma once

#include "app/lessons/model/lesson_goal.hpp"

namespace batten {

/// A condition that holds now, and did not at the page's start.
struct GoalOffer {
  GoalCondition condition;
  /// "3 → 5".
  std::string change;
};

/// One for each measure and field that differs between `start` and the editor's state.
std::vector<GoalOffer> goal_offers(const Document& start, const Editor& editor);

/// What it is a condition on, for an author: "Degree", "y of point 1".
std::string condition_title(const GoalCondition& condition);

}  // namespace batten
