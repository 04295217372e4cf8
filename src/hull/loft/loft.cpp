#include "hull/loft/loft.hpp"

#include <algorithm>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "hull/loft/profile.hpp"
#include "hull/loft/row_slopes.hpp"

namespace batten {
namespace {

/// The marks of a lobe, less those that crowd a row of about `count`. Sharp corners stay.
std::vector<const Girth::Mark*> thinned_marks(const Girth& lobe, int count) {
  std::vector<const Girth::Mark*> kept;
  const std::vector<Girth::Mark>& marks = lobe.marks();
  for (const Girth::Mark& mark : marks) {
    const bool is_end = &mark == &marks.front() || &mark == &marks.back();
    const auto stands_apart = [&] {
      const double turn = (mark.leaving - kept.back()->leaving).norm();
      return (mark.girth - kept.back()->girth) / lobe.length() + turn / 4 > 1.0 / count;
    };
    if (is_end || count_of(marks) <= count || stands_apart()) kept.push_back(&mark);
  }
  return kept;
}

Point stepped(const Point& from, double run, const Eigen::Vector2d& slope) {
  return from + run * Point(1, slope.x(), slope.y());
}

}  // namespace

Point stringer_point(const Stringer& points, double t) {
  const double s = 1 - t;
  // As differences, so that a coordinate which does not change stays exact.
  return points[0] + 3 * s * s * t * (points[1] - points[0]) +
         3 * s * t * t * (points[2] - points[0]) + t * t * t * (points[3] - points[0]);
}

Loft::Loft(std::vector<std::shared_ptr<const HullFrame>> frames, const HullForm& form,
           Finish finish)
    : framing_(std::move(frames)), finish_(finish), rows_(framing_.frames.size()) {
  add_profile(framing_, form);
  for (int station = 0; station < count_of(rows_); ++station) {
    for (int lobe = 0; lobe < count_of(framing_.frames[station]->lobes); ++lobe)
      rows_[station].push_back(row_of(station, lobe));
  }
  for (int bay = 0; bay < count_of(framing_.bays); ++bay) {
    for (Strip& strip : framing_.bays[bay].strips) {
      for (Panel& panel : strip) {
        if (panel.is_ending()) panel.progress = progress_of(bay, panel);
      }
    }
  }
}

// Means with Bernstein's weights, since a roundness that followed each stringer would crumple.
std::array<double, 4> Loft::progress_of(int bay, const Panel& panel) const {
  Eigen::Array4d made = Eigen::Array4d::Zero();
  Eigen::Array4d needed = Eigen::Array4d::Zero();
  for (const double t : evenly_spaced({0.02, 0.98}, 16)) {
    const Point step = panel.edge(t) - framing_.point_on(panel, bay, panel.source(), t);
    const double s = 1 - t;
    const Eigen::Array4d weights(s * s * s, s * s * t, s * t * t, t * t * t);
    made += weights * step.x() * slope_at(bay, panel, panel.source(), t).dot(step.tail<2>());
    needed += weights * step.tail<2>().squaredNorm();
  }
  std::array<double, 4> progress{};
  for (int k = 0; k < 4; ++k) progress[k] = needed[k] > 0 ? made[k] / needed[k] : 1;
  return progress;
}

Loft::Row Loft::row_of(int station, int lobe) const {
  // Very many stations share out what a hull may have in all.
  const int count = finish_ == Finish::fine ? std::clamp(100000 / count_of(rows_), 50, 600)
                                            : std::clamp(500 / count_of(rows_), 8, 12);
  Row row{thinned_marks(framing_.lobe(station, lobe), count), {}};
  row.slopes = row_slopes(framing_, station, lobe, row.marks);
  return row;
}

Eigen::Vector2d Loft::slope_at(int bay, const Panel& panel, int side, double share) const {
  const Stretch& stretch = panel.sides[side];
  const Row& row = rows_[bay - 1 + side][stretch.lobe];
  const double girth = stretch.girths.at(share);
  const auto next =
      std::upper_bound(row.marks.begin() + 1, row.marks.end() - 1, girth,
                       [](double at, const Girth::Mark* mark) { return at < mark->girth; });
  const auto slopes = row.slopes[1 - side].begin() + (next - row.marks.begin());
  return mix(slopes[-1], slopes[0], Interval{next[-1]->girth, next[0]->girth}.ratio_of(girth));
}

// Hermite's cubic. It stays within the two lobes' breadth and depth, so flats do not bulge.
Stringer Loft::joining(int bay, const Panel& panel, double share) const {
  const Point aft = framing_.point_on(panel, bay, 0, share);
  const Point fore = framing_.point_on(panel, bay, 1, share);
  const double third = (fore.x() - aft.x()) / 3;
  Stringer points{aft, stepped(aft, third, slope_at(bay, panel, 0, share)),
                  stepped(fore, -third, slope_at(bay, panel, 1, share)), fore};
  const Girth& one = framing_.lobe(bay - 1, panel.sides[0].lobe);
  const Girth& other = framing_.lobe(bay, panel.sides[1].lobe);
  const double widest = aft.y() + fore.y() > 0 ? std::max(one.widest(), other.widest()) : 0;
  const Interval heights{std::min(one.heights().from, other.heights().from),
                         std::max(one.heights().to, other.heights().to)};
  for (const int k : {1, 2})
    points[k] = {points[k].x(), std::clamp(points[k].y(), 0.0, widest),
                 heights.clamp(points[k].z())};
  return points;
}

// A parabola that leaves the frame along the skin. If that slope would take it most of the way to
// the profile, it meets that at an angle; the further it falls short, the rounder it ends.
Stringer Loft::ending(int bay, const Panel& panel, double share) const {
  const int source = panel.source();
  const Point start = framing_.point_on(panel, bay, source, share);
  const Point end = panel.edge(share);
  const double run = end.x() - start.x();
  const Eigen::Vector2d slope = slope_at(bay, panel, source, share);
  const auto& [a, b, c, d] = panel.progress;
  const double progress = mix(mix(mix(a, b, share), mix(b, c, share), share),
                              mix(mix(b, c, share), mix(c, d, share), share), share);
  const double roundness = panel.is_sharp ? 0 : std::clamp((0.85 - progress) / 0.3, 0.0, 1.0);
  const Point apex = stepped(start, run * mix(0.5, 1.0, roundness), slope);
  // The bluntest ends take the handles of a quarter of an ellipse.
  const double handle = mix(2.0 / 3, 0.55, roundness * std::clamp(1 - 2 * progress, 0.0, 1.0));
  Stringer points{start, mix(start, apex, handle), mix(end, apex, handle), end};
  const Interval heights = framing_.lobe(bay - 1 + source, panel.sides[source].lobe).heights();
  const Interval range{std::min(heights.from, end.z()), std::max(heights.to, end.z())};
  points[1] = {points[1].x(), std::clamp(points[1].y(), start.y() / 8, start.y()),
               range.clamp(points[1].z())};
  points[2] = {points[2].x(), std::clamp(points[2].y(), 0.0, start.y()),
               range.clamp(points[2].z())};
  if (source == 1) std::reverse(points.begin(), points.end());
  return points;
}

Stringer Loft::stringer(int bay, const Strip& strip, double place) const {
  const int index = std::min(static_cast<int>(place), count_of(strip) - 1);
  const double share = place - index;
  const Panel& panel = strip[index];
  if (!panel.is_ending()) return joining(bay, panel, share);

  // An ending goes over gradually into the panels beside it.
  Stringer points = ending(bay, panel, share);
  for (const int end : {0, 1}) {
    const int beside = index + 2 * end - 1;
    if (beside < 0 || beside >= count_of(strip) || strip[beside].is_ending()) continue;
    Stringer theirs = joining(bay, strip[beside], 1 - end);
    if (share == end) return theirs;
    const Stringer own = ending(bay, panel, end);
    const double near = end == 1 ? share : 1 - share;
    for (const int k : {1, 2}) points[k] += near * near * (3 - 2 * near) * (theirs[k] - own[k]);
  }
  const bool is_on_centre = points[0].y() + points[3].y() == 0;
  for (const int k : {1, 2}) points[k].y() = is_on_centre ? 0 : std::max(points[k].y(), 0.0);
  return points;
}

}  // namespace batten
