#pragma once

#include <array>
#include <functional>
#include <string_view>

#include "draw/drawing.hpp"

namespace batten {

struct Theme {
  Colour canvas;
  Colour panel;
  Colour control;  ///< Behind buttons, fields and cards.
  Colour border;
  Colour grid;
  Colour text;
  Colour muted;
  Colour faint;
  Colour curve;  ///< The part of a curve that is not in focus.
  Colour accent;
  Colour on_accent;
  Colour danger;
  /// The two sides of a surface, in full light.
  Colour surface_front;
  Colour surface_back;
  /// Of one that is not selected.
  Colour surface_other;
  std::array<Colour, 7> points;
  /// The same hues, with enough contrast for text.
  std::array<Colour, 7> point_inks;
  std::array<Colour, 4> levels;

  Colour point(int index) const { return points[index % points.size()]; }
  Colour point_ink(int index) const { return point_inks[index % point_inks.size()]; }
  /// For a surface that has been given the colour of that point.
  Colour surface_in(int index) const;
  /// Level 0 is for starting points that are not control points.
  Colour level(int level) const { return level == 0 ? muted : levels[(level - 1) % levels.size()]; }
  Colour tint() const { return accent.faded(0.075); }
};

const Theme& light_theme();
const Theme& dark_theme();

/// The size of the type, in pixels to the em.
constexpr double font_size(TextStyle style) {
  if (style == TextStyle::logo) return 20;
  if (style == TextStyle::caption) return 13;
  return style == TextStyle::small || style == TextStyle::small_bold ? 12 : 14;
}

/// What a view needs to know of the medium that it draws for.
struct Look {
  Theme theme;
  std::function<double(std::string_view, TextStyle)> text_width;
};

}  // namespace batten
