#pragma once

#include <optional>

#include "view/hull/stability/gz_plot.hpp"
#include "view/hull/stability/heeled_section.hpp"
#include "view/hull/stability/stability_layout.hpp"
#include "view/pane.hpp"

namespace batten {

/// A hull heeled in level water, beside its GZ curve and its cross curves.
class StabilityPane : public Pane {
 public:
  using Pane::Pane;

  Drawing draw() const override;
  bool work(double seconds) override { return study().work(seconds); }
  void become_figure() override;
  std::vector<Handle> handles() const override;
  Hover hover(const Pixel& at) const override;

 private:
  /// The maps between the ship and the window. They are held still through a drag.
  struct Views {
    StabilityLayout layout;
    SternView section;
    std::optional<SternView> lever;
    /// Unset unless the GZ curve is on show.
    std::optional<GzAxes> axes;
  };

  Drag begin_drag(const Pointer& pointer) override;
  void end_drag(const std::optional<Pointer>& clicked_at) override;

  StabilityStudy& study() const { return stability_study(editor()); }
  Views views() const;
  std::vector<Handle> handles_in(const Views& views) const;
  /// The link that swaps the GZ curve and the cross curves, where they share a place.
  Label other_plot_link(const Rect& place) const;
  Drawing draw_solid(const Rect& place) const;
  void draw_verdict(Drawing& drawing, const StabilityLayout& layout) const;
  Drag drag_gravity(const SternView& view, const Pixel& from);
  Drag drag_heel(const SternView& view, const Pixel& from);

  std::optional<Views> held_;
  bool is_figure_ = false;
};

}  // namespace batten
