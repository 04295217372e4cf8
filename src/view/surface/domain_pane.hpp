#pragma once

#include "view/surface/place_map_pane.hpp"

namespace batten {

/// A map of the selected surface's domain, u to the right and v up: its knots, the place (u, v),
/// and the basis function of the point in focus or a fit's residuals.
class DomainPane : public PlaceMapPane {
 public:
  using PlaceMapPane::PlaceMapPane;

  Drawing draw() const override;

 private:
  Rect map_box() const override;
  Pixel to_pixel(const Place& place) const override;
  Place to_place(const Pixel& at) const override;
  void draw_share(Drawing& drawing, int point) const;
  void draw_residuals(Drawing& drawing, const SurfaceFitReport& report) const;
  void draw_knots(Drawing& drawing) const;
  void draw_trim(Drawing& drawing) const;
};

}  // namespace batten
