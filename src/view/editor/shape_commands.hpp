#pragma once

#include "io/tables/point_table.hpp"
#include "view/editor/editor.hpp"

namespace batten {

// Edits of the shapes of the selected items. Each is one entry of undo, and throws `Error`, naming
// the item, if one of them is locked or is not of a kind that it suits.

void reverse_curves(Editor& editor);

/// Reflects them where they stand, along a coordinate axis.
void flip_items(Editor& editor, int axis);
/// Adds their reflections in the plane where that coordinate is 0.
void add_mirrored_copies(Editor& editor, int axis);

/// Makes one curve of them, or one for each loop. Returns a sentence or two on what was done.
std::string join_curves(Editor& editor);

/// Puts copied points after the last selected one. In a net they take the selected points' places.
void paste_points(Editor& editor, const PointTable& table);

}  // namespace batten
