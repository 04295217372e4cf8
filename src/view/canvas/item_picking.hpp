#pragma once

#include "draw/solids.hpp"
#include "view/editor/editor.hpp"

namespace batten {

// Which items are at a place on the canvas. Those that are hidden or locked are passed over.

/// How near to a line the pointer must come, in pixels.
inline constexpr double line_reach = 7;

/// The one whose curve passes nearest to `at`, or else whose surface is in front there.
std::optional<int> item_at(const Editor& editor, const Projection& view, const Pixel& at);

/// The front-most surface at `at`, by its item. It may be locked.
std::optional<std::pair<int, SurfaceHit>> surface_at(const Editor& editor, const Projection& view,
                                                     const Pixel& at);

/// Those that lie wholly inside it.
std::set<int> items_inside(const Editor& editor, const Projection& view, const Rect& box);

/// The frame round the selected items, if there are several and any is on the canvas.
std::optional<Rect> items_box(const Editor& editor, const Projection& view);
/// Where that frame's grip is: in the middle of as much of it as shows.
Pixel items_grip(const Rect& box, const Rect& frame);

/// The front-most place of one item's surface, of any sort, that shows at `at`.
std::optional<SurfaceHit> hit_item(const Editor& editor, int index, const Projection& view,
                                   const Pixel& at);

}  // namespace batten
