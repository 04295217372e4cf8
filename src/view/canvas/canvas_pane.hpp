#pragma once

#include "view/canvas/canvas_drawing.hpp"
#include "view/pane.hpp"

namespace batten {

/// What a menu that is opened on the canvas is about.
struct MenuSubject {
  enum class Kind { canvas, points, items, note };

  Kind kind = Kind::canvas;
  /// Of the note.
  int index = 0;
};

/// The main canvas: which gesture a press there starts, and what a click or the wheel does.
class CanvasPane : public Pane {
 public:
  using Pane::Pane;

  Projection projection() const { return {editor().camera, frame()}; }

  Drawing draw() const override;
  std::vector<Handle> handles() const override;
  Hover hover(const Pixel& at) const override;
  void double_click(const Pointer& pointer) override;
  void wheel(const Pixel& at, double notches) override;
  void pan(const Pixel& travel) override;

  /// Selects what is at `at`, unless it is selected already.
  MenuSubject select_for_menu(const Pixel& at);
  /// The note that a press at `at` would take.
  std::optional<int> note_under(const Pixel& at) const;

 private:
  Drag begin_drag(const Pointer& pointer) override;
  void end_drag(const std::optional<Pointer>& clicked_at) override;
  void abandon_drag() override;

  /// The one that a press would take. A note is one, over the whole of its box.
  std::optional<Handle> handle_at(const Pixel& at) const;
  Hover hover_over_shapes(const Pixel& at) const;
  Drag take_handle(const Handle& handle, const Pointer& pointer);
  Drag move_camera(const Pointer& pointer);
  Drag move_selected_items(const Pixel& from);
  Drag select_points_by_box(const Pixel& from);
  Drag select_items_by_box(const Pixel& from);
  Drag slide_along_curve();
  void click(const Pointer& pointer);
  void click_on_shapes(const Pointer& pointer);
  /// After the first point of `leg`, or else at the end; in a graph, in order of x.
  void add_point_at(const Pixel& at, std::optional<int> leg);
  bool is_on_curve(const Pixel& at) const;
  /// The leg of the control polygon near `at`, by the index of its first point.
  std::optional<int> leg_at(const Pixel& at, double reach) const;

  mutable CanvasPainter painter_;
  CanvasMotion motion_;
  std::optional<Rect> marquee_;
  bool marquee_takes_items_ = false;
  /// The pointer, while it slides u along the curve.
  std::optional<Pixel> tether_;
  /// The other point that a dragged one has snapped to.
  std::optional<Point> snapped_;
  /// Whether the press in progress added its point to the selection.
  bool press_selected_ = false;
};

}  // namespace batten
