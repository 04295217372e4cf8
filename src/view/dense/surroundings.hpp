#pragma once

#include "draw/projection.hpp"

namespace batten {

/// A view with a wide margin round it. What is chosen to draw there also serves after a pan.
class Surroundings {
 public:
  /// `contents` bound all that there is to draw.
  Surroundings(const Projection& projection, const Bounds& contents)
      : projection_(projection),
        box_(Rect::around(projection.frame().centre(), 2 * half_size(projection))),
        holds_all_(box_.contains(projection.box_of(contents))) {}

  const Projection& projection() const { return projection_; }
  const Rect& box() const { return box_; }
  /// Unlike `Rect::overlaps`, true for a box that only touches it.
  bool meets(const Rect& other) const { return box_.grown(1).overlaps(other); }

  bool serve(const Projection& other) const {
    const bool is_pan = other.scale(0) == projection_.scale(0) &&
                        other.scale(1) == projection_.scale(1) &&
                        other.right() == projection_.right() && other.up() == projection_.up();
    const Rect seen = Rect::around(projection_.to_pixel(other.camera().centre), half_size(other));
    return is_pan && (holds_all_ || box_.contains(seen));
  }

 private:
  /// With room for a marker or a pen at the edge.
  static Pixel half_size(const Projection& projection) {
    return Pixel(projection.frame().width(), projection.frame().height()).cwiseMax(0) / 2 +
           Pixel::Constant(8);
  }

  Projection projection_;
  Rect box_;
  bool holds_all_;
};

}  // namespace batten
