#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace batten {

/// In the order of `Theme::points`. They are named, so that each theme can have its own shade.
inline constexpr std::array<std::string_view, 7> colour_keys{"blue", "orange", "green", "pink",
                                                             "red",  "sky",    "purple"};

/// How an item is listed and shown. None of it changes its shape.
struct ItemMarks {
  std::string name;
  /// Neighbours in a scene that have the same one are listed under it. Empty for none.
  std::string group;
  /// An index into `colour_keys`. Unset, its place in the scene decides.
  std::optional<int> colour;
  bool is_hidden = false;
  /// A locked item cannot be changed, deleted, or picked on the canvas.
  bool is_locked = false;

  bool operator==(const ItemMarks&) const = default;
};

}  // namespace batten
