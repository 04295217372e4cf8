#pragma once

#include "app/ui.hpp"

namespace batten {

/// The heel that the Stability view shows.
void show_heel_row(Ui& ui);

/// The heel, the levers and the criteria, beside the Stability view.
void show_stability_panel(Ui& ui, const Rect& box);

/// The gist of that view, for a screen reader.
std::string stability_caption(const Editor& editor);

}  // namespace batten
