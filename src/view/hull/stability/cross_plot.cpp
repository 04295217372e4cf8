#include "view/hull/stability/cross_plot.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "draw/grid.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"
#include "view/hull/stability/stability_marks.hpp"

namespace batten {
namespace {

struct CrossAxes {
  Rect box;
  Interval masses;
  Interval levers;

  Pixel place(double mass, double kn) const {
    return {box.left + masses.ratio_of(mass) * box.width(),
            box.bottom - levers.ratio_of(kn) * box.height()};
  }
};

CrossAxes cross_axes(const StabilityStudy& study, const Rect& frame) {
  const double top = frame.top + part_title_height + 4;
  CrossAxes axes{{frame.left + 40, top, std::max(frame.right - 22, frame.left + 41),
                  std::max(frame.bottom - 23, top + 1)},
                 {0, study.condition().displacement},
                 {0, study.resolution()}};
  for (const CrossCurves::Row& row : study.cross_curves().rows()) {
    axes.masses.to = std::max(axes.masses.to, row.volume * study.density());
    for (const double kn : row.kn)
      axes.levers = {std::min(axes.levers.from, kn), std::max(axes.levers.to, 1.06 * kn)};
  }
  return axes;
}

void draw_mass_axis(Drawing& part, const CrossAxes& axes, const Look& look) {
  const double step = round_step(axes.masses.to * 58 / std::max(axes.box.width(), 58.0));
  for (int k = 0; k * step <= axes.masses.to; ++k) {
    const double x = std::floor(axes.place(k * step, 0).x()) + 0.5;
    part.line({x, axes.box.top}, {x, axes.box.bottom},
              {look.theme.text.faded(k == 0 ? 0.3 : 0.06)});
    add_if_free(part,
                {text_to_resolution(k * step, step), {x, axes.box.bottom + 14}, look.theme.curve},
                look);
  }
}

/// Cubics through the points, which run from left to right, with each slope that of the chord
/// between its neighbours.
std::vector<Pixel> rounded_through(const std::vector<Pixel>& points) {
  const auto slope_at = [&](size_t i) {
    const Pixel chord = points[std::min(i + 1, points.size() - 1)] - points[i > 0 ? i - 1 : 0];
    return chord.x() > 0 ? chord.y() / chord.x() : 0;
  };
  std::vector<Pixel> line;
  for (size_t i = 1; i < points.size(); ++i) {
    const Pixel chord = points[i] - points[i - 1];
    const double early = slope_at(i - 1) * chord.x() - chord.y();
    const double late = slope_at(i) * chord.x() - chord.y();
    for (int k = i == 1 ? 0 : 1; k <= 4; ++k) {
      const double t = k / 4.0;
      line.emplace_back(points[i - 1] + t * chord + Pixel(0, t * (1 - t) * mix(early, -late, t)));
    }
  }
  return line;
}

/// On the curve, where it is clearest of the others. Left out if there is no room anywhere.
void name_cross_curve(Drawing& part, const std::vector<std::vector<Pixel>>& curves, size_t index,
                      Colour ink, const Look& look) {
  std::vector<std::pair<double, size_t>> places;
  for (size_t row = 1; row < curves[index].size(); ++row) {
    double gap = 14;
    for (size_t other = 0; other < curves.size(); ++other) {
      if (other != index) gap = std::min(gap, (curves[other][row] - curves[index][row]).norm());
    }
    places.emplace_back(-gap, row);
  }
  std::sort(places.begin(), places.end());
  for (const auto& [gap, row] : places) {
    const Label label{angle_text(CrossCurves::heels[index]), curves[index][row], ink,
                      TextStyle::small_bold};
    if (!add_if_free(part, label, look)) continue;
    const Rect box = label_box(label, look);
    return part.fill(Rect{box.left, box.top + 2, box.right, box.bottom - 2}.corners(),
                     look.theme.canvas);
  }
}

}  // namespace

Drawing draw_cross_plot(const StabilityStudy& study, const Rect& frame, const Look& look) {
  Drawing part{.frame = frame};
  const Theme& theme = look.theme;
  add_part_title(part,
                 {tr("Cross curves: KN in m, by displacement in t"),
                  tr("Cross curves: KN in m, by Δ in t"), tr("KN in m, by Δ in t")},
                 look);
  if (!study.cross_curves().is_finished()) {
    add_wait_notice(part, look);
    return part;
  }
  const CrossAxes axes = cross_axes(study, frame);
  draw_value_axis(part, axes.box, axes.levers, look, 26);
  draw_mass_axis(part, axes, look);
  const auto ink_of = [&](size_t index) {
    return index < 7 ? theme.point_ink(static_cast<int>(index)) : theme.muted;
  };
  std::vector<std::vector<Pixel>> curves(CrossCurves::heels.size());
  for (size_t i = 0; i < curves.size(); ++i) {
    for (const CrossCurves::Row& row : study.cross_curves().rows())
      curves[i].push_back(axes.place(row.volume * study.density(), row.kn[i]));
    stroke_inside(part, rounded_through(curves[i]), {ink_of(i), 1.5});
  }
  const double kn = study.now()->heel < 0 ? -study.now()->kn : study.now()->kn;
  const Pixel now = axes.place(study.condition().displacement, kn);
  part.line({now.x(), axes.box.top}, {now.x(), axes.box.bottom}, {theme.accent, 1.2});
  for (size_t i = 0; i < curves.size(); ++i) name_cross_curve(part, curves, i, ink_of(i), look);
  if (axes.levers.contains(kn))
    part.marker(now, {Shape::round, 5, theme.accent, theme.canvas, 1.3});
  return part;
}

}  // namespace batten
