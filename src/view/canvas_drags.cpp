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

/// The move that shows as `travel`: along `axis` if there is one, within its plane for a plane
/// curve, and otherwise parallel to the screen.
Point shift_for(const Projection& projection, const Pixel& travel, int dimension,
                std::optional<int> axis = {}) {
  if (!axis)
    return dimension == 2 ? projection.to_level_shift(travel) : projection.to_shift(travel);
  const Pixel direction(projection.right()[*axis], -projection.up()[*axis]);
  return Point::Unit(*axis) * travel.dot(direction) / direction.squaredNorm() / projection.scale();
}

/// Shift keeps the move level or upright. The others keep their places relative to the held point.
Drag move_points(Editor& editor, const Projection& projection, int held, const Pixel& from,
                 std::optional<int> along) {
  return [&editor, projection, held, from, along,
          start = *editor.recipe<CurveDefinition>()](const Pointer& pointer) {
    Pixel travel = pointer.at - from;
    if (pointer.shift) travel[std::abs(travel.x()) < std::abs(travel.y()) ? 0 : 1] = 0;
    const Point shift = shift_for(projection, travel, start.dimension, along);
    Point target = settled(start.points[held] + shift, projection, editor.snap_to_grid);
    for (int axis = 0; axis < 3 && (along || !editor.snap_to_grid); ++axis) {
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
      const Point shift = shift_for(projection, matrix * arm - arm, start.dimension);
      curve.points[index] = shifted(start.points[index], shift, 1e-9 / projection.scale());
    }
    editor.preview(std::move(curve));
  };
}

}  // namespace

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
                 const Pixel& from) {
  if (handle.kind == "point")
    return move_points(editor, projection, handle.index, from, std::nullopt);
  if (handle.kind == "axis")
    return move_points(editor, projection, *editor.selected_points.begin(), from, handle.index);
  if (handle.kind == "weight") return change_weight(editor, handle.index, from);
  return transform_points(editor, projection, from, handle.kind == "turn" ? turning : scaling);
}

Nearest nearest_on_screen(const Curve& curve, const Projection& projection, const Pixel& at) {
  // A NURBS seen through the camera is the NURBS of its points so seen.
  CurveDefinition seen = curve.definition();
  seen.dimension = 2;
  for (Point& point : seen.points)
    point.head<2>() =
        (projection.to_pixel(point) - at).cwiseMax(-max_magnitude).cwiseMin(max_magnitude);
  return nearest(Curve(seen), Point::Zero());
}

}  // namespace batten
