#pragma once

#include <optional>

namespace batten {

/// What the pointer is over, so that every view can light its own counterpart.
struct Highlight {
  /// A control point, by its index in the definition, or a basis function.
  std::optional<int> point;
  /// The step that makes a point of the construction.
  std::optional<int> step;
  /// A row of a fit's data.
  std::optional<int> datum;
  /// An item of the scene.
  std::optional<int> item;

  bool operator==(const Highlight&) const = default;
};

}  // namespace batten
