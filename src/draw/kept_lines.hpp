#pragma once

#include <functional>

#include "draw/drawing_builder.hpp"

namespace batten {

/// Lines that are drawn once, and then shown through other cameras at no cost.
///
/// They are held in floats, in the pixels of the view that they were drawn for, and so serve only
/// views of about that scale. In a deep zoom only what is near the frame is held.
class KeptLines {
 public:
  /// `draw` adds solid lines of one width, all within `bounds`. Without `in_space` they have no
  /// depth, and serve only views from the same direction.
  KeptLines(const Projection& view, const Look& look, const Bounds& bounds, bool in_space,
            const std::function<void(DrawingBuilder&)>& draw);

  bool serves(const Projection& view) const;
  bool has_direction_of(const Projection& view) const;
  Wires seen_by(const Projection& view) const;

 private:
  /// With the frame that the lines were cut to.
  Projection view_;
  bool is_whole_;
  bool in_space_;
  double width_ = 1;
  std::shared_ptr<const std::vector<WireVertex>> vertices_;
};

}  // namespace batten
