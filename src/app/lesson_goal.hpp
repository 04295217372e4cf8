#pragma once

#include "view/editor.hpp"

namespace batten {

class Field;

/// Something that must hold of the scene on screen. See docs/lessons.md.
struct Condition {
  /// One of the named measures; or, if null, the scene file's field at `pointer`.
  std::optional<double> (*measure)(const Editor&) = nullptr;
  std::string pointer;
  /// As JSON; empty if not given.
  std::string equals;
  std::optional<double> at_least;
  std::optional<double> at_most;
};

/// Throws `Error`, naming the field at fault.
Condition read_condition(const Field& field);

bool all_hold(std::span<const Condition> conditions, const Editor& editor);

}  // namespace batten
