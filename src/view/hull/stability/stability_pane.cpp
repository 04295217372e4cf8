#include "view/hull/stability/stability_pane.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/hull/hull_drawing.hpp"
#include "view/hull/hull_in_water.hpp"
#include "view/hull/stability/cross_plot.hpp"
#include "view/hull/stability/stability_facts.hpp"
#include "view/hull/stability/stability_marks.hpp"

namespace batten {
namespace {

/// To a half degree, or with Shift to five.
double round_heel(double heel, const Pointer& pointer) {
  const double step = pointer.shift ? 5 : 0.5;
  return step * std::round(heel / step);
}

/// A drag of these goes anywhere in the plot, and on its axis.
bool is_in_plot(const std::optional<GzAxes>& axes, const Pixel& at) {
  return axes && axes->box.grown(16).contains(at);
}

}  // namespace

void StabilityPane::become_figure() {
  is_figure_ = true;
  Pane::become_figure();
}

StabilityPane::Views StabilityPane::views() const {
  const StabilityStudy& shown = study();
  const StabilityLayout layout = lay_out_stability(frame(), is_figure_, !editor().show.details);
  Views now{layout, whole_section_view(shown, layout.section)};
  if (!shown.now()) return now;
  if (layout.lever) now.lever = lever_view(shown, *layout.lever);
  if (!layout.has_plots_in_turn() || !editor().choices.cross_curves)
    now.axes =
        gz_axes(shown, layout.gz, held_ && held_->axes ? &*held_->axes : nullptr, !layout.is_brief);
  // Only a drag of G would move these under the pointer.
  if (held_ && held_->section.heel == now.section.heel && is_pressed()) {
    now.section.reach = held_->section.reach;
    if (now.lever && held_->lever &&
        held_->lever->frame.grown(-8).contains(held_->lever->place(shown.fluid_gravity())))
      now.lever = held_->lever;
  }
  return now;
}

Label StabilityPane::other_plot_link(const Rect& place) const {
  return {editor().choices.cross_curves ? "GZ →" : "KN →",
          {place.right - 2, place.top + 9},
          look().theme.accent,
          TextStyle::small_bold,
          Align::right};
}

Drawing StabilityPane::draw_solid(const Rect& place) const {
  const Heeled& now = *study().now();
  const Rect room{place.left, std::min(place.top + 14, place.bottom), place.right, place.bottom};
  Drawing part = draw_hull_in_level_water(hull_scenery(editor()), now.water, now.axes(),
                                          editor().camera, room, look());
  part.frame = place;
  add_part_title(part, {tr("The whole hull")}, look());
  return part;
}

void StabilityPane::draw_verdict(Drawing& drawing, const StabilityLayout& layout) const {
  const StabilityStudy& shown = study();
  const std::string& text = shown.verdict();
  const Colour ink = shown.is_lost() ? look().theme.danger : look().theme.text;
  const auto up_to = [&](const char* end) {
    const size_t place = text.find(end);
    return place == std::string::npos ? text : text.substr(0, place) + ".";
  };
  drawing.labels.push_back({first_that_fits({text, up_to(". "), up_to(", "), up_to(": ")},
                                            TextStyle::medium, layout.verdict.width(), look()),
                            {layout.verdict.left + 1, layout.verdict.centre().y()},
                            ink,
                            TextStyle::medium,
                            Align::left});
  if (shown.now()) return;
  const Rect& place = layout.gz;
  add_paragraph(drawing,
                {shown.condition().sinks
                     ? tr("With no freeboard she has no GZ curve. Reduce her draft.")
                     : tr("With nothing under water she has no GZ curve. Increase her draft."),
                 {},
                 look().theme.muted,
                 TextStyle::body},
                {place.left, place.centre().y() - 20, place.right, place.bottom}, look());
}

Drawing StabilityPane::draw() const {
  const StabilityStudy& shown = study();
  const auto [layout, section, lever, axes] = views();
  Drawing whole{.frame = frame()};
  if (!layout.is_brief || !shown.now()) draw_verdict(whole, layout);
  append(whole, draw_heeled_section(shown, section, look()));
  if (!shown.now()) return whole;
  if (lever) append(whole, draw_lever_detail(shown, *lever, look()));
  if (layout.solid) append(whole, draw_solid(*layout.solid));
  if (axes) append(whole, draw_gz_plot(shown, *axes, look()));
  if (layout.cross_curves || !axes)
    append(whole, draw_cross_plot(shown, layout.cross_curves.value_or(layout.gz), look()));
  if (layout.has_plots_in_turn()) whole.labels.push_back(other_plot_link(layout.gz));
  if (layout.facts) append(whole, draw_facts(shown, *layout.facts, look()));
  return whole;
}

std::vector<Handle> StabilityPane::handles_in(const Views& views) const {
  if (!study().now()) return {};
  const Point& gravity = study().condition().gravity;
  std::vector<Handle> all{{HandleKind::heel, -1, views.section.masthead(), 22},
                          {HandleKind::gravity, -1, views.section.place(gravity), 15}};
  if (views.lever)
    all.push_back({HandleKind::gravity_in_detail, -1, views.lever->place(gravity), 15});
  if (views.axes)
    all.push_back({HandleKind::heel_in_curve, -1, views.axes->tag_at(editor().choices.heel), 20,
                   Cursor::horizontal});
  if (views.layout.has_plots_in_turn())
    all.push_back({HandleKind::other_plot, -1,
                   label_box(other_plot_link(views.layout.gz), look()).centre(), 20,
                   Cursor::pointer});
  return all;
}

std::vector<Handle> StabilityPane::handles() const { return handles_in(views()); }

Hover StabilityPane::hover(const Pixel& at) const {
  if (!study().now()) return {};
  const Views seen = views();
  const std::optional<Handle> handle = pick(handles_in(seen), at);
  const auto is_on = [&](HandleKind kind) { return handle && handle->kind == kind; };
  if (is_on(HandleKind::gravity) || is_on(HandleKind::gravity_in_detail))
    return {.cursor = Cursor::move, .hint = tr("Drag G · ↑ and ↓ do too · Shift moves it across")};
  if (is_on(HandleKind::other_plot))
    return {.cursor = Cursor::pointer, .hint = tr("Click for the other plot")};
  const bool is_on_curve = is_on(HandleKind::heel_in_curve) || is_in_plot(seen.axes, at);
  if (is_on_curve || handle || seen.layout.section.contains(at))
    return {.cursor = is_on_curve ? Cursor::horizontal : Cursor::move,
            .hint = tr("Drag to heel · ← and → do too · Shift for steps of 5°")};
  if (seen.layout.solid && seen.layout.solid->contains(at)) return {.hint = tr("Drag to orbit")};
  return {};
}

Drag StabilityPane::drag_gravity(const SternView& view, const Pixel& from) {
  return [this, view, from, start = study().condition().gravity,
          whole = views().section](const Pointer& pointer) {
    const Point moved = start + view.point_at(pointer.at) - view.point_at(from);
    const double farthest = reach_of_gravity * whole.reach;
    const auto settle = [&](double value, double middle) {
      return round_to_decimal(std::clamp(value, middle - farthest, middle + farthest),
                              1 / view.scale());
    };
    const bool is_on_centre_line = std::abs(moved.y()) * view.scale() < 5;
    const double tcg = !pointer.shift ? start.y() : is_on_centre_line ? 0 : settle(moved.y(), 0);
    preview_gravity(editor(), settle(moved.z(), whole.pivot.z()), tcg);
  };
}

Drag StabilityPane::drag_heel(const SternView& view, const Pixel& from) {
  // The turns add up, so that she stops at 180° and does not jump to the other side.
  return [this, view, heel = view.heel,
          last = view.heel_towards(from)](const Pointer& pointer) mutable {
    const double bearing = view.heel_towards(pointer.at);
    heel += std::remainder(bearing - std::exchange(last, bearing), 360);
    show_heel(editor(), round_heel(heel, pointer));
  };
}

Drag StabilityPane::begin_drag(const Pointer& pointer) {
  held_.reset();
  if (pointer.secondary || !study().now()) return nullptr;
  const Views seen = views();
  held_ = seen;
  const std::optional<Handle> handle = pick(handles_in(seen), pointer.at);
  const auto is_on = [&](HandleKind kind) { return handle && handle->kind == kind; };
  if (is_on(HandleKind::gravity)) return drag_gravity(seen.section, pointer.at);
  if (is_on(HandleKind::gravity_in_detail) && seen.lever)
    return drag_gravity(*seen.lever, pointer.at);
  if (is_on(HandleKind::other_plot)) {
    editor().choices.cross_curves = !editor().choices.cross_curves;
    return nullptr;
  }
  if (seen.axes &&
      (is_on(HandleKind::heel_in_curve) || (!handle && is_in_plot(seen.axes, pointer.at)))) {
    const double grip = handle ? handle->at.x() - pointer.at.x() : 0;
    Drag follow = [this, axes = *seen.axes, grip](const Pointer& now) {
      show_heel(editor(), axes.side * round_heel(axes.angle_at(now.at.x() + grip), now));
    };
    if (!handle) follow(pointer);
    return follow;
  }
  if (handle || seen.layout.section.contains(pointer.at))
    return drag_heel(seen.section, pointer.at);
  if (!seen.layout.solid || !seen.layout.solid->contains(pointer.at)) return nullptr;
  return [this, last = pointer.at](const Pointer& now) mutable {
    editor().camera =
        Projection(editor().camera, frame()).orbited(now.at - std::exchange(last, now.at));
  };
}

void StabilityPane::end_drag(const std::optional<Pointer>& /*clicked_at*/) { held_.reset(); }

}  // namespace batten
