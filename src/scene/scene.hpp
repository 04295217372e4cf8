#pragma once

#include <string>
#include <vector>

#include "scene/item.hpp"

namespace batten {

struct Scene {
  std::string title;
  /// "m", "mm", "in", "ft", or empty.
  std::string units;
  /// Whom the data is from. Shown with the scene.
  std::string credit;
  /// A sentence on what to try. Shown over the canvas.
  std::string note;
  std::vector<Item> items;

  /// The item's name, or a stand-in if it has none.
  std::string label(int index) const;
  /// `wanted`, with a number after it if an item already has that name.
  std::string unused_name(const std::string& wanted) const;

  /// With `curves` in place of an item. Several are numbered after it.
  Scene with_curves(int index, const std::vector<CurveDefinition>& curves) const;

  bool operator==(const Scene&) const = default;
};

}  // namespace batten
