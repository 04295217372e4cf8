#pragma once

#include "output/figures/image.hpp"

namespace batten {

/// A drawing with no depth left in it, which a format without a depth buffer can hold.
struct FlatDrawing {
  /// It has only strokes, fills and markers. What solids hid is gone, or faint.
  Drawing drawing;
  /// The solids, shaded. They go before the shape with the index `solids_at`.
  std::optional<Image> solids;
  size_t solids_at = 0;

  /// Calls `visit` with each stroke, fill and marker, and the image, from back to front.
  template <class Visit>
  void for_each_shape(const Visit& visit) const {
    for (size_t i = 0; i <= drawing.shapes.size(); ++i) {
      if (solids && i == solids_at) visit(*solids);
      if (i == drawing.shapes.size()) break;
      if (const auto* stroke = std::get_if<Stroke>(&drawing.shapes[i])) visit(*stroke);
      if (const auto* fill = std::get_if<Fill>(&drawing.shapes[i])) visit(*fill);
      if (const auto* marker = std::get_if<Marker>(&drawing.shapes[i])) visit(*marker);
    }
  }
};

/// Leaves out a picture that is being traced.
FlatDrawing flatten(const Drawing& drawing, double ratio);

}  // namespace batten
