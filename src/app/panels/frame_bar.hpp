#pragma once

#include "app/ui.hpp"

namespace batten {

/// What a frame in a course page has in place of the top bar: undo, and a way to the whole app.
void show_frame_bar(Ui& ui, const Rect& box);

}  // namespace batten
