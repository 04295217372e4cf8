#pragma once

#include "draw/theme.hpp"

namespace batten {

/// The OpenType file of a style: Inter, cut down by cmake/fonts.cmake.
std::string_view font_file(TextStyle style);

/// The same for DejaVu Sans, which gives every style the signs of mathematics that Inter lacks.
std::string_view signs_font_file();

/// A character without one is shown as "?".
bool has_glyph(char32_t code, TextStyle style);

/// In CSS pixels.
double text_width(std::string_view text, TextStyle style);

/// How far below the middle of its line a text's base line lies.
constexpr double baseline_drop(TextStyle style) { return 0.36 * font_size(style); }

/// Calls `cover` with each pixel of a text that starts at `origin` on its base line, and how much
/// of it is ink. Places are in pixels of which `ratio` make a CSS pixel.
void rasterise_text(std::string_view text, TextStyle style, const Pixel& origin, double ratio,
                    const std::function<void(int x, int y, double coverage)>& cover);

}  // namespace batten
