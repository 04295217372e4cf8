#pragma once

#include "app/ui.hpp"

namespace batten {

/// Paragraphs and formulas, from markup (see draw/maths/markup.hpp). A symbol such as P₃ has the
/// colour of what it stands for, and pointing at either lights the other. Markup with a fault is
/// shown as it was typed.
void rich_text(Ui& ui, const std::string& markup, Colour colour);

// The same with no layout.

double rich_text_height(Ui& ui, const std::string& markup, double width);
void paint_rich_text(Ui& ui, const std::string& markup, const Pixel& corner, double width,
                     Colour colour);
/// What it says, for a screen reader.
std::string spoken_text(const std::string& markup);

}  // namespace batten
