#pragma once

#include "view/editor/editor.hpp"

namespace batten {

// Edits that a button, a key and a gesture can all ask for. Each is one entry of undo, does nothing
// where it does not apply, and throws `Error` if the result would be illegal.

/// Adds items under unused names, and selects the first of them.
void add_items(Editor& editor, const std::vector<Item>& items);

/// Makes `point` the control point `index`, and selects it. One put down by the pointer is in view.
void insert_point(Editor& editor, int index, const Point& point, bool by_pointer);
/// Inserts a point after the last selected one, or at the end.
void insert_point_after_selection(Editor& editor);
void delete_selected_points(Editor& editor);

void select_all_points(Editor& editor);
/// Selects the point `offset` places on from the selected one, going round at the ends.
void select_neighbouring_point(Editor& editor, int offset);

// These two preview only, so that a key held down is one gesture. The caller commits.
void nudge_selected_points(Editor& editor, const Point& shift);
void scale_selected_weights(Editor& editor, double factor);

/// A weight as a drag or a key leaves it: three digits, and exactly 1 when close to that.
double tidy_weight(double weight);

}  // namespace batten
