#include "view/hull/stability/gz_plot.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "draw/grid.hpp"
#include "spline/messages.hpp"
#include "view/hull/hull_drawing.hpp"
#include "view/hull/stability/stability_marks.hpp"

namespace batten {
namespace {

constexpr double one_radian = 1 / radians_in_a_degree;

class GzPlotter {
 public:
  GzPlotter(Drawing& part, const StabilityStudy& study, const Stability& found, const GzAxes& axes,
            const Look& look)
      : part_(part), study_(study), found_(found), axes_(axes), look_(look), theme_(look.theme) {}

  void draw() {
    Drawing plot{.frame = axes_.box};
    if (axes_.with_criteria) shade_areas(plot);
    const size_t first_obstacle = plot.shapes.size();
    draw_tangent(plot);
    if (axes_.with_criteria) draw_least_lever(plot);
    draw_range(plot);
    stroke_inside(plot, along(axes_.angles),
                  {theme_.text.faded(study_.is_of_earlier_draft() ? 0.55 : 1), 2.4});
    draw_present_lever(plot);
    if (axes_.with_criteria) mark_landmarks(plot);
    place_labels(plot, first_obstacle, std::move(names_), look_, 0);
    // In a small plot a name may have no place but on a line.
    for (const Label& label : plot.labels) {
      const Rect box = label_box(label, look_);
      plot.fill(Rect{box.left, box.top + 1, box.right, box.bottom - 1}.corners(),
                theme_.canvas.faded(0.7));
    }
    append(part_, std::move(plot));
    if (axes_.has_area_rows()) list_areas();
  }

 private:
  Pixel on_curve(double angle) const {
    return axes_.place(angle, lever_towards(study_, axes_.side, angle));
  }

  std::vector<Pixel> along(Interval angles) const {
    const int steps =
        1 + static_cast<int>(axes_.box.width() / 4 * angles.length() / axes_.angles.length());
    std::vector<Pixel> line;
    for (int k = 0; k <= steps; ++k) line.push_back(on_curve(angles.at(k, steps)));
    return line;
  }

  std::string metres(double length) const {
    return fixed_text_to(length, study_.resolution()) + " m";
  }

  void name(std::string text, const Pixel& at, Colour ink, LabelNeed need = LabelNeed::wanted) {
    names_.push_back({{std::move(text), at, ink, TextStyle::small_bold}, need});
  }

  /// The area to 40° is the two others together.
  void shade_areas(Drawing& plot) const {
    for (const Criterion& criterion : found_.criteria) {
      if (criterion.kind != Criterion::Kind::area || criterion.heels == Interval{0, 40}) continue;
      const Colour ink = verdict_ink(theme_, criterion.passes());
      std::vector<Pixel> corners = along(criterion.heels);
      corners.push_back(axes_.place(criterion.heels.to, 0));
      corners.push_back(axes_.place(criterion.heels.from, 0));
      plot.fill(std::move(corners), ink.faded(criterion.heels.from > 0 ? 0.32 : 0.17));
    }
  }

  /// It starts from the upright lever, which is 0 unless G is off the centre line.
  void draw_tangent(Drawing& plot) {
    const double start = lever_towards(study_, axes_.side, 0);
    const Colour ink = metacentre_ink(theme_);
    const Pixel end = axes_.place(one_radian, start + found_.gm);
    stroke_inside(plot, {axes_.place(0, start), end}, {ink, 1.3, 7});
    stroke_inside(plot, {axes_.place(one_radian, start), end}, {ink, 1.3});
    plot.marker(end, {Shape::round, 4.5, ink, theme_.canvas, 1});
    const bool has_room = axes_.box.width() > 330;
    name(has_room ? tr("GM {} at 1 rad", metres(found_.gm)) : "GM " + metres(found_.gm), end, ink,
         LabelNeed::essential);
  }

  void draw_least_lever(Drawing& plot) const {
    for (const Criterion& criterion : found_.criteria) {
      if (criterion.kind != Criterion::Kind::lever) continue;
      stroke_inside(plot,
                    {axes_.place(criterion.heels.from, criterion.least),
                     axes_.place(std::max(criterion.heels.to, 40.0), criterion.least)},
                    {verdict_ink(theme_, criterion.passes()).faded(0.8), 1, 4});
    }
  }

  void draw_range(Drawing& plot) const {
    if (found_.vanishing)
      stroke_inside(plot, {axes_.place(found_.rest, 0), axes_.place(*found_.vanishing, 0)},
                    {verdict_ink(theme_, true), 3});
  }

  void draw_present_lever(Drawing& plot) {
    const Heeled& now = *study_.now();
    const double angle = axes_.side * now.heel;
    const Pixel at = axes_.place(angle, axes_.levers.clamp(axes_.side * now.gz));
    const Colour ink = verdict_ink(theme_, study_.is_righted());
    plot.line({at.x(), axes_.box.top}, {at.x(), axes_.box.bottom}, {theme_.accent, 1.2});
    plot.line(axes_.place(angle, 0), at, {ink, 4});
    plot.marker(at, {Shape::round, 6, theme_.accent, theme_.canvas, 1.3});
    names_.insert(names_.begin(),
                  {{"GZ " + metres(axes_.side * now.gz), at, ink, TextStyle::small_bold},
                   LabelNeed::essential});
  }

  void mark_landmarks(Drawing& plot) {
    const auto mark = [&](double angle, const std::string& text, Colour ink) {
      if (!axes_.angles.contains(angle)) return;
      plot.marker(on_curve(angle), {Shape::round, 4, theme_.canvas, ink, 1.6});
      name(text, on_curve(angle), ink);
    };
    // A low curve has no room for its lesser names.
    const double rise = axes_.box.height() * found_.greatest_gz / axes_.levers.length();
    if (found_.verdict == Verdict::lolls || found_.verdict == Verdict::lists)
      mark(found_.rest,
           found_.verdict == Verdict::lolls ? tr("Loll {}", angle_text(found_.rest))
                                            : tr("List {}", angle_text(found_.rest)),
           theme_.point_ink(4));
    if (found_.vanishing) {
      mark(*found_.vanishing, tr("Range to {}", angle_text(*found_.vanishing)),
           verdict_ink(theme_, true));
      if (rise > 45)
        mark(found_.greatest_at,
             tr("{} at {}", metres(found_.greatest_gz), angle_text(std::round(found_.greatest_at))),
             theme_.text);
    }
    if (found_.deck_edge && found_.vanishing && rise > 75)
      mark(*found_.deck_edge, tr("Deck edge"), theme_.muted);
  }

  /// Under the angles, a bar for each area with its value and the least that passes.
  void list_areas() {
    double y = axes_.box.bottom + angle_axis_height + area_row_height / 2;
    for (const Criterion& criterion : found_.criteria) {
      if (criterion.kind != Criterion::Kind::area) continue;
      const Colour ink = verdict_ink(theme_, criterion.passes());
      const double end = axes_.place(criterion.heels.to, 0).x();
      part_.fill(Rect{axes_.place(criterion.heels.from, 0).x(), y - 3, end, y + 3}.corners(),
                 ink.faded(0.45));
      const double start = axes_.place(40, 0).x() + 7;
      const std::string value = fixed_text_to(criterion.value, 1e-3);
      const std::string sum =
          format_for_reader("{} {} {:.3f}", value, criterion.passes() ? "≥" : "<", criterion.least);
      const auto judged = [&](const std::string& text) {
        return criterion.passes() ? tr("{}, passes", text) : tr("{}, fails", text);
      };
      part_.labels.push_back(
          {first_that_fits({judged(sum + " m·rad"), judged(sum), sum, value}, TextStyle::small,
                           axes_.frame.right - start - 2, look_),
           {start, y},
           ink,
           TextStyle::small,
           Align::left});
      y += area_row_height;
    }
  }

  Drawing& part_;
  const StabilityStudy& study_;
  const Stability& found_;
  const GzAxes& axes_;
  const Look& look_;
  const Theme& theme_;
  std::vector<LabelRequest> names_;
};

void draw_angle_axis(Drawing& part, const GzAxes& axes, const Look& look) {
  const int step = 10 * axes.box.width() / axes.angles.length() >= 33 ? 10 : 30;
  for (int angle = -180; angle <= 180; angle += step) {
    if (!axes.angles.contains(angle)) continue;
    const double x = std::floor(axes.place(angle, 0).x()) + 0.5;
    part.line({x, axes.box.top}, {x, axes.box.bottom},
              {look.theme.text.faded(angle == 0 ? 0.3 : 0.06)});
    add_if_free(part, {angle_text(angle), {x + 2, axes.box.bottom + 14}, look.theme.curve}, look);
  }
}

}  // namespace

Drawing draw_gz_plot(const StabilityStudy& study, const GzAxes& axes, const Look& look) {
  Drawing part{.frame = axes.frame};
  const std::string side = axes.side > 0 ? tr("starboard") : tr("port");
  add_part_title(part, {tr("GZ in m, by heel to {}", side), tr("GZ in m")}, look);
  draw_value_axis(part, axes.box, axes.levers, look, 26);
  draw_angle_axis(part, axes, look);
  if (const Stability* found = study.stability())
    GzPlotter(part, study, *found, axes, look).draw();
  else
    add_wait_notice(part, look);
  draw_tag(part, look, axes.tag_at(study.now()->heel), angle_text(axes.side * study.now()->heel));
  return part;
}

}  // namespace batten
