#pragma once

#include "draw/maths/type_box.hpp"

namespace batten {

// Markup is paragraphs with formulas, in the subset of LaTeX that docs/writing-lessons.md lists.
// It can only ever become type.

/// Its origin is the top left corner, so `descent` is its height. Throws `Error`, quoting the place
/// of a fault.
TypeBox set_markup(std::string_view markup, double width, double size, const TypeWidth& width_of);

/// What it says, as plain text. Throws as `set_markup` does.
std::string spoken_markup(std::string_view markup);

/// The markup that shows `text` just as it is.
std::string as_markup(std::string_view text);

}  // namespace batten
