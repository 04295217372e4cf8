#pragma once

#include <limits>

#include "draw/label_layout.hpp"
#include "support/desk.hpp"
#include "support/hulls.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/pane_layout.hpp"

namespace batten {

/// 65 by 12 by 8. At a draft of 4 its KM is 5 and its BM is 3.
inline HullForm barge_form() { return prism(plane_points({{6, 0}, {6, 8}}), {0, 65}); }

/// A hull in one of its views, with no window.
struct HullDesk : Desk {
  HullDesk(const Loading& loading, HullView view, const HullForm& form = barge_form())
      : Desk(HullDefinition{form, loading}) {
    set_hull_view(editor, view);
  }

  Pane& pane() { return layout.upper(frame); }
  /// With all its slow work done.
  Drawing finished() {
    pane().work(std::numeric_limits<double>::infinity());
    return pane().draw();
  }

  Rect frame{0, 0, 766, 720};
  PaneLayout layout{editor, look};
};

/// Whether every line, fill, marker and label is within the drawing's frame.
inline bool keeps_to_frame(const Drawing& drawing, const Look& look) {
  const auto are_inside = [&](const std::vector<Pixel>& places) {
    return std::all_of(places.begin(), places.end(),
                       [&](const Pixel& at) { return drawing.frame.grown(0.5).contains(at); });
  };
  for (const auto& shape : drawing.shapes) {
    const auto* stroke = std::get_if<Stroke>(&shape);
    const auto* fill = std::get_if<Fill>(&shape);
    const auto* marker = std::get_if<Marker>(&shape);
    if ((stroke && !are_inside(stroke->points)) || (fill && !are_inside(fill->corners)) ||
        (marker && !are_inside({marker->centre})))
      return false;
  }
  return std::all_of(drawing.labels.begin(), drawing.labels.end(), [&](const Label& label) {
    return are_inside(label_box(label, look).corners());
  });
}

}  // namespace batten
