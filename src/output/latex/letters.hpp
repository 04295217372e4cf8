#pragma once

#include <optional>
#include <string>

namespace batten {

// The letters of names in the fonts that every LaTeX has, with no package. Each gives nothing for
// a character that is not of its alphabet, or that those fonts lack.

/// For text. Most stay as they are, since LaTeX reads UTF-8.
std::optional<std::string> latex_of_latin(char32_t code);

/// For mathematics, which has the only Greek that needs no package.
std::optional<std::string> latex_of_greek(char32_t code);

/// A place in the AMS's Cyrillic font, wncyr.
std::optional<int> cyrillic_slot(char32_t code);

}  // namespace batten
