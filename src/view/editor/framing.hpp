#pragma once

#include "view/editor/editor.hpp"

namespace batten {

// What the canvas has on it, and how the camera frames that.

/// Whether the canvas has this item on it. Graphs and shapes have different axes, so do not mix.
bool shares_canvas(const Editor& editor, const Item& other);
/// The same, unless it is hidden.
bool is_on_canvas(const Editor& editor, const Item& other);
/// Whether the subject is drawn with its handles: it is not hidden, nor one of several selected.
bool shows_subject(const Editor& editor);

/// Whether a plane curve is shown lifted into homogeneous space.
bool is_lifted(const Editor& editor);
/// Whether the view is of space: there is a space curve, or a plane one is lifted.
bool is_spatial(const Editor& editor);

/// Frames the items on the canvas, from the present direction.
void fit_view(Editor& editor);
/// The same from the usual direction.
void frame_afresh(Editor& editor);
/// Changes whenever the canvas comes to show another kind of thing, which the old camera would not
/// suit.
std::string framing_key(const Editor& editor);

/// Whether all that the canvas would show of `scene` is in view.
bool camera_holds(const Editor& editor, const Scene& scene);

}  // namespace batten
