#pragma once

#include "steps/walkthrough.hpp"
#include "view/editor/editor.hpp"

namespace batten {

// What the step player does with the rest of the editor.

// These three also show the construction, without which they would seem to do nothing.
void set_algorithm(Editor& editor, Algorithm algorithm);
/// Of the blossom. u goes to their mean, whose span it is of. With none, all are u.
void set_arguments(Editor& editor, std::vector<double> arguments);
void swap_order(Editor& editor);
/// Starts or stops running u over its range.
void toggle_sweep(Editor& editor);

/// Tells the steps afresh, and leaves the player where it is.
void set_notation(Editor& editor, Notation notation);

/// Lets time pass for the player, which in a sweep moves u.
void advance_steps(Editor& editor, double seconds);

/// Where the walkthrough stands, for drawing it.
Moment moment_of(const Editor& editor);

/// Whether the steps are on show, and have gone past the first.
bool is_underway(const Editor& editor);

}  // namespace batten
