#pragma once

#include <algorithm>
#include <vector>

#include "render/screen.hpp"

namespace batten {

/// The index of the monitor that shows most of `window`, or 0 if none shows any.
inline size_t monitor_holding(const Rect& window, const std::vector<Rect>& monitors) {
  const auto shown_on = [&](const Rect& monitor) {
    const double width =
        std::min(window.right, monitor.right) - std::max(window.left, monitor.left);
    const double height =
        std::min(window.bottom, monitor.bottom) - std::max(window.top, monitor.top);
    return std::max(width, 0.0) * std::max(height, 0.0);
  };
  return std::max_element(monitors.begin(), monitors.end(),
                          [&](const Rect& a, const Rect& b) { return shown_on(a) < shown_on(b); }) -
         monitors.begin();
}

}  // namespace batten
