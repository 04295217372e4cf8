#pragma once

#include "app/ui.hpp"

namespace batten {

// Painting into the current window, with no layout and no input.

void paint_box(const Rect& box, Colour fill, Colour edge = {}, float rounding = 6);
void paint_line(const Pixel& from, const Pixel& to, Colour colour, float width = 1);
void paint_path(const Pixel& centre, const std::vector<Pixel>& offsets, Colour colour, float width);
/// A hairline that fills whole pixels.
void paint_rule(const Rect& line, Colour colour);
void paint_dot(const Pixel& centre, float radius, Colour colour);
void paint_label(const Ui& ui, const Label& label);

/// `style` or, if only that lets the text fit, the small one.
TextStyle fitting_style(const Ui& ui, std::string_view text, TextStyle style, double width);
/// `text`, cut with an ellipsis to fit `width`.
std::string fitted_text(const Ui& ui, std::string_view text, TextStyle style, double width);

enum class Icon {
  none,
  plus,
  minus,
  copy,
  cross,
  chevron,
  tick,
  contrast,
  more,
  fold,
  rise,
  eye,
  closed_eye,
  padlock,
  open_padlock,
  undo,
  redo,
  globe
};

void paint_icon(Icon icon, const Pixel& centre, Colour colour);

}  // namespace batten
