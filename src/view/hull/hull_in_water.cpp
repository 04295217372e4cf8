#include "view/hull/hull_in_water.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "view/hull/hull_selection.hpp"

namespace batten {
namespace {

Point middle_of_hull(const Bounds& side) { return {side.centre().x(), 0, side.centre().z()}; }

/// The corners of a patch of the plane, a little larger than the hull at any heel. Water that
/// misses the hull is drawn where it would just touch.
std::vector<Point> patch_of_water(const Bounds& side, const Plane& water) {
  const Point half(side.high.x() - side.centre().x(), side.high.y(),
                   side.high.z() - side.centre().z());
  const double reach = half.dot(water.normal.cwiseAbs());
  const Point middle = middle_of_hull(side);
  const Point centre = middle - std::clamp(water.height_of(middle), -reach, reach) * water.normal;
  const Point across = cross(water.normal, Point::UnitX()).normalized();
  const double margin = 0.35 * half.y();
  const Point length = (half.x() + margin) * cross(across, water.normal);
  const Point breadth = (1.6 * std::max(half.y(), half.z()) + margin) * across;
  return {centre - length - breadth, centre + length - breadth, centre + length + breadth,
          centre - length + breadth};
}

void draw_on_other_side(DrawingBuilder& builder, std::vector<Point> line, const Pen& pen) {
  for (Point& point : line) point.y() = -point.y();
  builder.polyline(line, pen);
}

void draw_on_both_sides(DrawingBuilder& builder, const Polylines& lines, const Pen& pen) {
  for (const std::vector<Point>& line : lines) {
    builder.polyline(line, pen);
    draw_on_other_side(builder, line, pen);
  }
}

/// On the deck and the transom too, but not where the two sides meet inside her.
void draw_water_line(DrawingBuilder& builder, const Plating& plating, const Plane& water) {
  const Pen pen{builder.theme().accent, 1.6};
  const Polylines port = plating.closed_cut(water);
  if (water.normal.y() == 0) return draw_on_both_sides(builder, port, pen);
  for (const std::vector<Point>& line : port) builder.polyline(line, pen);
  for (std::vector<Point>& line : plating.closed_cut(water.mirrored()))
    draw_on_other_side(builder, std::move(line), pen);
}

}  // namespace

Plane loaded_water(const Editor& editor) {
  if (const std::optional<Hydrostatics>& floats = hull_solution(editor).hydrostatics)
    return floats->water;
  const Loading& loading = hull_loading(editor);
  return water_plane(loading, perpendiculars(hull_shape(editor), loading));
}

std::vector<Point> extent_in_water(const Editor& editor, std::vector<Point> hull) {
  const Bounds& side = hull_shape(editor).bounds();
  const Point normal = loaded_water(editor).normal;
  for (const double rise : {-side.diagonal(), side.diagonal()}) {
    const Plane water{normal, normal.dot(middle_of_hull(side)) + rise};
    for (const Point& corner : patch_of_water(side, water)) hull.push_back(corner);
  }
  return hull;
}

void draw_hull_in_water(DrawingBuilder& builder, const HullScenery& scenery, const Plane& water,
                        std::optional<int> selected) {
  const Theme& theme = builder.theme();
  std::vector<Pixel> patch;
  for (const Point& corner : patch_of_water(scenery.shape().bounds(), water))
    patch.push_back(builder.projection().to_pixel(corner));
  builder.drawing().fill(patch, theme.accent.faded(0.1));
  builder.drawing().outline(patch, {theme.accent.faded(0.35)});
  const ShellMesh& mesh = scenery.mesh();
  builder.solid(mesh, {.front = theme.surface_other,
                       .back = theme.surface_other,
                       .water_level = -water.height_of(mesh.origin) / mesh.unit,
                       .water_normal = water.normal,
                       .water = theme.accent.faded(0.38)});
  builder.hide_behind_solids(0);
  const HullLines& lines = scenery.lines();
  for (int i = 0; i < count_of(lines.sections); ++i) {
    const bool is_shown =
        !scenery.shape().is_rough() && i % (1 + count_of(lines.sections) / 30) == 0;
    if (i != selected && !is_shown) continue;
    draw_on_both_sides(builder, lines.sections[i],
                       i == selected ? Pen{theme.level(1), 2} : Pen{theme.muted.faded(0.7), 0.8});
  }
  draw_on_both_sides(builder, lines.sheer, {theme.text, 1.3});
  draw_on_both_sides(builder, lines.centre_line, {theme.muted, 1.1});
  draw_water_line(builder, scenery.shape().plating(), water);
  builder.hide_behind_solids(std::nullopt);
}

Drawing draw_hull_in_level_water(const HullScenery& scenery, const Plane& water,
                                 const WaterAxes& axes, const Camera& camera, const Rect& frame,
                                 const Look& look) {
  Eigen::Matrix3d rotation;
  rotation << axes.along.transpose(), axes.across.transpose(), axes.up.transpose();
  const Bounds& side = scenery.shape().bounds();
  const Point middle = middle_of_hull(side);
  std::vector<Point> extent;
  for (const Point& corner : patch_of_water(side, water))
    extent.emplace_back(rotation * (corner - middle));
  for (const Point& point : scenery.extent()) {
    const Point arm = point - middle;
    const double radius = arm.tail<2>().norm();
    extent.insert(extent.end(), {rotation * arm, {arm.x(), 0, radius}, {arm.x(), 0, -radius}});
  }
  const Projection level(fitted(camera, extent, false), frame, 4);
  DrawingBuilder builder(level.of_body(rotation, -rotation * middle), look);
  draw_hull_in_water(builder, scenery, water, std::nullopt);
  return builder.finish(0);
}

}  // namespace batten
