#include "view/thumbnail.hpp"

#include "view/pane_layout.hpp"

namespace batten {
namespace {

constexpr double drawn_width = 640;
/// Cuts off the margin that the canvas keeps for its tools and labels.
constexpr double crop = 1.2;
constexpr double thinning = 0.65;

struct Shrinker {
  Pixel from;
  Pixel to;
  double scale;

  void move(Pixel& at) const { at = to + scale * (at - from); }
  void operator()(Stroke& stroke) const {
    for (Pixel& at : stroke.points) move(at);
    for (double& depth : stroke.depths) depth *= scale;
    stroke.pen.width *= thinning;
    stroke.pen.dash *= thinning;
  }
  void operator()(Fill& fill) const {
    for (Pixel& at : fill.corners) move(at);
  }
  void operator()(Marker& marker) const {
    move(marker.centre);
    if (marker.depth) *marker.depth *= scale;
    marker.style.radius *= 0.5;
    marker.style.outline_width *= 0.5;
  }
  void operator()(Solid& solid) const {
    move(solid.origin);
    solid.scale *= scale;
    solid.depth *= scale;
  }
  void operator()(Wires& wires) const {
    Pixel at = wires.shift.head<2>();
    move(at);
    wires.turn *= scale;
    wires.shift = {at.x(), at.y(), scale * wires.shift.z()};
    wires.width *= thinning;
  }
  void operator()(Backdrop& picture) const {
    move(picture.top_left);
    picture.across *= scale;
    picture.down *= scale;
  }
};

}  // namespace

Thumbnail::Thumbnail(Document document, const Look& look) {
  for (const Item& item : document.scene.items) item.finish();
  document.view.show.labels = document.view.show.weights = false;
  document.view.choices.hull_view = HullView::solid;
  Editor editor(std::move(document));
  drawing_ = PaneLayout(editor, look).upper({0, 0, drawn_width, aspect * drawn_width}).draw();
  drawing_.labels.clear();
  // Tags, now without their text.
  std::erase_if(drawing_.shapes, [](const auto& shape) {
    return std::holds_alternative<Marker>(shape) && std::get<Marker>(shape).style.stretch > 0;
  });
}

Drawing Thumbnail::in(const Rect& box) const {
  Drawing small = drawing_;
  const Shrinker shrinker{drawing_.frame.centre(), box.centre(), crop * box.width() / drawn_width};
  for (auto& shape : small.shapes) std::visit(shrinker, shape);
  small.frame = box;
  return small;
}

}  // namespace batten
