#include "view/surface/place_map_pane.hpp"

#include "spline/messages.hpp"

namespace batten {

Label PlaceMapPane::title() const {
  return {tr("DOMAIN"),
          {frame().left + 14, frame().top + 20},
          look().theme.muted,
          TextStyle::small_bold,
          Align::left};
}

Hover PlaceMapPane::hover(const Pixel& at) const {
  return is_on_map(at) ? Hover{.cursor = Cursor::pointer, .hint = tr("Drag to move (u, v)")}
                       : Hover{};
}

Drag PlaceMapPane::begin_drag(const Pointer& pointer) {
  if (pointer.secondary || !is_on_map(pointer.at)) return nullptr;
  editor().steps.holding_u = true;
  Drag follow = [this](const Pointer& now) { editor().point_at(to_place(now.at)); };
  follow(pointer);
  return follow;
}

}  // namespace batten
