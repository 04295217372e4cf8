#pragma once

#include "draw/theme.hpp"

namespace batten {

/// The strip along the top of the canvas that labels leave to the view tools.
inline constexpr double tool_strip_height = 38;

enum class LabelNeed {
  /// Placed first, and at the end of a line if there is no room nearby.
  essential,
  /// Left out only if it would cover another label or a marker.
  wanted,
};

struct LabelRequest {
  Label label;  ///< At the thing that it names.
  LabelNeed need;
};

Rect label_box(const Label& label, const Look& look);

/// Adds each label to `drawing` beside its place, where it covers least of the other labels and of
/// the shapes from `first_obstacle` on.
void place_labels(Drawing& drawing, size_t first_obstacle, std::vector<LabelRequest> requests,
                  const Look& look, double top_margin = tool_strip_height);

/// Sets labels side by side, ending at the right of `room`. Adds none, and returns false, if they
/// do not fit.
bool add_label_row(Drawing& drawing, std::vector<Label> parts, const Rect& room, const Look& look);

}  // namespace batten
