#pragma once

#include <functional>

#include "view/editor/editor.hpp"

namespace batten {

// Edits of whole items, by default the selected ones. Each is one entry of undo, and throws `Error`
// if it would change one that is locked.

std::vector<Item> items_at(const Scene& scene, const std::set<int>& indices);
/// From `first` to `last`, whichever is greater.
std::set<int> index_run(int first, int last);

/// Adds an item to the selection, or takes it out.
void toggle_selected(Editor& editor, int item);
/// Selects these for the user, who may then delete them with a key.
void pick_items(Editor& editor, std::set<int> items, int first);
/// All but those that are hidden or locked.
void select_all_items(Editor& editor);

/// The copies follow the selection in the list, and become it. Those with control points land
/// beside their originals; a fit stays on its data, so that two methods can be compared.
void duplicate_items(Editor& editor);
/// The same for items from the clipboard, which land aside only if they would cover their like.
void paste_items(Editor& editor, std::vector<Item> items);
void delete_items(Editor& editor);
void move_items(Editor& editor, const Point& shift);

/// Changes how these are listed and shown, which a lock does not prevent.
void mark_items(Editor& editor, const std::set<int>& items,
                const std::function<void(ItemMarks&)>& change);
/// Brings the selected ones together in the list, in a new group.
void group_items(Editor& editor);
/// Puts the selected ones before the item that is now at `index`, and in `group` if that is given.
void reorder_items(Editor& editor, int index, const std::optional<std::string>& group);
/// Moves them one place up the list, or down.
void shift_in_list(Editor& editor, bool is_up);

}  // namespace batten
