#include "view/canvas/canvas_handles.hpp"

#include <cmath>

#include "batten/evaluate.hpp"
#include "view/curve/answer_drawing.hpp"
#include "view/dense/dense_items.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

/// With more points than this in view, only a selected one shows its weight.
constexpr int most_weight_handles = 40;

/// The stem keeps pace with a drag over everyday weights, then grows slowly so as to stay in view.
Handle weight_handle(const Handle& point, double weight) {
  const double doublings = std::log2(1 + weight);
  const double length =
      12 + pixels_per_doubling * std::min(doublings, 2.0) + 3 * std::clamp(doublings - 2, 0.0, 6.0);
  return {HandleKind::weight, point.index,     point.at + length * weight_direction(), 9,
          Cursor::rising,     point.row_length};
}

/// Grips past the ends of the selected point's row and column, by which each moves as a whole.
void add_line_grips(const Editor& editor, const Projection& projection, NetSize size,
                    std::vector<Handle>& handles) {
  const std::vector<Point>& points = *editor.subject()->points();
  for (const Along along : both_directions) {
    const int line = size.position(along, *editor.selected_points.begin());
    const int last = size.count(across(along)) - 1;
    for (const int end : {last, 0}) {
      const Pixel tip = projection.to_pixel(points[size.index(across(along), line, end)]);
      const Pixel run =
          tip - projection.to_pixel(
                    points[size.index(across(along), line, std::abs(end - std::min(last, 1)))]);
      const Pixel at =
          tip + (run.norm() > 1e-3 ? Pixel(run.normalized()) : Pixel(-Pixel::Unit(along)))
                    .cwiseProduct(Pixel(48, 32));
      if (!projection.frame().grown(-28).contains(at) || at.y() < projection.frame().top + 50)
        continue;
      handles.push_back(
          {along == along_u ? HandleKind::whole_row : HandleKind::whole_column, line, at, 22});
      break;
    }
  }
}

void add_axis_arrows(const Editor& editor, const Projection& projection,
                     std::vector<Handle>& handles) {
  const Pixel from =
      projection.to_pixel((*editor.subject()->points())[*editor.selected_points.begin()]);
  for (int axis = 0; axis < 3 && projection.frame().contains(from); ++axis) {
    const Pixel direction(projection.right()[axis], -projection.up()[axis]);
    if (direction.norm() > 0.3)
      handles.push_back({HandleKind::axis, axis, from + (axis_handle_length - 6) * direction, 14});
  }
}

}  // namespace

std::optional<Point> point_at_place(const Editor& editor) {
  if (const auto* triangle = editor.recipe<TriangleDefinition>())
    return derivatives(*triangle, editor.place(), 0)[0];
  if (editor.surface()) return point_at(*editor.surface(), editor.place());
  return std::nullopt;
}

Pixel weight_direction() { return Pixel(1, -1).normalized(); }

double tangent_reach(const Editor& editor) {
  return editor.range().length() / std::clamp(2 * editor.point_count(), 7, 10);
}

std::optional<Rect> selection_box(const Editor& editor, const Projection& projection) {
  if (editor.selected_points.size() < 2) return std::nullopt;
  const std::vector<Point>& points = *editor.subject()->points();
  const Pixel first = projection.to_pixel(points[*editor.selected_points.begin()]);
  Rect box = Rect::spanning(first, first);
  for (const int index : editor.selected_points)
    box = box.including(projection.to_pixel(points[index]));
  return box.grown(18);
}

std::vector<Handle> canvas_handles(const Editor& editor, const Projection& projection) {
  const Item* item = editor.subject();
  const std::optional<NetSize> net = editor.net_size();
  std::vector<Handle> handles;
  if (editor.curve()) handles = question_handles(editor, projection);
  if (const std::optional<Point> place = point_at_place(editor)) {
    const Pixel at = projection.to_pixel(*place);
    if (projection.frame().contains(at))
      handles.push_back({HandleKind::place, -1, at, 12, Cursor::pointer});
  }
  if (!item || !(item->has_data() || (item->points() && editor.show.polygon))) return handles;
  // Of points in one place, a selected one comes last and so is picked.
  const auto is_selected = [&](const Handle& point) {
    return editor.selected_points.contains(point.index);
  };
  std::vector<Handle> points;
  const std::vector<Point>& places = *editor.subject()->points();
  const auto add_point = [&](int i) {
    const Pixel at = projection.to_pixel(places[i]);
    if (projection.frame().contains(at))
      points.push_back({HandleKind::point, i, at, 14, Cursor::move, net ? net->columns : 0});
  };
  const std::vector<int> handled = points_with_handles(editor, projection);
  points.reserve(handled.size());
  for (const int i : handled) add_point(i);
  if (const std::optional<Rect> box = selection_box(editor, projection)) {
    for (int corner = 0; corner < 4; ++corner) {
      handles.push_back({HandleKind::scale, corner, box->corners()[corner], 10,
                         corner % 2 == 0 ? Cursor::falling : Cursor::rising});
    }
    handles.push_back(
        {HandleKind::turn, -1, {box->centre().x(), box->top - 20}, 12, Cursor::horizontal});
  } else if (item->has_weights() && editor.show.weights) {
    for (const Handle& point : points) {
      if (count_of(points) > most_weight_handles && !is_selected(point)) continue;
      const Handle weight = weight_handle(point, item->weight(point.index));
      if (projection.frame().contains(weight.at)) handles.push_back(weight);
    }
  }
  for (const auto& [row, tangent] : view_of(*item).tangents(*item)) {
    const Pixel tip = projection.to_pixel(places[row] + tangent_reach(editor) * tangent);
    if (projection.frame().grown(400).contains(tip))
      handles.push_back({HandleKind::tangent, row, tip});
  }
  if (item->dimension() == 3 && !editor.selected_points.empty() &&
      (!item->has_chain() || editor.selected_points.size() == 1))
    add_axis_arrows(editor, projection, handles);
  if (net && !editor.selected_points.empty()) add_line_grips(editor, projection, *net, handles);
  points.insert(points.begin(), handles.begin(), handles.end());
  return points;
}

}  // namespace batten
