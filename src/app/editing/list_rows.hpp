#pragma once

#include <set>

#include "scene/scene.hpp"

namespace batten {

/// An item, or the heading of a group.
struct ListRow {
  /// The items that it stands for.
  int first = 0;
  int last = 0;
  bool is_group = false;

  bool operator==(const ListRow&) const = default;
};

/// The items whose name or group has `search` in it, whatever its case and accents. A group's row
/// acts on all its items, and so is there only if all were found. Those of a `folded` group are
/// left out, except in a search.
std::vector<ListRow> list_rows(const Scene& scene, std::string_view search,
                               const std::set<std::string>& folded);

/// Of its item or its group, in the reader's language.
std::string shown_name(const Scene& scene, const ListRow& row);
}  // namespace batten
