#include "view/hull/plan_water.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "view/hull/hull_in_water.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/hull/plans.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {
namespace {

/// The port side's, and dashed over it the starboard side's if that differs.
void draw_waterline_from_above(DrawingBuilder& builder, const Editor& editor) {
  const std::optional<Hydrostatics>& floats = hull_solution(editor).hydrostatics;
  if (!floats) return;
  const Colour ink = builder.theme().accent;
  for (const std::vector<Point>& line : floats->waterline) builder.polyline(line, {ink, 1.8});
  if (floats->heel == 0) return;
  for (const std::vector<Point>& line : hull_shape(editor).plating().cut(floats->water.mirrored()))
    builder.polyline(line, {ink, 1.8, 8});
}

/// By default it is over B as she floats upright.
Point centre_of_gravity(const Editor& editor, const Hydrostatics& floats, double kg) {
  const Loading& loading = hull_loading(editor);
  if (loading.lcg) return {*loading.lcg, loading.tcg, kg};
  if (loading.heel != 0 && stability_study(editor).now())
    return stability_study(editor).condition().gravity;
  return {floats.lcb + (kg - floats.kb) * loading.trim / floats.length, loading.tcg, kg};
}

}  // namespace

void draw_plan_water(DrawingBuilder& builder, const Editor& editor, HullView view) {
  if (view == HullView::half_breadth) return draw_waterline_from_above(builder, editor);
  const std::optional<Hydrostatics>& floats = hull_solution(editor).hydrostatics;
  const double amidships =
      floats ? floats->perpendiculars.at(0.5) : hull_shape(editor).bounds().centre().x();
  const Plane water = loaded_water(editor);
  const auto height_of = [&](const Pixel& at) {
    return water.height_of(view == HullView::body ? Point(amidships, at.x(), at.y())
                                                  : Point(at.x(), 0, at.y()));
  };
  const auto seen = [&](const Pixel& at) {
    return builder.projection().to_pixel({at.x(), at.y(), 0});
  };
  const std::vector<Point> extent = hull_extent(hull_shape(editor), view);
  const std::vector<Pixel> corners =
      Rect::spanning(extent[0].head<2>(), extent[1].head<2>()).corners();
  std::vector<Pixel> wet;
  std::vector<Pixel> surface;
  const double hair = 1e-9 * (extent[1] - extent[0]).norm();
  for (size_t i = 0; i < corners.size(); ++i) {
    const Pixel& next = corners[(i + 1) % corners.size()];
    const Interval heights{height_of(corners[i]) + hair, height_of(next) + hair};
    if (heights.from < 0) wet.push_back(seen(corners[i]));
    if ((heights.from < 0) == (heights.to < 0)) continue;
    surface.push_back(seen(mix(corners[i], next, heights.ratio_of(0))));
    wet.push_back(surface.back());
  }
  if (wet.size() > 2) builder.drawing().fill(std::move(wet), builder.theme().tint());
  if (surface.size() == 2)
    builder.drawing().stroke(std::move(surface), {builder.theme().accent, 1.8});
  const Loading& loading = hull_loading(editor);
  const bool slopes = (view == HullView::body ? loading.heel : loading.trim) != 0;
  // The draft's tag is at the side, and the draft is read in the middle.
  if (slopes && Interval{extent[0].y(), extent[1].y()}.contains(loading.draft))
    builder.line({view == HullView::body ? 0 : amidships, loading.draft, 0},
                 {extent[1].x(), loading.draft, 0}, {builder.theme().accent, 1, 5});
}

void draw_centres(DrawingBuilder& builder, const Editor& editor, HullView view) {
  const HullSolution& solved = hull_solution(editor);
  if (!solved.hydrostatics) return;
  const Hydrostatics& floats = *solved.hydrostatics;
  const Theme& theme = builder.theme();
  const Bounds& hull = solved.shape->bounds();
  const Point buoyancy(floats.lcb, floats.tcb, floats.kb);
  // One that is outside the view is marked where the line to it from B leaves.
  const auto mark = [&](const std::string& name, const Point& centre, Colour colour) {
    const Point run = centre - buoyancy;
    double share = 1;
    if (centre.z() > hull.high.z()) share = (hull.high.z() - buoyancy.z()) / run.z();
    if (std::abs(centre.y()) > hull.high.y())
      share = std::min(share, (std::copysign(hull.high.y(), centre.y()) - buoyancy.y()) / run.y());
    const Point shown = buoyancy + share * run;
    const Point at = view == HullView::solid
                         ? shown
                         : Point(view == HullView::body ? shown.y() : shown.x(), shown.z(), 0);
    builder.marker(at,
                   {share < 1 ? Shape::triangle : Shape::round, 5.5, colour, theme.canvas, 1.3});
    builder.label(share < 1 ? name + " ↑" : name, at, colour, LabelNeed::essential);
  };
  mark("B", buoyancy, theme.accent);
  mark(floats.heel == 0 ? "M" : "Mφ", buoyancy + floats.bmt * floats.water.normal, theme.level(4));
  if (const std::optional<double>& kg = hull_loading(editor).kg)
    mark("G", centre_of_gravity(editor, floats, *kg), theme.text);
}

}  // namespace batten
