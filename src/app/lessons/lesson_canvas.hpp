#pragma once

#include "app/ui.hpp"
#include "draw/projection.hpp"

namespace batten {

// What an open lesson's page does in the canvas's window.

/// Takes a click on the canvas, which has just had the pointer, as the answer to a question for a
/// point.
void take_lesson_click(Ui& ui, const Projection& projection);

/// The page's marks, and the point that was given as an answer.
void paint_lesson_marks(Ui& ui, const Projection& projection);

}  // namespace batten
