#pragma once

#include "view/editor/editor.hpp"

namespace batten {

/// A number that a lesson can show, or set a goal for.
struct Measure {
  /// In a lesson's file.
  std::string_view key;
  const char* title;
  /// Nothing if the subject has no such number. The editor has a subject.
  std::optional<double> (*of)(const Editor&);
  /// Whether an item is of a kind that can have it.
  bool (*suits)(const Item&);
  /// A read-out shows nothing finer.
  double resolution = 1e-9;
};

std::span<const Measure> all_measures();
/// Null if there is none of that key.
const Measure* find_measure(std::string_view key);

}  // namespace batten
