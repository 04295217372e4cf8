#pragma once

#include <array>

#include "view/surface/place_map_pane.hpp"

namespace batten {

/// A map of the selected Bézier triangle's domain, with the place (u, v) and the three areas that
/// are its barycentric coordinates; and beside it each control point's share there.
class TriangleMapPane : public PlaceMapPane {
 public:
  using PlaceMapPane::PlaceMapPane;

  Drawing draw() const override;

  Hover hover(const Pixel& at) const override;

 private:
  /// Where u, v and w are 1.
  std::array<Pixel, 3> corners() const;
  Rect map_box() const override;
  Rect bars_box() const;
  Pixel to_pixel(const Place& place) const override;
  /// The nearest one of the domain.
  Place to_place(const Pixel& at) const override;
  void draw_map(Drawing& drawing) const;
  void draw_shares(Drawing& drawing) const;
};

}  // namespace batten
