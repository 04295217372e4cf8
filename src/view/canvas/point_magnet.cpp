#include "view/canvas/point_magnet.hpp"

#include "batten/evaluate.hpp"
#include "spline/trim/trim.hpp"
#include "view/editor/framing.hpp"

namespace batten {
namespace {

/// In pixels.
constexpr double magnet_reach = 6;
/// Among more control points than this, a point could hardly be put between them.
constexpr int most_own_targets = 100;

std::vector<Point> ends_of(const Item& item) {
  std::vector<Point> ends;
  if (const Curve* curve = item.curve(); curve && !curve->is_closed())
    ends = {de_boor(*curve, curve->domain().from), de_boor(*curve, curve->domain().to)};
  if (const Surface* surface = item.surface(); surface && !is_trimmed(*surface)) {
    for (const double u : {surface->domain(along_u).from, surface->domain(along_u).to}) {
      for (const double v : {surface->domain(along_v).from, surface->domain(along_v).to})
        ends.push_back(point_at(*surface, {u, v}));
    }
  }
  return ends;
}

bool is_end_point(const Item& item, int point) {
  const NetSize size = item.net_size().value_or(NetSize{1, item.point_count()});
  return std::all_of(both_directions.begin(), both_directions.end(), [&](Along along) {
    return size.position(along, point) == 0 || size.position(along, point) == size.count(along) - 1;
  });
}

}  // namespace

PointMagnet::PointMagnet(const Editor& editor, const Projection& view, int held) : view_(view) {
  const Item& subject = *editor.subject();
  if (editor.edits_part()) return;
  const auto add = [&](const Point& point, bool at_any_depth) {
    const Pixel at = view.to_pixel(point);
    if (view.frame().contains(at) && (subject.dimension() == 3 || point.z() == 0))
      targets_.push_back({point, at, at_any_depth});
  };
  if (subject.has_weights() && subject.point_count() <= most_own_targets) {
    for (int index = 0; index < subject.point_count(); ++index) {
      if (index != held && !editor.selected_points.contains(index))
        add((*subject.points())[index], false);
    }
  }
  const std::vector<Item>& items = editor.scene().items;
  for (int index = 0; index < count_of(items); ++index) {
    if (index == editor.selected() || !is_on_canvas(editor, items[index])) continue;
    for (const Point& end : ends_of(items[index])) add(end, is_end_point(subject, held));
  }
}

std::optional<Point> PointMagnet::target_for(const Point& point) const {
  const Pixel at = view_.to_pixel(point);
  std::optional<Point> nearest;
  double reach = magnet_reach;
  for (const Target& target : targets_) {
    const double distance = (target.at - at).norm();
    if (distance >= reach) continue;
    const double depth = std::abs(view_.depth_of(target.point) - view_.depth_of(point));
    if (!target.at_any_depth && depth > 2 * magnet_reach) continue;
    reach = distance;
    nearest = target.point;
  }
  return nearest;
}

}  // namespace batten
