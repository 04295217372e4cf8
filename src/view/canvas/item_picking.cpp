#include "view/canvas/item_picking.hpp"

#include "batten/tessellate.hpp"
#include "view/canvas/faceted_items.hpp"
#include "view/editor/framing.hpp"

namespace batten {
namespace {

bool can_be_picked(const Editor& editor, const Item& item) {
  return !item.marks().is_locked && is_on_canvas(editor, item);
}

/// Within half a pixel of the curve where `needs_detail` says so of a part of the window.
std::vector<Polyline> lines_of(const Curve& curve, const Projection& view,
                               const std::function<bool(const Rect&)>& needs_detail) {
  return tessellate(curve, curve.domain(), 0.5 / std::max(view.scale(0), view.scale(1)),
                    [&](const Bounds& bounds) {
                      const Rect box = view.box_of(bounds);
                      return needs_detail(box) && std::max(box.width(), box.height()) > 1
                                 ? Detail::full
                                 : Detail::none;
                    });
}

/// True only up to `line_reach`.
double distance_on_screen(const Item& item, const Projection& view, const Pixel& at) {
  const auto is_near = [&](const Rect& box) { return box.grown(line_reach).contains(at); };
  double least = line_reach;
  if (!is_near(view.box_of(item.solution().control_bounds()))) return least;
  for (const Polyline& line : lines_of(*item.curve(), view, is_near)) {
    for (size_t k = 0; k < line.size(); ++k)
      least = std::min(least, distance_to_segment(view.to_pixel(line[k > 0 ? k - 1 : 0].point),
                                                  view.to_pixel(line[k].point), at));
  }
  return least;
}

bool lies_inside(const Curve& curve, const Projection& view, const Rect& box) {
  const auto crosses_side = [&](const Rect& part) {
    return part.grown(1).overlaps(box) && !box.contains(part);
  };
  for (const Polyline& line : lines_of(curve, view, crosses_side)) {
    for (const CurveSample& sample : line) {
      if (!box.contains(view.to_pixel(sample.point))) return false;
    }
  }
  return true;
}

bool lies_inside(const SurfaceMesh& mesh, const Projection& view, const Rect& box) {
  for (const auto& strip : mesh.strips()) {
    for (const uint32_t index : *strip->triangles) {
      if (!box.contains(view.to_pixel(mesh.to_model(strip->vertices[index].position))))
        return false;
    }
  }
  return true;
}

}  // namespace

std::optional<int> item_at(const Editor& editor, const Projection& view, const Pixel& at) {
  const std::vector<Item>& items = editor.scene().items;
  std::optional<int> nearest;
  double reach = line_reach;
  for (int index = 0; index < count_of(items); ++index) {
    const bool is_subject = index == editor.selected() && shows_subject(editor);
    if (!items[index].curve() || is_subject || !can_be_picked(editor, items[index])) continue;
    const double distance = distance_on_screen(items[index], view, at);
    if (distance >= reach) continue;
    reach = distance;
    nearest = index;
  }
  if (nearest) return nearest;
  const auto hit = surface_at(editor, view, at);
  return hit && can_be_picked(editor, items[hit->first]) ? std::optional(hit->first) : std::nullopt;
}

std::optional<SurfaceHit> hit_item(const Editor& editor, int index, const Projection& view,
                                   const Pixel& at) {
  const Item& item = editor.scene().items[index];
  if ((!item.surface() && !item.has_facets()) ||
      !view.box_of(item.solution().control_bounds()).grown(1).contains(at))
    return std::nullopt;
  return item.surface() ? hit_mesh(editor.mesh_of(index), view, at)
                        : hit_mesh(facets_of(editor, item), view, at);
}

std::optional<std::pair<int, SurfaceHit>> surface_at(const Editor& editor, const Projection& view,
                                                     const Pixel& at) {
  const std::vector<Item>& items = editor.scene().items;
  std::optional<std::pair<int, SurfaceHit>> front;
  for (int index = 0; index < count_of(items); ++index) {
    if (!is_on_canvas(editor, items[index])) continue;
    const std::optional<SurfaceHit> hit = hit_item(editor, index, view, at);
    if (hit && (!front || hit->depth > front->second.depth)) front = {index, *hit};
  }
  return front;
}

std::set<int> items_inside(const Editor& editor, const Projection& view, const Rect& box) {
  const std::vector<Item>& items = editor.scene().items;
  std::set<int> inside;
  for (int index = 0; index < count_of(items); ++index) {
    const Item& item = items[index];
    if (!item.has_shape() || !can_be_picked(editor, item)) continue;
    const Rect own = view.box_of(item.solution().control_bounds());
    if (!own.grown(1).overlaps(box)) continue;
    if (box.contains(own) || (item.curve() && lies_inside(*item.curve(), view, box)) ||
        (item.surface() && lies_inside(editor.mesh_of(index), view, box)))
      inside.insert(index);
  }
  return inside;
}

std::optional<Rect> items_box(const Editor& editor, const Projection& view) {
  if (!editor.has_several_selected()) return std::nullopt;
  std::optional<Rect> box;
  for (const int index : editor.selected_items()) {
    const Item& item = editor.scene().items[index];
    if (!item.has_shape() || !is_on_canvas(editor, item)) continue;
    const Rect own = view.box_of(item.solution().control_bounds()).grown(8);
    box = box.value_or(own).including({own.left, own.top}).including({own.right, own.bottom});
  }
  return box;
}

Pixel items_grip(const Rect& box, const Rect& frame) {
  if (!box.overlaps(frame)) return box.centre();
  return Rect{std::max(box.left, frame.left), std::max(box.top, frame.top),
              std::min(box.right, frame.right), std::min(box.bottom, frame.bottom)}
      .centre();
}

}  // namespace batten
