#pragma once

#include "hull/afloat/section_areas.hpp"
#include "hull/hydrostatics.hpp"
#include "view/pane.hpp"

namespace batten {

/// A hull's curve of areas at its draft, and its Bonjean and hydrostatic curves over all drafts.
class HullCurvesPane : public Pane {
 public:
  using Pane::Pane;

  Drawing draw() const override;
  bool work(double seconds) override;
  std::vector<Handle> handles() const override;
  Hover hover(const Pixel& at) const override;

 private:
  Drag begin_drag(const Pointer& pointer) override;

  /// The plot of the areas, of Bonjean's curves, or of the hydrostatic ones.
  Rect band(int index) const;
  Interval drafts() const;
  double y_of(int band_index, double draft) const;
  /// Drops what is of another shape.
  void follow_hull() const;
  void draw_areas(Drawing& drawing) const;
  void draw_bonjean(Drawing& drawing) const;
  void draw_hydrostatic_curves(Drawing& drawing) const;

  mutable std::shared_ptr<const HullShape> shape_;
  mutable std::optional<SectionAreas> areas_;
  /// The last that were finished. They hold at any draft and heel.
  mutable std::vector<Hydrostatics> curves_;
  /// Of those that are being worked out, or else of the finished ones.
  mutable std::optional<Loading> loading_;
  std::vector<Hydrostatics> unfinished_;
  int drafts_done_ = 0;
};

}  // namespace batten
