#include "draw/theme.hpp"

namespace batten {
namespace {

template <class... Rgb>
constexpr std::array<Colour, sizeof...(Rgb)> palette(Rgb... rgb) {
  return {Colour::hex(rgb)...};
}

}  // namespace

Colour Theme::surface_in(int index) const {
  const auto between = [](uint8_t plain, uint8_t strong) {
    return static_cast<uint8_t>((plain + strong) / 2);
  };
  const Colour strong = point(index);
  return {between(surface_other.red, strong.red), between(surface_other.green, strong.green),
          between(surface_other.blue, strong.blue), 255};
}

// Points take Okabe and Ito's palette for colour-blind readers, with a purple in place of its
// yellow, which is too pale on white.
const Theme& light_theme() {
  static constexpr Theme theme{
      .canvas = Colour::hex(0xFFFFFF),
      .panel = Colour::hex(0xF7F8FA),
      .control = Colour::hex(0xFFFFFF),
      .border = Colour::hex(0xDDE1E8),
      .grid = Colour::hex(0xEFF1F5),
      .text = Colour::hex(0x1B2330),
      .muted = Colour::hex(0x5D6880),
      .faint = Colour::hex(0xAEB5C3),
      .curve = Colour::hex(0x8791A5),
      .accent = Colour::hex(0x2456D6),
      .on_accent = Colour::hex(0xFFFFFF),
      .danger = Colour::hex(0xB42318),
      .surface_front = Colour::hex(0xBFD2F2),
      .surface_back = Colour::hex(0xEBDCC3),
      .surface_other = Colour::hex(0xDADDE3),
      .points = palette(0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0xD55E00, 0x56B4E9, 0x785196),
      .point_inks = palette(0x0072B2, 0xAD7400, 0x008560, 0xB85A8E, 0xC45500, 0x2488C2, 0x785196),
      .levels = palette(0x7C3AED, 0x2456D6, 0x0E7F8C, 0xB0206B)};
  return theme;
}

const Theme& dark_theme() {
  static constexpr auto points =
      palette(0x3D9BE0, 0xF0B02A, 0x21C296, 0xE08FBD, 0xF57D2B, 0x8AD0F7, 0xB08FD6);
  static constexpr Theme theme{.canvas = Colour::hex(0x11151C),
                               .panel = Colour::hex(0x181D27),
                               .control = Colour::hex(0x212835),
                               .border = Colour::hex(0x323B4C),
                               .grid = Colour::hex(0x1C222D),
                               .text = Colour::hex(0xE9EDF4),
                               .muted = Colour::hex(0x9AA5BA),
                               .faint = Colour::hex(0x586277),
                               .curve = Colour::hex(0x76829A),
                               .accent = Colour::hex(0x6E9BFF),
                               .on_accent = Colour::hex(0x0D1220),
                               .danger = Colour::hex(0xFF9085),
                               .surface_front = Colour::hex(0x5B76A8),
                               .surface_back = Colour::hex(0x8C7A5E),
                               .surface_other = Colour::hex(0x565D6B),
                               .points = points,
                               .point_inks = points,
                               .levels = palette(0xB592FF, 0x6E9BFF, 0x3CC9D6, 0xFF7AB8)};
  return theme;
}

}  // namespace batten
