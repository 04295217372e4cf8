#pragma once

#include "draw/theme.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {

/// The ship seen from astern in level water, so that starboard is on the right. It takes no notice
/// of a point's x.
struct SternView {
  Rect frame;
  /// What she turns about, in the middle of the frame.
  Point pivot = Point::Zero();
  /// So far from the pivot is in the frame at any heel.
  double reach = 1;
  double heel = 0;

  Pixel centre() const;
  /// The reach in pixels.
  double radius() const;
  double scale() const { return radius() / reach; }
  Pixel place(const Point& point) const;
  /// The point, with x = 0, that is seen there.
  Point point_at(const Pixel& at) const;
  /// Where the heel's tag is, at the head of her centre line.
  Pixel masthead() const { return place(pivot + Point(0, 0, reach)); }
  /// The heel, within ±180°, that turns the masthead towards `at`.
  double heel_towards(const Pixel& at) const;
};

/// G may be dragged this share of the reach from the pivot.
inline constexpr double reach_of_gravity = 0.82;

/// Of the whole section, with G, and with M unless that is far above her.
SternView whole_section_view(const StabilityStudy& study, const Rect& frame);
/// Of G, Z and M alone. She floats.
SternView lever_view(const StabilityStudy& study, const Rect& frame);

/// The section in the water, with the forces on her and the paths of B and of the metacentre.
Drawing draw_heeled_section(const StabilityStudy& study, const SternView& view, const Look& look);
/// The same forces, enlarged. She floats.
Drawing draw_lever_detail(const StabilityStudy& study, const SternView& view, const Look& look);

}  // namespace batten
