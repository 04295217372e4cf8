#pragma once

#include "app/ui.hpp"

namespace batten {

/// A field across the panel for paragraphs, which wraps them and grows with them. Enter starts a
/// paragraph, and in `text` a blank line parts them. Returns whether the text has just changed.
bool text_area(Ui& ui, const std::string& id, std::string& text, const std::string& prompt,
               int least_lines = 1);

}  // namespace batten
