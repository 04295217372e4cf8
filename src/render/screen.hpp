#pragma once

#include "draw/drawing.hpp"

namespace batten {

/// What is being drawn on.
struct Screen {
  /// In device pixels.
  int width = 1;
  int height = 1;
  /// Device pixels to a CSS pixel.
  double ratio = 1;

  Rect frame() const { return {0, 0, width / ratio, height / ratio}; }
  /// Fills it with `colour`, and sets up blending for colours that are multiplied by their alpha.
  void begin_frame(Colour colour) const;
  void clip_to(const Rect& clip) const;
};

}  // namespace batten
