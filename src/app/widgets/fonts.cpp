#include "app/widgets/fonts.hpp"

#include <cmath>

#include "draw/theme.hpp"
#include "output/figures/typeface.hpp"

namespace batten {

namespace {

/// Dear ImGui sizes a font by its line, which is this many ems.
constexpr double inter_line = 1.21;
constexpr double dejavu_line = 1.164;

ImFont* add_font(std::string_view file, double line, double ratio, const ImWchar* glyphs,
                 bool joins_last) {
  ImFontConfig config;
  config.FontDataOwnedByAtlas = true;
  config.MergeMode = joins_last;
  config.RasterizerDensity = static_cast<float>(ratio);
  config.RasterizerMultiply = 1.1F;
  config.OversampleH = ratio < 2 ? 2 : 1;
  config.EllipsisChar = u'…';
  void* const copy = IM_ALLOC(file.size());
  std::memcpy(copy, file.data(), file.size());
  return ImGui::GetIO().Fonts->AddFontFromMemoryTTF(
      copy, static_cast<int>(file.size()), static_cast<float>(std::round(line)), &config, glyphs);
}

}  // namespace

void Fonts::build(double ratio) {
  // The files hold only the glyphs that cmake/fonts.cmake chose, so take all there are.
  static constexpr std::array<ImWchar, 3> every_glyph{0x20, 0x2CFF, 0};
  static constexpr std::array<ImWchar, 3> letters{0x20, 0x7E, 0};
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  atlas.Clear();
  atlas.Flags = ImFontAtlasFlags_NoMouseCursors | ImFontAtlasFlags_NoBakedLines |
                ImFontAtlasFlags_NoPowerOfTwoHeight;
  for (size_t i = 0; i < fonts_.size(); ++i) {
    const auto style = static_cast<TextStyle>(i);
    const bool is_logo = style == TextStyle::logo;
    fonts_[i] = add_font(font_file(style), font_size(style) * inter_line, ratio,
                         is_logo ? letters.data() : every_glyph.data(), false);
    if (!is_logo)
      add_font(signs_font_file(), font_size(style) * dejavu_line, ratio, every_glyph.data(), true);
  }
  ImGui::GetIO().FontDefault = (*this)[TextStyle::body];
  atlas.Build();
}

float Fonts::width(std::string_view text, TextStyle style) const {
  if (text.empty()) return 0;
  const ImFont& font = *(*this)[style];
  return font.CalcTextSizeA(font.FontSize, FLT_MAX, 0, text.data(), text.data() + text.size()).x;
}

}  // namespace batten
