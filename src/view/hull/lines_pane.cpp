#include "view/hull/lines_pane.hpp"

#include <utility>

#include "scene/edits/hull_edits.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/hull/hull_in_water.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/kind_view.hpp"

namespace batten {
namespace {

constexpr double plan_margin = 52;
constexpr double title_height = 22;
constexpr double foot_height = 20;
/// In less, the two long views would leave nothing that could be read.
constexpr double least_height_for_plans = 290;

/// Shows `extent` at `scale` in the middle of `room`, in a frame that takes in its title and names.
Projection plan_projection(const Rect& room, const std::vector<Point>& extent, double scale) {
  const Point centre =
      bounds_of(extent).centre() + Point(0, (title_height - foot_height) / 2 / scale, 0);
  return {{centre, room.width() / scale, room.height() / scale}, room, 0};
}

Point extent_size(const std::vector<Point>& extent) {
  return (bounds_of(extent).high - bounds_of(extent).low).cwiseMax(1 / max_magnitude);
}

/// When she is heeled, it tells the two sides apart.
std::string heeled_title(const std::string& title, HullView view, const Loading& loading) {
  if (loading.heel == 0) return title;
  if (view == HullView::body) return tr("{}, from ahead", title);
  return view == HullView::half_breadth ? tr("{}, with the starboard waterline dashed", title)
                                        : title;
}

}  // namespace

void preview_draft(Editor& editor, double z, double resolution) {
  const HullShape& shape = hull_shape(editor);
  double draft = round_to_decimal(z, resolution);
  for (const double level : drawn_waterlines(editor)) {
    if (std::abs(level - z) < 2.5 * resolution) draft = level;
  }
  HullDefinition hull = *editor.item()->as<HullDefinition>();
  const double lowest = std::max(shape.heights().from, 0.0) + shape.heights().length() / 100;
  hull.loading.draft =
      std::min(std::max(draft, round_to_decimal(lowest, shape.heights().length() / 500)),
               shape.heights().to);
  editor.preview(Recipe(std::move(hull)));
}

std::vector<LinesPane::Viewport> LinesPane::viewports() const {
  if (editor().choices.hull_view != HullView::lines)
    return {{editor().choices.hull_view, {editor().camera, frame()}}};
  const HullShape& shape = hull_shape(editor());
  const std::vector<Point> body = hull_extent(shape, HullView::body);
  const std::vector<Point> profile = hull_extent(shape, HullView::profile);
  const std::vector<Point> plan = hull_extent(shape, HullView::half_breadth);
  const Rect all{frame().left, frame().top + tool_strip_height + 4, frame().right,
                 frame().bottom - 4};
  const Camera in_space =
      fitted(editor().camera, extent_in_water(editor(), scenery().extent()), false);
  constexpr double trim = title_height + foot_height;
  const auto room = [](double pixels) { return std::max(pixels, 10.0); };
  if (all.height() <
      std::clamp(all.width() / 2, least_height_for_plans, 1.25 * least_height_for_plans)) {
    const Rect half{all.left, all.top, all.centre().x(), all.bottom};
    const double fit = std::min(room(half.width() - 2 * plan_margin) / extent_size(body).x(),
                                room(half.height() - trim) / extent_size(body).y());
    return {{HullView::body, plan_projection(half, body, fit)},
            {HullView::solid, {in_space, {half.right, all.top, all.right, all.bottom}, 12}}};
  }
  // The two long views share a scale and their stations. The body plan gets what they leave.
  const double scale = std::min(
      room(all.width() - 2 * plan_margin) / extent_size(profile).x(),
      room(0.58 * all.height() - 2 * trim) / (extent_size(profile).y() + extent_size(plan).y()));
  const double plan_top = all.bottom - trim - scale * extent_size(plan).y();
  const double profile_top = plan_top - trim - scale * extent_size(profile).y();
  const double body_scale =
      std::min(room(0.6 * all.width() - 2 * plan_margin) / extent_size(body).x(),
               room(profile_top - all.top - trim) / extent_size(body).y());
  const double split = all.left + 2 * plan_margin + body_scale * extent_size(body).x();
  return {
      {HullView::body, plan_projection({all.left, all.top, split, profile_top}, body, body_scale)},
      {HullView::solid, {in_space, {split, all.top, all.right, profile_top}, 12}},
      {HullView::profile,
       plan_projection({all.left, profile_top, all.right, plan_top}, profile, scale)},
      {HullView::half_breadth,
       plan_projection({all.left, plan_top, all.right, all.bottom}, plan, scale)}};
}

LinesPane::Viewport LinesPane::viewport_at(const Pixel& at) const {
  const std::vector<Viewport> all = viewports();
  return *std::find_if(all.begin(), all.end() - 1, [&](const Viewport& viewport) {
    return viewport.projection.frame().contains(at);
  });
}

std::optional<Handle> LinesPane::draft_handle(const Viewport& viewport) const {
  if (viewport.view != HullView::body && viewport.view != HullView::profile) return std::nullopt;
  const std::vector<Point> extent = hull_extent(hull_shape(editor()), viewport.view);
  const double draft = std::clamp(hull_loading(editor()).draft, extent[0].y(), extent[1].y());
  const Pixel end = viewport.projection.to_pixel({extent[1].x(), draft, 0});
  const bool is_second =
      viewport.view == HullView::profile && editor().choices.hull_view == HullView::lines;
  return Handle{is_second ? HandleKind::draft_in_profile : HandleKind::draft,
                -1,
                {std::min(end.x() + 24, viewport.projection.frame().right - 28), end.y()},
                22,
                Cursor::vertical};
}

Drawing LinesPane::draw() const {
  Drawing whole{.frame = frame()};
  for (const Viewport& viewport : viewports()) {
    DrawingBuilder builder(viewport.projection, look());
    if (viewport.view == HullView::solid) {
      draw_hull_in_space(builder, editor(), scenery());
    } else {
      draw_plan(builder, editor(), scenery(), viewport.view);
    }
    Drawing part = builder.finish(0);
    if (viewport.view != HullView::solid && editor().choices.hull_view == HullView::lines) {
      part.labels.push_back(
          {heeled_title(scenery().plan(viewport.view).title, viewport.view, hull_loading(editor())),
           {part.frame.left + 14, part.frame.top + 9},
           look().theme.muted,
           TextStyle::small_bold,
           Align::left});
    }
    if (const std::optional<Handle> handle = draft_handle(viewport))
      draw_draft_pill(part, look(), handle->at, hull_loading(editor()).draft);
    append(whole, std::move(part));
  }
  return whole;
}

std::vector<Handle> LinesPane::handles() const {
  std::vector<Handle> all;
  for (const Viewport& viewport : viewports()) {
    if (const std::optional<Handle> handle = draft_handle(viewport)) all.push_back(*handle);
    const std::vector<Point> offsets =
        editor().show.polygon ? offsets_in(editor(), viewport.view).value_or(std::vector<Point>{})
                              : std::vector<Point>{};
    for (int i = 0; i < count_of(offsets); ++i) {
      const Pixel at = viewport.projection.to_pixel(offsets[i]);
      if (frame().contains(at))
        all.push_back({HandleKind::point, i, at, 9,
                       viewport.view == HullView::body ? Cursor::move : Cursor::vertical});
    }
  }
  return all;
}

std::optional<HullPart> LinesPane::part_at(const Pixel& at) const {
  const auto [view, projection] = viewport_at(at);
  std::optional<HullPart> nearest;
  double reach = 7;
  for (const Plan::Line& line :
       view == HullView::solid ? std::span<const Plan::Line>() : scenery().plan(view).lines) {
    for (size_t i = 1; i < line.points.size() && line.part; ++i) {
      // A curve wins over a grid line that crosses it.
      const double distance = distance_to_segment(projection.to_pixel(line.points[i - 1]),
                                                  projection.to_pixel(line.points[i]), at) +
                              (line.ink == Plan::Ink::grid ? 3 : 0);
      if (distance < reach) nearest = line.part;
      reach = std::min(reach, distance);
    }
  }
  return nearest;
}

Hover LinesPane::hover(const Pixel& at) const {
  if (const std::optional<Handle> handle = pick(handles(), at)) {
    if (handle->kind != HandleKind::point)
      return {.cursor = handle->cursor, .hint = tr("Drag to change the draft")};
    return {handle->cursor, {.datum = handle->index}, tr("Drag the offset · Shift keeps it level")};
  }
  if (const std::optional<HullPart> part = part_at(at))
    return {.cursor = Cursor::pointer,
            .hint = tr("Click to select {}", part_name(*editor().item(), *part))};
  const bool is_overview = editor().choices.hull_view == HullView::lines;
  return {.hint =
              (viewport_at(at).view == HullView::solid ? tr("Drag to orbit") + std::string(" · ")
                                                       : "") +
              (is_overview ? tr("Double-click to enlarge") : tr("Scroll to zoom"))};
}

Drag LinesPane::drag_offset(const Viewport& viewport, int index, const Pixel& from) {
  const bool is_section = viewport.view == HullView::body;
  const double side = is_section ? side_of(hull_shape(editor()), selected_part(editor()).index) : 1;
  return [this, projection = viewport.projection, index, from, is_section, side,
          start = *editor().recipe<FitDefinition>()](const Pointer& pointer) {
    const Point shift = projection.to_shift(pointer.at - from);
    FitDefinition moved = start;
    Point& point = moved.data[index];
    const auto settle = [&](double value) {
      return round_to_decimal(value, 1 / projection.scale());
    };
    if (is_section) point.x() = settle(point.x() + side * shift.x());
    if (shift.y() != 0 && !(is_section && pointer.shift)) point.y() = settle(point.y() + shift.y());
    keep_off_centre_line(editor(), moved.data);
    editor().preview(Recipe(std::move(moved)));
  };
}

Drag LinesPane::begin_drag(const Pointer& pointer) {
  const std::optional<Handle> handle =
      pointer.secondary ? std::nullopt : pick(handles(), pointer.at);
  const Viewport viewport = viewport_at(handle ? handle->at : pointer.at);
  if (handle && handle->kind == HandleKind::point) {
    editor().selected_points = {handle->index};
    return drag_offset(viewport, handle->index, pointer.at);
  }
  if (handle) {
    return [this, projection = viewport.projection,
            grip = Pixel(handle->at - pointer.at)](const Pointer& now) {
      preview_draft(editor(), projection.to_point(now.at + grip, Point::Zero()).y(),
                    1 / projection.scale());
    };
  }
  const bool orbits = viewport.view == HullView::solid && !pointer.secondary;
  if (!orbits && editor().choices.hull_view == HullView::lines) return nullptr;
  return [this, orbits, last = pointer.at](const Pointer& now) mutable {
    const Projection projection(editor().camera, frame());
    editor().camera = orbits ? projection.orbited(now.at - last) : projection.panned(now.at - last);
    last = now.at;
  };
}

void LinesPane::end_drag(const std::optional<Pointer>& clicked_at) {
  if (!clicked_at || clicked_at->secondary || !own_views(editor()) ||
      pick(handles(), clicked_at->at))
    return;
  editor().selected_points.clear();
  if (const std::optional<HullPart> part = part_at(clicked_at->at)) {
    editor().show.polygon = true;
    select_part(editor(), *part);
  }
}

void LinesPane::double_click(const Pointer& pointer) {
  if (pick(handles(), pointer.at)) return;
  set_hull_view(editor(), editor().choices.hull_view == HullView::lines
                              ? viewport_at(pointer.at).view
                              : HullView::lines);
}

void LinesPane::wheel(const Pixel& at, double notches) {
  if (is_pressed() || editor().choices.hull_view == HullView::lines) return;
  editor().camera = Projection(editor().camera, frame())
                        .zoomed(std::pow(zoom_per_notch, std::clamp(notches, -20.0, 20.0)), at);
}

void LinesPane::pan(const Pixel& travel) {
  if (editor().choices.hull_view != HullView::lines)
    editor().camera = Projection(editor().camera, frame()).panned(travel);
}

}  // namespace batten
