#pragma once

#include "app/editing/scene_list.hpp"

namespace batten {

/// The left panel: the scene's items, the selected one's controls, and its picture.
void show_inspector(Ui& ui, SceneList& list, const Rect& box);

}  // namespace batten
