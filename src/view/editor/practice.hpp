#pragma once

#include "steps/walkthrough.hpp"
#include "view/editor/editor.hpp"

namespace batten {

/// Turning it on goes back to the start, unless there is a step left to work out.
void set_practice(Editor& editor, bool is_on);

/// The next step, while practice is on and that step makes a point.
std::optional<Exercise> open_exercise(const Editor& editor);

/// "Find P₂¹, between P₁ = (1, 2) and P₂ = (4, 3)."
std::string question_text(const Editor& editor, const Exercise& exercise, int digits);

/// On the last answer, if the player has not moved since.
const Practice::Verdict* current_verdict(const Editor& editor);

// These judge an answer to the open exercise. The right point takes the player to its step. Where
// the exercise is in fractions, a typed answer must be exact.

void answer_with_ratio(Editor& editor, std::string_view typed);
void answer_with_coordinates(Editor& editor, std::string_view typed);
void answer_by_pointing(Editor& editor, const Projection& projection, const Pixel& at);

}  // namespace batten
