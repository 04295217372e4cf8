#pragma once

#include "exercises/exercise_set.hpp"

namespace batten::exercises {

/// A set as plain text, to print or to send.
std::string sheet_text(const ExerciseSet& set, std::string_view student, bool with_solutions);

}  // namespace batten::exercises
