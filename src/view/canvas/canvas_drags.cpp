#include "view/canvas/canvas_drags.hpp"

#include <cmath>
#include <numbers>

#include "draw/solids.hpp"
#include "scene/edits/curve_edits.hpp"
#include "scene/edits/point_edits.hpp"
#include "scene/joints.hpp"
#include "text/numbers.hpp"
#include "view/canvas/canvas_handles.hpp"
#include "view/canvas/item_picking.hpp"
#include "view/canvas/point_magnet.hpp"
#include "view/curve/answer_drawing.hpp"
#include "view/editor/commands.hpp"
#include "view/fit/fit_drags.hpp"
#include "view/kind_view.hpp"
#include "view/surface/surface_commands.hpp"

namespace batten {
namespace {

/// The sum, without the noise that would turn 0.1 + 0.2 into 0.30000000000000004.
Point shifted(const Point& point, const Point& shift, const Projection& projection) {
  Point result = point;
  for (int axis = 0; axis < 3; ++axis) {
    if (shift[axis] != 0)
      result[axis] = round_to_decimal(point[axis] + shift[axis], 1e-9 / projection.scale(axis));
  }
  return result;
}

/// The others keep their places relative to the held point. With `snapped`, it snaps to other
/// points, unless Alt or Shift is down.
Drag move_points(Editor& editor, const Projection& projection, int held, const Pixel& from,
                 std::optional<int> along, std::optional<Point>* snapped = nullptr) {
  const auto magnet = snapped ? std::optional(PointMagnet(editor, projection, held)) : std::nullopt;
  return [&editor, projection, held, from, along, snapped, magnet,
          start = *editor.subject()](const Pointer& pointer) {
    const std::vector<Point>& old = *start.points();
    const Point shift = shift_for(projection, constrained(pointer.at - from, pointer.shift),
                                  start.dimension(), along);
    Point target = settled(old[held] + shift, projection, editor.snap_to_grid);
    for (int axis = 0; axis < 3 && (along || !editor.snap_to_grid); ++axis) {
      if (shift[axis] == 0) target[axis] = old[held][axis];
    }
    if (magnet) {
      *snapped =
          pointer.alt || pointer.shift ? std::nullopt : magnet->target_for(old[held] + shift);
      target = snapped->value_or(target);
    }
    Recipe recipe = start.recipe();
    std::vector<Point>& points = *points_of(recipe);
    for (const int index : editor.selected_points)
      points[index] = shifted(old[index], target - old[held], projection);
    points[held] = target;
    view_of(*editor.item()).confine(editor, points);
    editor.preview(std::move(recipe));
  };
}

Drag change_weight(Editor& editor, int index, const Pixel& from) {
  return [&editor, index, from, start = *editor.subject()](const Pointer& pointer) {
    const double doublings = (pointer.at - from).dot(weight_direction()) / pixels_per_doubling;
    const double weight = start.weight(index) * std::exp2(doublings);
    editor.preview(with_weight(start.recipe(), index, tidy_weight(weight)));
  };
}

/// Gives the linear map of the screen for a handle that has gone from `from` to `to`, both measured
/// from the selection's centre.
using ScreenMap = Eigen::Matrix2d (*)(const Pixel& from, const Pixel& to, bool shift);

Eigen::Matrix2d turning(const Pixel& from, const Pixel& to, bool in_steps) {
  const double step = (in_steps ? 15 : 0.5) * std::numbers::pi / 180;
  const double angle =
      step * std::round((std::atan2(to.y(), to.x()) - std::atan2(from.y(), from.x())) / step);
  return Eigen::Matrix2d{{std::cos(angle), -std::sin(angle)}, {std::sin(angle), std::cos(angle)}};
}

Eigen::Matrix2d scaling(const Pixel& from, const Pixel& to, bool each_way) {
  const Pixel factors =
      each_way ? Pixel(to.cwiseQuotient(from)) : Pixel::Constant(to.dot(from) / from.squaredNorm());
  return ((factors * 100).array().round() / 100).matrix().asDiagonal();
}

Drag transform_points(Editor& editor, const Projection& projection, const Pixel& from,
                      ScreenMap map) {
  const Pixel centre = selection_box(editor, projection).value_or(Rect{}).centre();
  return [&editor, projection, from, map, centre,
          start = *editor.subject()](const Pointer& pointer) {
    const Eigen::Matrix2d matrix = map(from - centre, pointer.at - centre, pointer.shift);
    Recipe recipe = start.recipe();
    for (const int index : editor.selected_points) {
      Point& point = (*points_of(recipe))[index];
      const Pixel arm = projection.to_pixel(point) - centre;
      point =
          shifted(point, shift_for(projection, matrix * arm - arm, start.dimension()), projection);
    }
    editor.preview(std::move(recipe));
  };
}

}  // namespace

Point shift_for(const Projection& projection, const Pixel& travel, int dimension,
                std::optional<int> axis) {
  if (!axis)
    return dimension == 2 ? projection.to_level_shift(travel) : projection.to_shift(travel);
  const Pixel direction(projection.right()[*axis], -projection.up()[*axis]);
  return Point::Unit(*axis) * travel.dot(direction) / direction.squaredNorm() / projection.scale();
}

Point settled(const Point& point, const Projection& projection, bool snap_to_grid) {
  Point result = point;
  for (int axis = 0; axis < 3; ++axis) {
    if (projection.right()[axis] == 0 && projection.up()[axis] == 0) continue;
    const double step = projection.grid_step(axis);
    result[axis] = snap_to_grid ? round_to_decimal(std::round(point[axis] / step) * step, step)
                                : round_to_decimal(point[axis], 1 / projection.scale(axis));
  }
  return result;
}

Drag drag_handle(Editor& editor, const Projection& projection, const Handle& handle,
                 const Pixel& from, std::optional<Point>& snapped) {
  switch (handle.kind) {
    case HandleKind::point:
      return move_points(editor, projection, handle.index, from, std::nullopt, &snapped);
    case HandleKind::weight:
      return change_weight(editor, handle.index, from);
    case HandleKind::tangent:
      return move_tangent(editor, projection, handle.index, from);
    case HandleKind::axis:
      return move_points(editor, projection, *editor.selected_points.begin(), from, handle.index);
    case HandleKind::scale:
      return transform_points(editor, projection, from, scaling);
    case HandleKind::turn:
      return transform_points(editor, projection, from, turning);
    case HandleKind::place:
      return [&editor, projection](const Pointer& pointer) {
        if (const auto hit = hit_item(editor, editor.selected(), projection, pointer.at))
          editor.point_at(hit->place);
      };
    case HandleKind::whole_row:
    case HandleKind::whole_column:
      select_line(editor, handle.kind == HandleKind::whole_row ? along_u : along_v);
      return move_points(editor, projection, *editor.selected_points.begin(), from, std::nullopt);
    case HandleKind::level:
    case HandleKind::offset:
      return drag_question(editor, projection, handle.kind);
    case HandleKind::argument:
    case HandleKind::items:
    case HandleKind::note:
    case HandleKind::knot:
    case HandleKind::knot_v:
    case HandleKind::parameter:
    case HandleKind::parameter_v:
    case HandleKind::domain:
    case HandleKind::draft:
    case HandleKind::draft_in_bonjean:
    case HandleKind::draft_in_profile:
    case HandleKind::heel:
    case HandleKind::heel_in_curve:
    case HandleKind::gravity:
    case HandleKind::gravity_in_detail:
    case HandleKind::other_plot:
    case HandleKind::step:
    case HandleKind::cell:
      break;  // None of these is the subject's, on the canvas.
  }
  return nullptr;
}

Drag pull_curve(Editor& editor, const Projection& projection, const Pixel& from) {
  std::set<int> joined_ends;
  for (const Joint& joint : joints_of(editor.scene(), editor.selected())) {
    if (!joint.held.empty() && editor.curve()->knots().is_clamped())
      joined_ends.insert(joint.end == End::start ? 0 : editor.point_count() - 1);
  }
  return [&editor, projection, from, joined_ends,
          u = nearest_on_screen(*editor.curve(), projection, from).u,
          start = *editor.recipe<CurveDefinition>(),
          dimension = editor.subject()->dimension()](const Pointer& pointer) {
    CurveDefinition curve = pulled(
        start, u, shift_for(projection, constrained(pointer.at - from, pointer.shift), dimension),
        joined_ends);
    for (size_t index = 0; index < curve.points.size(); ++index) {
      for (int axis = 0; axis < dimension; ++axis) {
        double& value = curve.points[index][axis];
        if (value != start.points[index][axis])
          value = round_to_decimal(value, 0.2 / projection.scale(axis));
      }
    }
    editor.preview(Recipe(std::move(curve)));
  };
}

Point shift_of_items(const Editor& editor, const Projection& projection, const Pixel& travel) {
  const std::set<int>& items = editor.selected_items();
  const bool has_plane_item = std::any_of(items.begin(), items.end(), [&](int index) {
    return editor.scene().items[index].dimension() == 2;
  });
  return settled(shift_for(projection, travel, has_plane_item ? 2 : 3), projection,
                 editor.snap_to_grid);
}

Pixel constrained(Pixel travel, bool shift) {
  if (shift) travel[std::abs(travel.x()) < std::abs(travel.y()) ? 0 : 1] = 0;
  return travel;
}

Nearest nearest_on_screen(const Curve& curve, const Projection& projection, const Pixel& at) {
  // A NURBS seen through the camera is the NURBS of its points so seen.
  CurveDefinition seen = curve.definition();
  seen.dimension = 2;
  for (Point& point : seen.points) {
    const Pixel offset =
        (projection.to_pixel(point) - at).cwiseMax(-max_magnitude).cwiseMin(max_magnitude);
    point = {offset.x(), offset.y(), 0};
  }
  return nearest(Curve(seen), Point::Zero());
}

Point point_under(const Projection& projection, const Pixel& at, const Point& beside,
                  int dimension) {
  return beside + shift_for(projection, at - projection.to_pixel(beside), dimension);
}

}  // namespace batten
