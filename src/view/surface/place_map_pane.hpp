#pragma once

#include "view/pane.hpp"

namespace batten {

/// A map of a surface's domain, on which the place (u, v) can be dragged.
class PlaceMapPane : public Pane {
 public:
  using Pane::Pane;

  std::vector<Handle> handles() const override {
    return {{HandleKind::domain, -1, to_pixel(editor().place())}};
  }
  Hover hover(const Pixel& at) const override;

 protected:
  Label title() const;
  bool is_on_map(const Pixel& at) const { return map_box().grown(8).contains(at); }

  virtual Rect map_box() const = 0;
  virtual Pixel to_pixel(const Place& place) const = 0;
  virtual Place to_place(const Pixel& at) const = 0;

 private:
  Drag begin_drag(const Pointer& pointer) override;
};

}  // namespace batten
