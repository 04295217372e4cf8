#pragma once

#include <array>

#include "view/pane.hpp"

namespace batten {

/// A map of the selected Bézier triangle's domain, with the place (u, v) and the three areas that
/// are its barycentric coordinates; and beside it each control point's share there.
class TriangleMapPane : public Pane {
 public:
  using Pane::Pane;

  Drawing draw() const override;
  std::vector<Handle> handles() const override {
    return {{HandleKind::domain, -1, to_pixel(editor().place())}};
  }
  Hover hover(const Pixel& at) const override;

 private:
  Drag begin_drag(const Pointer& pointer) override;
  /// Where u, v and w are 1.
  std::array<Pixel, 3> corners() const;
  Rect map_box() const;
  Rect bars_box() const;
  Pixel to_pixel(const Place& place) const;
  /// The nearest one of the domain.
  Place to_place(const Pixel& at) const;
  void draw_map(Drawing& drawing) const;
  void draw_shares(Drawing& drawing) const;
};

}  // namespace batten
