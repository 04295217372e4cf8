#pragma once

#include "draw/theme.hpp"
#include "output/exported.hpp"
#include "output/figures/flatten.hpp"
#include "view/editor/editor.hpp"

namespace batten {

struct FigureOptions {
  static constexpr double diagram_width = 340;

  /// Of the canvas, in CSS pixels.
  double width = 900;
  double height = 560;
  /// 0 leaves the plots out.
  double plot_height = 220;
  const Theme* theme = &light_theme();
  /// The triangle, or the algorithm's other diagram, in a column at the right.
  bool with_diagram = false;
  /// Pixels to a CSS pixel, in a PNG and in the shaded surfaces of an SVG.
  double ratio = 2.5;
  /// For a format that cannot shade them, so that there is no key to colours which it lacks.
  bool has_flat_surfaces = false;
};

/// What the canvas and the plots under it show, ready for a file.
struct Figure {
  Rect frame;
  Colour background;
  std::string title;
  double ratio;
  std::vector<FlatDrawing> panes;
};

/// Whether the algorithm on show has a diagram for `FigureOptions::with_diagram`.
bool has_diagram(const Editor& editor);

/// Has no editing handles. It clears the selection, so give it a copy of the user's editor.
Figure draw_figure(Editor& editor, const FigureOptions& options);

/// Lines and text stay lines and text. Only shaded surfaces are an image within it.
std::string write_svg(const Figure& figure);
/// Shaded surfaces become a flat tint. Throws `Error` if it would be more than TeX can hold.
Exported write_tikz(const Figure& figure);
/// Opaque.
Image paint_figure(const Figure& figure);

}  // namespace batten
