#pragma once

// Items with too many points to visit in a frame. What is chosen to stand for them is kept in the
// editor until the solution changes, or the camera does more than pan a little. Each function
// serves an item of any size.

#include <limits>

#include "draw/drawing_builder.hpp"
#include "view/kind_view.hpp"

namespace batten {

/// Which of the subject's points to draw, ascending. Null if it has few, or if they are a net.
const std::vector<int>* thinned_points(const Editor& editor, const Projection& projection);
/// Whether those, which must not be null, are all that are in view.
bool thinning_keeps_all(const Editor& editor, const Projection& projection);

/// The subject's points that can be picked: all, or of `many_points` those that are drawn. The
/// selected ones come last.
std::vector<int> points_with_handles(const Editor& editor, const Projection& projection);
/// Those of its points that are in view and in `box`, thinned or not. None while they are hidden.
std::vector<int> points_within(const Editor& editor, const Projection& projection, const Rect& box);

/// The subject's `KindView::row_marks`.
RowMarks kept_row_marks(const Editor& editor);

/// The item's curve, from its start to `last_u`.
void draw_item_curve(DrawingBuilder& builder, const Editor& editor, const Item& item,
                     const Pen& pen, double last_u = std::numeric_limits<double>::infinity());

}  // namespace batten
