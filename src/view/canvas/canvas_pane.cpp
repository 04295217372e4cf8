#include "view/canvas/canvas_pane.hpp"

#include <cmath>
#include <utility>

#include "batten/evaluate.hpp"
#include "scene/edits/point_edits.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/canvas/canvas_drags.hpp"
#include "view/canvas/canvas_handles.hpp"
#include "view/canvas/item_picking.hpp"
#include "view/canvas/notes.hpp"
#include "view/dense/dense_items.hpp"
#include "view/editor/commands.hpp"
#include "view/editor/framing.hpp"
#include "view/editor/item_commands.hpp"
#include "view/editor/practice.hpp"
#include "view/editor/step_commands.hpp"
#include "view/fit/fit_drags.hpp"

namespace batten {

Drawing CanvasPane::draw() const {
  Drawing drawing = painter_.draw(editor(), projection(), look(), motion_);
  const Theme& theme = look().theme;
  if (tether_)
    drawing.line(*tether_, projection().to_pixel(de_boor(*editor().curve(), editor().u())),
                 {theme.accent, 1.2, 6});
  if (snapped_)
    drawing.marker(projection().to_pixel(*snapped_), {Shape::diamond, 19, {}, theme.accent, 1.6});
  if (marquee_) {
    drawing.fill(marquee_->corners(), theme.tint());
    drawing.outline(marquee_->corners(), {theme.accent});
  }
  return drawing;
}

std::vector<Handle> CanvasPane::handles() const {
  if (editor().picture_points) return {};
  const Projection view = projection();
  std::vector<Handle> all =
      shows_subject(editor()) ? canvas_handles(editor(), view) : std::vector<Handle>{};
  if (const std::optional<Rect> box = items_box(editor(), view))
    all.push_back({HandleKind::items, -1, items_grip(*box, frame()), 14});
  for (const Handle& note : note_handles(editor().scene(), view, look())) all.push_back(note);
  return all;
}

std::optional<int> CanvasPane::note_under(const Pixel& at) const {
  return editor().picture_points ? std::nullopt
                                 : note_at(editor().scene(), projection(), look(), at);
}

std::optional<Handle> CanvasPane::handle_at(const Pixel& at) const {
  if (const std::optional<int> note = note_under(at)) return Handle{HandleKind::note, *note, at};
  return pick(handles(), at);
}

Hover CanvasPane::hover(const Pixel& at) const {
  if (editor().picture_points)
    return {.cursor = Cursor::pointer, .hint = tr("Scroll to zoom in first")};
  if (editor().tool == Tool::sketch)
    return {.cursor = Cursor::pointer, .hint = tr("Press and draw · Esc stops")};
  if (const std::optional<Exercise> exercise = open_exercise(editor()))
    return {.cursor = Cursor::pointer, .hint = tr("Click where {} lies", exercise->answer.name)};
  if (const std::optional<Handle> handle = handle_at(at)) {
    Hover result{.cursor = handle->cursor, .hint = name_of(handle->kind).hint};
    if (handle->kind == HandleKind::point || handle->kind == HandleKind::weight) {
      (editor().subject()->has_data() ? result.highlight.datum : result.highlight.point) =
          handle->index;
    }
    return result;
  }
  if (editor().tool == Tool::click)
    return {.cursor = Cursor::pointer, .hint = tr("Click to add a point · Esc stops")};
  if (shows_subject(editor()) && editor().steps.walkthrough() && editor().show.construction) {
    std::vector<Handle> made;
    const Projection view = projection();
    for (const auto& [step, point] :
         editor().steps.walkthrough()->made_points(moment_of(editor()))) {
      made.push_back({HandleKind::step, step, view.to_pixel(point), 9});
    }
    if (const std::optional<Handle> node = pick(made, at))
      return {.cursor = is_on_curve(at) ? Cursor::pointer : Cursor::arrow,
              .highlight = {.step = node->index}};
  }
  return hover_over_shapes(at);
}

Hover CanvasPane::hover_over_shapes(const Pixel& at) const {
  if (is_on_curve(at)) {
    if (editor().tool == Tool::pull)
      return {.cursor = Cursor::move, .hint = tr("Drag to pull the curve · Esc stops")};
    return {.cursor = Cursor::pointer,
            .hint = editor().subject()->has_control_polygon()
                        ? tr("Drag to move u · Ctrl+drag to pull the curve")
                        : tr("Drag along the curve to move u")};
  }
  if (leg_at(at, line_reach)) return {.hint = tr("Double-click to insert a point here")};
  const std::optional<int> item = item_at(editor(), projection(), at);
  if (!item) return {};
  if (!editor().selected_items().contains(*item))
    return {.cursor = Cursor::pointer,
            .highlight = {.item = item},
            .hint = tr("Click to select {} · Ctrl-click to select more",
                       shortened(editor().scene().shown_label(*item), 24))};
  if (editor().has_several_selected())
    return {.cursor = Cursor::move, .hint = name_of(HandleKind::items).hint};
  return {.hint = view_of(*editor().item()).surface_hint()};
}

Drag CanvasPane::begin_drag(const Pointer& pointer) {
  if (pointer.secondary || editor().picture_points) return move_camera(pointer);
  editor().picking = {.gathers = editor().picking.gathers};
  if (editor().picking.gathers && !editor().has_several_selected()) return move_camera(pointer);
  const Projection view = projection();
  if (editor().tool == Tool::sketch) {
    editor().selected_points.clear();
    return sketch_data(editor(), view, pointer.at);
  }
  if (const std::optional<Handle> handle = handle_at(pointer.at))
    return take_handle(*handle, pointer);
  const bool holds_curve = editor().tool != Tool::click && is_on_curve(pointer.at);
  if (holds_curve && editor().subject()->has_control_polygon() &&
      (pointer.command || editor().tool == Tool::pull))
    return pull_curve(editor(), view, pointer.at);
  if (editor().has_several_selected()) {
    const std::optional<int> item = item_at(editor(), view, pointer.at);
    if (item && editor().selected_items().contains(*item)) return move_selected_items(pointer.at);
  }
  if (pointer.command || (pointer.shift && !shows_subject(editor())))
    return select_items_by_box(pointer.at);
  if (pointer.shift) return select_points_by_box(pointer.at);
  return holds_curve ? slide_along_curve() : move_camera(pointer);
}

Drag CanvasPane::take_handle(const Handle& handle, const Pointer& pointer) {
  if (handle.kind == HandleKind::note) {
    editor().select(editor().selected());
    editor().selected_points.clear();
    editor().picking.note = handle.index;
    return drag_note(editor(), projection(), handle.index, pointer.at);
  }
  if (handle.kind == HandleKind::items) return move_selected_items(pointer.at);
  std::set<int>& selected = editor().selected_points;
  press_selected_ = handle.kind == HandleKind::point && !selected.contains(handle.index);
  if (press_selected_ && !pointer.shift) selected.clear();
  if (press_selected_) selected.insert(handle.index);
  return drag_handle(editor(), projection(), handle, pointer.at, snapped_);
}

Drag CanvasPane::move_camera(const Pointer& pointer) {
  const bool orbits = is_spatial(editor()) && !pointer.secondary && !pointer.alt;
  return [this, orbits, last = pointer.at](const Pointer& now) mutable {
    editor().camera =
        orbits ? projection().orbited(now.at - last) : projection().panned(now.at - last);
    motion_.is_orbit = orbits;
    last = now.at;
  };
}

Drag CanvasPane::move_selected_items(const Pixel& from) {
  return [this, from](const Pointer& pointer) {
    for (const int index : editor().selected_items()) editor().scene().check_unlocked(index);
    motion_.selection_shift =
        shift_of_items(editor(), projection(), constrained(pointer.at - from, pointer.shift));
  };
}

bool CanvasPane::is_on_curve(const Pixel& at) const {
  constexpr size_t most_points =
      3000;  // Past this, a search at every move of the pointer would lag.
  return shows_subject(editor()) && editor().curve() &&
         editor().curve()->points().size() <= most_points &&
         nearest_on_screen(*editor().curve(), projection(), at).distance < line_reach;
}

Drag CanvasPane::slide_along_curve() {
  editor().steps.holding_u = true;
  return [this](const Pointer& pointer) {
    const Interval range = editor().range();
    const double u = nearest_on_screen(*editor().curve(), projection(), pointer.at).u;
    editor().set_u(
        range.clamp(round_to_decimal(u, editor().space()->span_interval(u).length() / 1000)));
    tether_ = pointer.at;
  };
}

Drag CanvasPane::select_points_by_box(const Pixel& from) {
  return [this, from, before = editor().selected_points](const Pointer& pointer) {
    marquee_ = Rect::spanning(from, pointer.at);
    editor().selected_points = before;
    for (const int index : points_within(editor(), projection(), *marquee_))
      editor().selected_points.insert(index);
  };
}

Drag CanvasPane::select_items_by_box(const Pixel& from) {
  return [this, from](const Pointer& pointer) {
    marquee_ = Rect::spanning(from, pointer.at);
    marquee_takes_items_ = true;
  };
}

void CanvasPane::abandon_drag() {
  motion_ = {};
  marquee_.reset();
}

void CanvasPane::end_drag(const std::optional<Pointer>& clicked_at) {
  const Point shift = std::exchange(motion_, {}).selection_shift;
  const std::optional<Rect> marquee = std::exchange(marquee_, std::nullopt);
  tether_.reset();
  snapped_.reset();
  if (std::exchange(marquee_takes_items_, false) && marquee) {
    std::set<int> items = items_inside(editor(), projection(), *marquee);
    if (editor().has_several_selected())
      items.insert(editor().selected_items().begin(), editor().selected_items().end());
    editor().select(std::move(items), editor().selected());
  }
  if (!shift.isZero(0)) move_items(editor(), shift);
  if (editor().tool == Tool::sketch && !clicked_at && editor().point_count() > 0)
    editor().tool = Tool::edit;
  if (clicked_at && !clicked_at->secondary) click(*clicked_at);
}

void CanvasPane::click(const Pointer& pointer) {
  if (std::optional<std::vector<Point>>& points = editor().picture_points) {
    const Point point = point_under(projection(), pointer.at, Point::Zero(), 2);
    if (points->empty() || (points->size() == 1 && point != points->front()))
      points->push_back(point);
    return;
  }
  if (editor().picking.gathers) return click_on_shapes({.at = pointer.at, .command = true});
  if (open_exercise(editor())) return answer_by_pointing(editor(), projection(), pointer.at);
  std::set<int>& selected = editor().selected_points;
  if (const std::optional<Handle> handle = handle_at(pointer.at)) {
    // A finger drags a handle from well beside it, but a tap there may be for a cage's face.
    if (pointer.grip.norm() > handle->reach && shows_subject(editor()) &&
        view_of(*editor().subject())
            .take_click(editor(), projection(), {.at = pointer.at - pointer.grip}))
      return;
    if (handle->kind != HandleKind::point || press_selected_) return;
    if (pointer.shift) {
      selected.erase(handle->index);
    } else {
      selected = {handle->index};
    }
  } else if (editor().tool == Tool::click) {
    add_point_at(pointer.at, std::nullopt);
    selected.clear();
  } else {
    click_on_shapes(pointer);
  }
}

void CanvasPane::click_on_shapes(const Pointer& pointer) {
  const std::optional<int> item = item_at(editor(), projection(), pointer.at);
  if (shows_subject(editor()) && !pointer.command &&
      item.value_or(editor().selected()) == editor().selected() &&
      view_of(*editor().subject()).take_click(editor(), projection(), pointer))
    return;
  // While points are being gathered, a Shift-click that misses one must not lose them.
  if (pointer.command || (pointer.shift && editor().selected_points.empty())) {
    if (item) toggle_selected(editor(), *item);
    return;
  }
  if (pointer.shift) return;
  editor().selected_points.clear();
  const auto hit =
      shows_subject(editor()) && item.value_or(editor().selected()) == editor().selected()
          ? surface_at(editor(), projection(), pointer.at)
          : std::nullopt;
  if (hit && hit->first == editor().selected() && editor().has_v())
    editor().point_at(hit->second.place);
  if (item && (*item != editor().selected() || editor().has_several_selected())) {
    pick_items(editor(), {*item}, *item);
  } else {
    editor().select(editor().selected());
  }
}

MenuSubject CanvasPane::select_for_menu(const Pixel& at) {
  using Kind = MenuSubject::Kind;
  if (const std::optional<Handle> handle = handle_at(at)) {
    if (handle->kind == HandleKind::note) return {Kind::note, handle->index};
    if (handle->kind == HandleKind::point || handle->kind == HandleKind::weight) {
      if (!editor().selected_points.contains(handle->index))
        editor().selected_points = {handle->index};
    }
    return {editor().selected_points.empty() ? Kind::items : Kind::points};
  }
  const std::optional<int> item =
      is_on_curve(at) ? editor().selected() : item_at(editor(), projection(), at);
  if (!item) return {};
  editor().selected_points.clear();
  if (!editor().selected_items().contains(*item)) editor().select(*item);
  return {Kind::items};
}

void CanvasPane::double_click(const Pointer& pointer) {
  if (editor().picture_points || editor().picking.gathers || note_under(pointer.at) ||
      pointer.command)
    return;
  if (!editor().subject()) {
    const Point first = settled(projection().to_point(pointer.at, Point::Zero()), projection(),
                                editor().snap_to_grid);
    add_items(editor(),
              {{default_name("Bézier curve"), CurveDefinition{.degree = 0, .points = {first}}}});
    return;
  }
  const bool is_taking_data = editor().tool == Tool::click || editor().tool == Tool::sketch;
  if (!shows_subject(editor()) || !editor().subject()->points() || is_taking_data ||
      editor().steps.practice.is_on)
    return;
  if (const std::optional<Handle> handle = pick(handles(), pointer.at)) {
    if (handle->kind == HandleKind::weight)
      editor().apply(with_weight(editor().subject()->recipe(), handle->index, 1));
    return;
  }
  if (!editor().subject()->has_chain()) return;
  if (editor().subject()->has_control_points()) editor().show.polygon = true;
  // A closed curve has no end to add to, so any leg will do. A fit's legs are not drawn, but its
  // curve is.
  const bool takes_any_leg = editor().subject()->is_closed() ||
                             (editor().subject()->has_data() && is_on_curve(pointer.at));
  add_point_at(
      pointer.at,
      leg_at(pointer.at, takes_any_leg ? std::numeric_limits<double>::infinity() : line_reach));
}

void CanvasPane::add_point_at(const Pixel& at, std::optional<int> leg) {
  const Projection view = projection();
  const Item& item = *editor().subject();
  const std::vector<Point>& points = *item.points();
  Point beside =
      points.empty() ? Point(view.camera().centre.x(), view.camera().centre.y(), 0) : points.back();
  if (leg) {
    const Point& next = points[(*leg + 1) % points.size()];
    beside = mix(points[*leg], next,
                 nearest_ratio(view.to_pixel(points[*leg]), view.to_pixel(next), at));
  }
  const Point point =
      settled(point_under(view, at, beside, item.dimension()), view, editor().snap_to_grid);
  int index = leg ? *leg + 1 : count_of(points);
  if (item.is_graph())
    index = static_cast<int>(std::count_if(
        points.begin(), points.end(), [&](const Point& other) { return other.x() <= point.x(); }));
  insert_point(editor(), index, point, true);
}

void CanvasPane::wheel(const Pixel& at, double notches) {
  // A drag of a handle measures with the projection that it began under.
  if (is_pressed()) return;
  editor().camera =
      projection().zoomed(std::pow(zoom_per_notch, std::clamp(notches, -20.0, 20.0)), at);
}

void CanvasPane::pan(const Pixel& travel) { editor().camera = projection().panned(travel); }

std::optional<int> CanvasPane::leg_at(const Pixel& at, double reach) const {
  const bool is_drawn = shows_subject(editor()) && editor().subject()->has_chain() &&
                        !editor().subject()->has_data() && editor().show.polygon &&
                        editor().point_count() <= many_points;
  if (editor().point_count() == 0 || (!is_drawn && std::isfinite(reach))) return std::nullopt;
  const std::vector<Point>& points = *editor().subject()->points();
  const Projection view = projection();
  const int count = count_of(points);
  std::optional<int> nearest;
  for (int i = 0; i < (editor().subject()->is_closed() ? count : count - 1); ++i) {
    const double distance =
        distance_to_segment(view.to_pixel(points[i]), view.to_pixel(points[(i + 1) % count]), at);
    if (distance >= reach) continue;
    reach = distance;
    nearest = i;
  }
  return nearest;
}

}  // namespace batten
