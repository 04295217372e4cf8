#pragma once

#include <set>
#include <string>

#include "io/tables/point_table.hpp"
#include "scene/scene.hpp"

namespace batten {

// What Batten puts on the clipboard, and knows again when it is pasted.

/// Rows parted by tabs, for a spreadsheet, under the header "point, x, y", with "z" and "weight"
/// where the item has those.
std::string points_for_clipboard(const Item& item, const std::set<int>& points);
/// Nothing unless `text` starts with such a header. Throws `Error`, naming the cell at fault.
std::optional<PointTable> points_from_clipboard(std::string_view text);

/// The same for every point of these items, with each one's name in a first column.
std::string item_table_for_clipboard(const Scene& scene, const std::set<int>& items);
/// A curve on each item's points, cubic where it can be. None unless `text` is such a table. Throws
/// `Error`, naming the cell at fault.
std::vector<Item> curves_from_item_table(std::string_view text);

/// A scene file of these items, with a mark that says to add them to the open scene.
std::string items_for_clipboard(const Scene& scene, const std::set<int>& items);
/// Nothing unless `text` has that mark. Throws `Error` if it is damaged.
std::optional<Scene> items_from_clipboard(std::string_view text);

}  // namespace batten
