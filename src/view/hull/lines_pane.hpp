#pragma once

#include "view/hull/hull_drawing.hpp"
#include "view/pane.hpp"

namespace batten {

/// A hull's lines plan: all its views together, or one alone, which can then be panned and zoomed.
class LinesPane : public Pane {
 public:
  using Pane::Pane;

  Drawing draw() const override;
  std::vector<Handle> handles() const override;
  Hover hover(const Pixel& at) const override;
  void wheel(const Pixel& at, double notches) override;
  void pan(const Pixel& travel) override;
  void double_click(const Pointer& pointer) override;

 private:
  struct Viewport {
    HullView view;
    Projection projection;
  };

  Drag begin_drag(const Pointer& pointer) override;
  void end_drag(const std::optional<Pointer>& clicked_at) override;

  const HullScenery& scenery() const { return hull_scenery(editor()); }
  std::vector<Viewport> viewports() const;
  Viewport viewport_at(const Pixel& at) const;
  std::optional<Handle> draft_handle(const Viewport& viewport) const;
  std::optional<HullPart> part_at(const Pixel& at) const;
  Drag drag_offset(const Viewport& viewport, int index, const Pixel& from);
};

/// Previews the draft nearest to `z` at which the hull floats: a waterline's height if one is
/// within a few steps of `resolution`, and otherwise a round number.
void preview_draft(Editor& editor, double z, double resolution);

}  // namespace batten
