#pragma once

// The answers of the subject's curve on the canvas, with the handles that change the questions.

#include <vector>

#include "draw/drawing_builder.hpp"
#include "view/pane.hpp"

namespace batten {

void draw_answers(DrawingBuilder& builder, const Editor& editor);

std::vector<Handle> question_handles(const Editor& editor, const Projection& view);

/// `kind` is that of one of those.
Drag drag_question(Editor& editor, const Projection& view, HandleKind kind);

}  // namespace batten
