#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "scene/edits/hull_edits.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"
#include "view/editor/framing.hpp"
#include "view/hull/hull_curves_pane.hpp"
#include "view/hull/hull_in_water.hpp"
#include "view/hull/hull_selection.hpp"
#include "view/hull/hull_table_pane.hpp"
#include "view/hull/lines_pane.hpp"
#include "view/hull/stability/stability_pane.hpp"
#include "view/kinds.hpp"
#include "view/pane_layout.hpp"

namespace batten {
namespace {

/// The hull's other curves of the same kind, to fair this one against.
void draw_neighbours(DrawingBuilder& builder, const Editor& editor) {
  const HullShape& shape = hull_shape(editor);
  const Pen pen{builder.theme().faint.faded(0.8), 1};
  if (selected_part(editor).kind == HullPart::Kind::waterline) {
    for (const double z : waterline_heights(shape)) {
      for (const std::vector<Point>& line : shape.plating().cut({Point::UnitZ(), z}))
        builder.polyline(line, pen);
    }
    return;
  }
  for (int i = std::max(selected_part(editor).index - 3, 0);
       i <= std::min(selected_part(editor).index + 3, count_of(shape.sections()) - 1); ++i) {
    for (const std::optional<Curve>* curve :
         {&shape.sections()[i].curve, &shape.sections()[i].bulb}) {
      if (*curve) builder.curve(**curve, pen);
    }
  }
}

bool is_section_of(const Item& hull, const HullPart& part) {
  const std::vector<Station>& stations = hull_solution(hull).shape->form().stations;
  return part.kind == HullPart::Kind::section && part.index >= 0 &&
         part.index < count_of(stations) && !stations[part.index].section.data.empty();
}

std::string lines_plan_title(const Editor& editor) {
  const HullSolution& solved = hull_solution(editor);
  const Bounds& bounds = solved.shape->bounds();
  std::string title =
      tr("{} · length overall {} m · beam {} m",
         shortened(editor.scene().shown_label(editor.selected()), 60),
         rounded_text(bounds.high.x() - bounds.low.x()), rounded_text(2 * bounds.high.y()));
  if (const std::optional<Hydrostatics>& floats = solved.hydrostatics) {
    title += " · " + tr("draft {} m", rounded_text(floats->draft));
    if (floats->trim != 0) title += " · " + tr("trim {} m", rounded_text(floats->trim));
    if (floats->heel != 0) title += " · " + tr("heel {}°", rounded_text(floats->heel));
    title += " · " + tr("displacement {} t · Cb {}", rounded_text(floats->displacement),
                        rounded_text(floats->cb, 3));
  }
  return title;
}

/// Every view but the fairing of one curve.
class HullViews : public OwnViews {
 public:
  Pane& pane(PaneLayout& layout, const Rect& box) const override {
    switch (layout.editor().choices.hull_view) {
      case HullView::curves:
        return layout.pane<HullCurvesPane>(box);
      case HullView::stability:
        return layout.pane<StabilityPane>(box);
      case HullView::sections:
      case HullView::simpson:
        return layout.pane<HullTablePane>(box);
      case HullView::lines:
      case HullView::body:
      case HullView::half_breadth:
      case HullView::profile:
      case HullView::solid:
        return layout.pane<LinesPane>(box);
      case HullView::fairing:
        break;
    }
    return layout.canvas();
  }

  std::vector<Point> extent(const Editor& editor) const override {
    const HullView view = editor.choices.hull_view;
    std::vector<Point> points = hull_extent(hull_shape(editor), view);
    if (view != HullView::solid) return points;
    return extent_in_water(editor, std::move(points));
  }

  std::optional<Camera> spatial_camera(const Editor& editor) const override {
    const HullView view = editor.choices.hull_view;
    // From the starboard quarter, so that she heels the way that her section does.
    if (view == HullView::stability) return Camera{.turn = -70, .tilt = 75};
    if (view != HullView::lines && view != HullView::solid) return std::nullopt;
    return Camera{.turn = 50, .tilt = 76};
  }

  /// Its plans are flat, whichever way the camera looks at the hull in space.
  Point nudge(const Editor& editor, const Pixel& arrows) const override {
    const HullShape& shape = hull_shape(editor);
    const HullPart& part = selected_part(editor);
    const double across =
        part.kind == HullPart::Kind::waterline ? 0 : arrows.x() * side_of(shape, part.index);
    return Point(across, arrows.y(), 0) * round_step(shape.bounds().high.y() / 500);
  }

  bool take_arrows(Editor& editor, const Pixel& arrows) const override {
    if (editor.choices.hull_view != HullView::stability) return false;
    const StabilityStudy& study = stability_study(editor);
    if (arrows.x() != 0) show_heel(editor, std::round(editor.choices.heel) + arrows.x());
    if (arrows.y() == 0 || !study.now()) return true;
    const double step = round_step(study.shape().heights().length() / 500);
    const Point gravity = study.condition().gravity;
    preview_gravity(editor, round_to_decimal(gravity.z() + arrows.y() * step, step / 10),
                    gravity.y());
    return true;
  }

  std::optional<std::string> sheet_title(const Editor& editor) const override {
    if (editor.choices.hull_view == HullView::stability)
      return tr("{} · stability", shortened(editor.scene().shown_label(editor.selected()), 60));
    if (editor.choices.hull_view != HullView::lines) return std::nullopt;
    return lines_plan_title(editor);
  }
};

/// A hull's parts are its sections, bulbs and waterlines, each a fit to its offsets.
class HullKindView : public KindView {
 public:
  void welcome(Editor& editor) const override {
    if (editor.choices.hull_view == HullView::fairing) set_hull_view(editor, HullView::lines);
  }

  bool stands_alone() const override { return true; }

  const OwnViews* own_views(const KindChoices& choices) const override {
    return choices.hull_view == HullView::fairing ? nullptr : &views_;
  }

  std::string framing_key(const Editor& editor) const override {
    const HullView view = editor.choices.hull_view;
    return fmt::format(
        "{} {} {}", editor.selected(), static_cast<int>(view),
        view == HullView::fairing ? part_name(*editor.item(), selected_part(editor)) : "");
  }

  std::optional<Recipe> part_of(const Item& hull, KindChoices& choices) const override {
    // This is asked in each frame of a drag, and listing the waterlines is slow.
    if (choices.part && is_section_of(hull, *choices.part)) return offsets_of(hull, *choices.part);
    const std::vector<HullPart> parts = parts_of(hull);
    if (std::find(parts.begin(), parts.end(), choices.part) == parts.end())
      choices.part = parts[hull_solution(hull).shape->sections().size() * 3 / 4];
    return offsets_of(hull, *choices.part);
  }

  Recipe with_part(const Item& hull, const KindChoices& choices,
                   const Recipe& part) const override {
    const auto* offsets = std::get_if<FitDefinition>(&part);
    return offsets ? with_offsets(hull, *choices.part, *offsets) : part;
  }

  void confine(const Editor& editor, std::vector<Point>& points) const override {
    keep_off_centre_line(editor, points);
  }

  void draw_backdrop(DrawingBuilder& builder, const Editor& editor) const override {
    draw_neighbours(builder, editor);
  }

 private:
  HullViews views_;
};

}  // namespace

const KindView& view_for(const HullDefinition& /*kind*/) {
  static const HullKindView instance;
  return instance;
}

}  // namespace batten
