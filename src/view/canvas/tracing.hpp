#pragma once

#include "draw/drawing_builder.hpp"
#include "view/editor/editor.hpp"

namespace batten {

// The picture behind the canvas. Each edit is one entry of undo.

void draw_traced_picture(DrawingBuilder& builder, const Scene& scene);
/// The points that have been clicked to scale it.
void draw_picture_points(DrawingBuilder& builder, const Editor& editor);

/// In place of any other, and as large as fits the camera's box.
void add_picture(Editor& editor, std::shared_ptr<const PictureFile> file);

/// Where two points of the picture belong.
struct PictureScale {
  Point first = Point::Zero();
  double distance = 1;
  /// Whether the picture is turned to put the second level with the first, on its right.
  bool is_level = false;
};

/// By the two `Editor::picture_points`, which it then forgets. Throws `Error`.
void scale_picture(Editor& editor, const PictureScale& scale);

}  // namespace batten
