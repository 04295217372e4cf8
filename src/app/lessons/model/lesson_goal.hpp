#pragma once

#include "app/lessons/model/measures.hpp"
#include "scene/file/json_names.hpp"

namespace batten {

/// Something that must hold of the scene on screen. See docs/writing-lessons.md.
struct GoalCondition {
  /// One of the named measures; or, if null, the scene file's field at `pointer`.
  const Measure* measure = nullptr;
  std::string pointer;
  /// As JSON; empty if not given.
  std::string equals;
  std::optional<double> at_least;
  std::optional<double> at_most;
};

/// Throws `Error`, naming the field at fault.
GoalCondition read_condition(const Field& field);
Json condition_json(const GoalCondition& condition);

bool all_hold(std::span<const GoalCondition> conditions, const Editor& editor);

}  // namespace batten
