#pragma once

#include "draw/drawing_builder.hpp"
#include "view/pane.hpp"

namespace batten {

// Text notes on the canvas. Their type keeps its size at any zoom.

void draw_canvas_notes(DrawingBuilder& builder, const Editor& editor);

/// A handle at the middle of each that is in view.
std::vector<Handle> note_handles(const Scene& scene, const Projection& projection,
                                 const Look& look);
/// The topmost one under `at`.
std::optional<int> note_at(const Scene& scene, const Projection& projection, const Look& look,
                           const Pixel& at);
Drag drag_note(Editor& editor, const Projection& projection, int index, const Pixel& from);

/// Changes the note at `index`, or adds one if there is none there. One with no text is removed.
/// Throws `Error` if the text is too long.
void set_note(Editor& editor, int index, CanvasNote note);

}  // namespace batten
