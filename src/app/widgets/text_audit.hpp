#pragma once

#include <string>
#include <vector>

#include "draw/drawing.hpp"

namespace batten {

/// All the text of one pass, so that a test can find what does not fit its place.
struct TextAudit {
  struct Painted {
    std::string text;
    Rect box;
    /// Whether it passes a side of a window that cannot be scrolled that way.
    bool is_clipped;
    unsigned window;
  };

  std::vector<Painted> painted;
  /// What was cut with an ellipsis.
  std::vector<std::string> cut;
};

}  // namespace batten
