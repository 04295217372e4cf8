#include "view/hull/stability/gz_axes.hpp"

#include <algorithm>
#include <cmath>

#include "view/hull/stability/stability_marks.hpp"

namespace batten {

Pixel GzAxes::place(double angle, double lever) const {
  return {box.left + angles.ratio_of(angle) * box.width(),
          box.bottom - levers.ratio_of(lever) * box.height()};
}

GzAxes gz_axes(const StabilityStudy& study, const Rect& frame, const GzAxes* held,
               bool with_criteria) {
  const double top = frame.top + part_title_height + 19;
  GzAxes axes{.frame = frame, .with_criteria = with_criteria};
  const double foot = angle_axis_height + (axes.has_area_rows() ? 3 * area_row_height : 0);
  axes.box = {frame.left + 47, top, std::max(frame.right - 22, frame.left + 48),
              std::max(frame.bottom - foot, top + 1)};
  const Stability* found = study.stability();
  if (found) axes.side = found->side;
  if (held && held->side != axes.side) held = nullptr;
  const double angle = axes.side * study.now()->heel;
  const double end = found ? found->vanishing.value_or(0) + 5 : 90;
  axes.angles = {std::min(30 * std::floor(angle / 30), held ? held->angles.from : 0),
                 std::max({std::min(10 * std::ceil(std::max(end, angle) / 10), 180.0), 60.0,
                           held ? held->angles.to : 0})};
  axes.angles.from = std::min(axes.angles.from, 0.0);
  Interval levers{0, 10 * study.resolution()};
  const auto hold = [&](double lever) {
    levers = {std::min(levers.from, lever), std::max(levers.to, lever)};
  };
  hold(axes.side * study.now()->gz);
  if (found) {
    for (int k = 0; k <= 90; ++k) hold(lever_towards(study, axes.side, axes.angles.at(k, 90)));
    hold(lever_towards(study, axes.side, 0) + found->gm);
  }
  const double margin = 0.1 * levers.length();
  axes.levers = {levers.from - (levers.from < 0 ? margin / 2 : 0), levers.to + margin};
  if (held)
    axes.levers = {std::min(axes.levers.from, held->levers.from),
                   std::max(axes.levers.to, held->levers.to)};
  return axes;
}

}  // namespace batten
