#include "view/canvas_drags.hpp"

#include <cmath>
#include <numbers>

#include "scene/point_edits.hpp"
#include "text/numbers.hpp"
#include "view/canvas_handles.hpp"
#include "view/commands.hpp"

namespace batten {
namespace {

/// The sum, without the noise that would turn 0.1 + 0.2 into 0.30000000000000004.
Point shifted(const Point& point, const Point& shift, double resolution) {
  Point result = point;
  for (int axis = 0; axis < 3; ++axis) {
    if (shift[axis] != 0) result[axis] = round_to_decimal(point[axis] + shift[axis], resolution);
  }
  return result;
}

/// Shift keeps the move level or upright. The others keep their places relative to the held point.
Drag move_points(Editor& editor, const Projection& projection, int held, const Pixel& from) {
  return [&editor, projection, held, from,
          start = *editor.recipe<CurveDefinition>()](const Pointer& pointer) {
    Pixel travel = pointer.at - from;
    if (pointer.shift) travel[std::abs(travel.x()) < std::abs(travel.y()) ? 0 : 1] = 0;
    Point shift = projection.to_shift(travel);
    if (start.dimension == 2) shift.z() = 0;
    Point target = settled(start.points[held] + shift, projection, editor.snap_to_grid);
    for (int axis = 0; axis < 3 && !editor.snap_to_grid; ++axis) {
      if (shift[axis] == 0) target[axis] = start.points[held][axis];
    }
    CurveDefinition curve = start;
    for (const int index : editor.selected_points) {
      curve.points[index] =
          shifted(start.points[index], target - start.points[held], 1e-9 / projection.scale());
    }
    curve.points[held] = target;
    editor.preview(std::move(curve));
  };
}

Drag change_weight(Editor& editor, int index, const Pixel& from) {
  return [&editor, index, from, start = *editor.recipe<CurveDefinition>()](const Pointer& pointer) {
    const double doublings = (pointer.at - from).dot(weight_direction()) / pixels_per_doubling;
    const double weight = weight_of(start, index) * std::exp2(doublings);
    editor.preview(with_weight(start, index, tidy_weight(weight)));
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
          start = *editor.recipe<CurveDefinition>()](const Pointer& pointer) {
    const Eigen::Matrix2d matrix = map(from - centre, pointer.at - centre, pointer.shift);
    CurveDefinition curve = start;
    for (const int index : editor.selected_points) {
      const Pixel arm = projection.to_pixel(start.points[index]) - centre;
      Point shift = projection.to_shift(matrix * arm - arm);
      if (start.dimension == 2) shift.z() = 0;
      curve.points[index] = shifted(start.points[index], shift, 1e-9 / projection.scale());
    }
    editor.preview(std::move(curve));
  };
}

}  // namespace

Point settled(const Point& point, const Projection& projection, bool snap_to_grid) {
  const double step = projection.grid_step();
  Point result = point;
  for (int axis = 0; axis < 3; ++axis) {
    if (projection.right()[axis] == 0 && projection.up()[axis] == 0) continue;
    result[axis] = snap_to_grid ? round_to_decimal(std::round(point[axis] / step) * step, step)
                                : round_to_decimal(point[axis], 1 / projection.scale());
  }
  return result;
}

Drag drag_handle(Editor& editor, const Projection& projection, const Handle& handle,
                 const Pixel& from) {
  if (handle.kind == "point") return move_points(editor, projection, handle.index, from);
  if (handle.kind == "weight") return change_weight(editor, handle.index, from);
  return transform_points(editor, projection, from, handle.kind == "turn" ? turning : scaling);
}

}  // namespace batten
