#include "hull/loft/given_profile.hpp"

#include <memory>

#include "batten/detail/point_helpers.hpp"
#include "hull/definition.hpp"

namespace batten {

// Each point runs along its waterline, except that towards the keel and the deck it leaves its own
// height for that of the profile's end.
std::vector<Strip> strips_to_profile(const HullFrame& frame, const std::vector<Point>& profile,
                                     int side) {
  const double outward = 2 * side - 1;
  std::vector<Point> runs = profile;
  for (Point& point : runs) point.x() = outward * (point.x() - frame.x);
  const Bounds bounds = bounds_of(runs);
  const std::optional<Curve> curve = curve_through(fair_offsets(runs));
  if (!curve || bounds.high.x() <= 0 || frame.lobes.empty()) return {};
  const auto outline = std::make_shared<Outline>();
  outline->append(*curve);
  const Interval own{frame.lobes.front().heights().from, frame.lobes.back().heights().to};
  const Interval heights{std::max(own.from, bounds.low.y()), bounds.high.y()};

  std::vector<Strip> strips;
  for (int i = 0; i < count_of(frame.lobes); ++i) {
    const Girth* lobe = &frame.lobes[i];
    const double rise = i + 1 == count_of(frame.lobes) ? heights.to - own.to : 0;
    const double lift = i == 0 ? heights.from - own.from : 0;
    Panel panel;
    panel.sides[1 - side] = {i, {0, lobe->length()}};
    panel.edge = [=, x = frame.x](double share) {
      const double from = lobe->at(share * lobe->length()).y();
      const Interval range = lobe->heights();
      const double up = range.length() > 0 ? range.ratio_of(range.clamp(from)) : 0;
      const double z = from + std::pow(up, 3) * rise + std::pow(1 - up, 3) * lift;
      const double level = std::min(std::max(z, heights.from + 1e-9 * own.length()), heights.to);
      const double run = outline->below(level).reach;
      return run > 1e-6 * bounds.high.x() ? Point(x + outward * run, 0, z) : Point(x, 0, from);
    };
    strips.push_back({std::move(panel)});
  }
  return strips;
}

}  // namespace batten
