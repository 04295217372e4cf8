#pragma once

// Subdivision surfaces and Bézier triangles on the canvas.

#include "draw/drawing_builder.hpp"
#include "view/editor/editor.hpp"

namespace batten {

/// Of an item of the scene that has facets. They are kept until it changes.
const Faceted& facets_of(const Editor& editor, const Item& item);

/// How the subject's surface is coloured, but for any curvature.
SolidStyle subject_style(const Editor& editor, const Theme& theme);

/// Shades all that are on the canvas, and returns whether there were any. `selection_shift` moves
/// several that are selected.
bool draw_faceted_solids(DrawingBuilder& builder, const Editor& editor, bool with_subject,
                         const Point& selection_shift);

/// Their boundaries and creases, and the subject's edges. They go after every solid.
void draw_faceted_lines(DrawingBuilder& builder, const Editor& editor, bool with_subject,
                        const Point& selection_shift);

}  // namespace batten
