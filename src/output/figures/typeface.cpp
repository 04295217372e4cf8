#include "output/figures/typeface.hpp"

#include <stb/stb_truetype.h>

#include <array>
#include <optional>

#include "text/embedded.hpp"
#include "text/unicode.hpp"

namespace batten {

std::span<const EmbeddedFile> embedded_fonts();

namespace {

/// A font, with its scale from the font's units to pixels.
struct ScaledFont {
  ScaledFont(std::string_view file, double size) {
    stbtt_InitFont(&info, static_cast<const unsigned char*>(static_cast<const void*>(file.data())),
                   0);
    scale = stbtt_ScaleForMappingEmToPixels(&info, static_cast<float>(size));
  }

  stbtt_fontinfo info{};
  float scale;
};

struct Glyph {
  const ScaledFont* font;
  int index;

  double advance() const {
    int units = 0;
    stbtt_GetGlyphHMetrics(&font->info, index, &units, nullptr);
    return static_cast<double>(font->scale) * units;
  }
};

/// A style's fonts. Its glyphs point into it.
class Typeface {
 public:
  Typeface(TextStyle style, double ratio)
      : fonts_{ScaledFont(font_file(style), font_size(style) * ratio),
               ScaledFont(signs_font_file(), font_size(style) * ratio)} {}

  std::optional<Glyph> find(char32_t code) const {
    for (const ScaledFont& font : fonts_) {
      if (const int index = stbtt_FindGlyphIndex(&font.info, static_cast<int>(code)))
        return Glyph{&font, index};
    }
    return std::nullopt;
  }

  Glyph glyph_of(char32_t code) const {
    return find(code).value_or(Glyph{fonts_.data(), stbtt_FindGlyphIndex(&fonts_[0].info, '?')});
  }

 private:
  std::array<ScaledFont, 2> fonts_;
};

}  // namespace

std::string_view font_file(TextStyle style) {
  const bool is_regular =
      style == TextStyle::small || style == TextStyle::caption || style == TextStyle::body;
  return find_embedded(embedded_fonts(), is_regular                   ? "Inter-Regular.otf"
                                         : style == TextStyle::medium ? "Inter-Medium.otf"
                                                                      : "Inter-SemiBold.otf");
}

std::string_view signs_font_file() { return find_embedded(embedded_fonts(), "Signs.ttf"); }

bool has_glyph(char32_t code, TextStyle style) { return Typeface(style, 1).find(code).has_value(); }

double text_width(std::string_view text, TextStyle style) {
  const Typeface typeface(style, 1);
  double width = 0;
  for (const char32_t code : code_points(text)) width += typeface.glyph_of(code).advance();
  return width;
}

void rasterise_text(std::string_view text, TextStyle style, const Pixel& origin, double ratio,
                    const std::function<void(int x, int y, double coverage)>& cover) {
  const Typeface typeface(style, ratio);
  double pen = origin.x();
  for (const char32_t code : code_points(text)) {
    const Glyph glyph = typeface.glyph_of(code);
    const ScaledFont& font = *glyph.font;
    int width = 0;
    int height = 0;
    int left = 0;
    int top = 0;
    unsigned char* const ink = stbtt_GetGlyphBitmapSubpixel(
        &font.info, font.scale, font.scale, static_cast<float>(pen - std::floor(pen)), 0,
        glyph.index, &width, &height, &left, &top);
    for (int k = 0; ink && k < width * height; ++k) {
      cover(static_cast<int>(std::floor(pen)) + left + k % width,
            static_cast<int>(std::lround(origin.y())) + top + k / width, ink[k] / 255.0);
    }
    stbtt_FreeBitmap(ink, nullptr);
    pen += glyph.advance();
  }
}

}  // namespace batten
