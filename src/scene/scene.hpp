#pragma once

#include <functional>
#include <string>
#include <vector>

#include "scene/item.hpp"
#include "scene/traced_picture.hpp"

namespace batten {

/// Text that stands at a place on the canvas.
struct CanvasNote {
  static constexpr size_t most_letters = 2000;

  /// Its top left corner.
  Point at = Point::Zero();
  std::string text;

  bool operator==(const CanvasNote&) const = default;
};

struct Scene {
  std::string title;
  /// "m", "mm", "in", "ft", or empty.
  std::string units;
  /// Whom the data is from. Shown with the scene.
  std::string credit;
  /// A sentence on what to try. Shown over the canvas.
  std::string note;
  std::vector<Item> items;
  std::vector<CanvasNote> canvas_notes;
  std::optional<TracedPicture> picture;

  /// The item's name, or a stand-in if it has none.
  std::string label(int index) const;
  /// The same in the reader's language.
  std::string shown_label(int index) const;

  /// Puts them before the item at `index`, each with a number after its name if that is taken.
  void insert(int index, const std::vector<Item>& added);
  /// `wanted`, with a number after it if a group already has that name.
  std::string unused_group(const std::string& wanted) const;
  /// The first and the last of the neighbours that share this item's group.
  std::pair<int, int> group_round(int index) const;
  void mark(int index, const std::function<void(ItemMarks&)>& change);
  /// Throws `Error` if the item is locked.
  void check_unlocked(int index) const;

  /// With `curves` in place of an item. Several are numbered after it.
  Scene with_curves(int index, const std::vector<CurveDefinition>& curves) const;

  bool operator==(const Scene&) const = default;
};

}  // namespace batten
