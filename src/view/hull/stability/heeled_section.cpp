#include "view/hull/stability/heeled_section.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "draw/clip.hpp"
#include "spline/messages.hpp"
#include "view/hull/hull_drawing.hpp"
#include "view/hull/stability/lever_drawing.hpp"
#include "view/hull/stability/stability_marks.hpp"

namespace batten {
namespace {

Rect under_title(Rect frame) {
  frame.top = std::min(frame.top + part_title_height, frame.bottom);
  return frame;
}

/// The y in the window of the water beside her section.
double water_line_of(const StabilityStudy& study, const SternView& view) {
  const Heeled* now = study.now();
  if (!now) return study.condition().sinks ? view.centre().y() - view.radius() : view.frame.bottom;
  const Point pivot(study.section_x(), 0, view.pivot.z());
  return view.centre().y() + view.scale() * now->water.height_of(pivot) / std::cos(now->pitch);
}

void draw_section_afloat(Drawing& part, const StabilityStudy& study, const SternView& view,
                         const Theme& theme) {
  Rect water = part.frame;
  water.top = std::clamp(water_line_of(study, view), water.top, water.bottom);
  part.fill(water.corners(), theme.tint());
  for (const std::vector<Point>& outline : study.section()) {
    std::vector<Pixel> corners(outline.size());
    for (size_t i = 0; i < outline.size(); ++i) corners[i] = view.place(outline[i]);
    part.fill(corners, theme.panel);
    if (std::vector<Pixel> wet = clip_polygon(corners, water); wet.size() > 2)
      part.fill(std::move(wet), theme.accent.faded(0.17));
    part.outline(std::move(corners), {theme.text, 1.9});
  }
  part.line({water.left, water.top}, {water.right, water.top}, {theme.accent, 1.6});
}

/// The track of the heel's tag, and the angle that it has turned through.
void draw_protractor(Drawing& part, const SternView& view, const Theme& theme) {
  const auto on_rim = [&](double heel, double inset) {
    const double angle = heel * radians_in_a_degree;
    return Pixel(view.centre() +
                 (view.radius() - inset) * Pixel(std::sin(angle), -std::cos(angle)));
  };
  for (int heel = -90; heel <= 90; heel += 10)
    part.line(on_rim(heel, 0), on_rim(heel, heel % 30 == 0 ? 7 : 3), {theme.faint, 1});
  std::vector<Pixel> arc;
  for (int k = 0; k <= 48; ++k) arc.push_back(on_rim(view.heel * k / 48, 0));
  part.stroke(std::move(arc), {theme.accent.faded(0.55), 2});
}

}  // namespace

Pixel SternView::centre() const { return under_title(frame).centre(); }

double SternView::radius() const {
  return std::max(std::min(frame.width() / 2 - 22, under_title(frame).height() / 2 - 11), 4.0);
}

Pixel SternView::place(const Point& point) const {
  const WaterAxes axes = water_axes(heel, 0);
  return centre() - scale() * Pixel(axes.across.dot(point - pivot), axes.up.dot(point - pivot));
}

Point SternView::point_at(const Pixel& at) const {
  const WaterAxes axes = water_axes(heel, 0);
  const Pixel offset = (centre() - at) / scale();
  return Point(0, pivot.y(), pivot.z()) + offset.x() * axes.across + offset.y() * axes.up;
}

double SternView::heel_towards(const Pixel& at) const {
  return std::atan2(at.x() - centre().x(), centre().y() - at.y()) / radians_in_a_degree;
}

SternView whole_section_view(const StabilityStudy& study, const Rect& frame) {
  Bounds section;
  for (const std::vector<Point>& outline : study.section()) section.extend(bounds_of(outline));
  const Bounds& bounds = section.empty() ? study.shape().bounds() : section;
  const Point pivot(study.section_x(), 0, bounds.centre().z());
  const auto distance_to = [&](const Point& point) { return (point - pivot).tail<2>().norm(); };
  double radius = section.empty() ? distance_to(bounds.high) : 0;
  for (const std::vector<Point>& outline : study.section()) {
    for (const Point& point : outline) radius = std::max(radius, distance_to(point));
  }
  const Heeled* now = study.now();
  if (!now) return {frame, pivot, 1.2 * radius};
  const double farthest =
      std::max({std::min(distance_to(study.metacentre()), 1.3 * radius),
                distance_to(study.condition().gravity), distance_to(study.fluid_gravity())});
  return {frame, pivot, std::max(1.08 * radius, farthest / reach_of_gravity), now->heel};
}

SternView lever_view(const StabilityStudy& study, const Rect& frame) {
  const Point& gravity = study.condition().gravity;
  const Point pivot = (gravity + study.metacentre()) / 2;
  const double lever = std::max({std::abs(study.now()->gz),
                                 study.stability() ? 0.6 * study.stability()->greatest_gz : 0,
                                 0.02 * study.shape().bounds().high.y()});
  const double half = std::max((gravity - pivot).tail<2>().norm(),
                               (study.fluid_gravity() - pivot).tail<2>().norm());
  return {frame, pivot, 1.1 * (half + lever), study.now()->heel};
}

Drawing draw_heeled_section(const StabilityStudy& study, const SternView& view, const Look& look) {
  Drawing part{.frame = under_title(view.frame)};
  draw_section_afloat(part, study, view, look.theme);
  if (study.now()) {
    draw_protractor(part, view, look.theme);
    const Point keel(0, 0, study.shape().bounds().low.z());
    stroke_inside(part, {view.place(keel), view.masthead()}, {look.theme.muted, 1, 7});
    draw_tag(part, look, view.masthead(), angle_text(view.heel));
    if (study.assumes_kg()) {
      const std::string kg = fixed_text_to(study.condition().gravity.z(), 10 * study.resolution());
      const std::string note =
          first_that_fits({tr("No KG is given, so G is put at {} m. Drag it.", kg),
                           tr("KG is taken as {} m", kg), tr("KG assumed")},
                          TextStyle::small, part.frame.width() - 12, look);
      add_if_free(part,
                  {note,
                   {part.frame.left + 6, part.frame.bottom - 10},
                   look.theme.text,
                   TextStyle::small,
                   Align::left},
                  look);
    }
    draw_lever(part, study, view, false, look);
  }
  part.frame = view.frame;
  add_part_title(part, {tr("Section amidships, from astern"), tr("From astern")}, look);
  return part;
}

Drawing draw_lever_detail(const StabilityStudy& study, const SternView& view, const Look& look) {
  Drawing part{.frame = under_title(view.frame)};
  part.outline(part.frame.corners(), {look.theme.border});
  const Point along(0, 0, 4 * view.reach);
  const Point middle(0, 0, view.pivot.z());
  stroke_inside(part, {view.place(middle - along), view.place(middle + along)},
                {look.theme.muted, 1, 7});
  draw_lever(part, study, view, true, look);
  part.frame = view.frame;
  const std::string lever =
      "GZ " + fixed_text_to(righting_arm(*study.now()), study.resolution()) + " m";
  add_part_title(part, {tr("Close up")}, look);
  add_if_free(part,
              {lever,
               {view.frame.right - 2, view.frame.top + 9},
               verdict_ink(look.theme, study.is_righted()),
               TextStyle::small_bold,
               Align::right},
              look);
  return part;
}

}  // namespace batten
