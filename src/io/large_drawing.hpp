#pragma once

#include "scene/scene.hpp"

namespace batten {

/// Whether imported shapes are too many to join a scene, whose own items would be lost among them.
inline bool is_large_drawing(const Scene& imported) {
  constexpr size_t most_that_join = 12;
  return imported.items.size() > most_that_join;
}

}  // namespace batten
