#pragma once

// Surfaces from the scene's curves. Each edit is one entry of undo, and throws `Error` if it cannot
// be done.

#include <string>

#include "view/editor/editor.hpp"

namespace batten {

/// Whether all the selected items have curves, and they are as many as that needs.
bool can_make(const Editor& editor, Making method);

/// Adds the surface on the selected curves, in the list's order, and hides them, since it has
/// copies. Returns what the user should be told.
std::string make_from_selection(Editor& editor, Making method);

/// Adds the selected construction's curves as items of their own.
void take_curves_out(Editor& editor);

}  // namespace batten
