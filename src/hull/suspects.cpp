#include "hull/suspects.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "batten/interval.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// The outermost half-breadth of the offsets' polygon at a height, if it reaches there.
std::optional<double> breadth_at(const std::vector<Point>& offsets, double z) {
  std::optional<double> widest;
  for (size_t i = 1; i < offsets.size(); ++i) {
    const Interval heights{offsets[i - 1].y(), offsets[i].y()};
    if (heights.length() > 0 && heights.contains(z))
      widest = std::max(widest.value_or(0),
                        mix(offsets[i - 1].x(), offsets[i].x(), heights.ratio_of(z)));
  }
  return widest;
}

/// How far a value lies above both others, or as a negative number below both.
double beyond(double value, double first, double second) {
  return value - std::clamp(value, std::min(first, second), std::max(first, second));
}

/// The middle one of the sections' sizes, which one mistake cannot move.
Point usual_size(const HullForm& form) {
  std::vector<double> breadths;
  std::vector<double> depths;
  for (const Station& station : form.stations) {
    if (station.section.data.empty()) continue;
    const Bounds bounds = bounds_of(station.section.data);
    breadths.push_back(bounds.high.x());
    depths.push_back(bounds.high.y() - bounds.low.y());
  }
  if (breadths.empty()) return Point::Zero();
  std::sort(breadths.begin(), breadths.end());
  std::sort(depths.begin(), depths.end());
  return {breadths[breadths.size() / 2], depths[depths.size() / 2], 0};
}

/// What its neighbours suggest for offset i of a station, if it stands out from them.
std::optional<Point> expected_offset(const HullForm& form, int station, int i, const Point& size) {
  const std::vector<Point>& own = form.stations[station].section.data;
  const bool is_end = i == 0 || i + 1 == count_of(own);
  const Point& before = own[i == 0 ? 1 : i - 1];
  const Point& after = own[i + 1 == count_of(own) ? i - 1 : i + 1];
  if (is_end && before.y() == own[i].y()) return std::nullopt;  // A flat of bottom, or a deck.
  const double upright = beyond(own[i].x(), before.x(), after.x());
  const bool height_jumps = std::abs(beyond(own[i].y(), before.y(), after.y())) > 0.3 * size.y();
  if (!is_end && upright == 0 && height_jumps)
    return Point(own[i].x(), (before.y() + after.y()) / 2, 0);

  const double noticeable = (is_end ? 0.15 : 0.03) * size.x();
  if (std::abs(upright) < noticeable) return std::nullopt;
  // An end station lacks a neighbour to confirm it, so only a gross spike counts there.
  if (station == 0 || station + 1 == count_of(form.stations)) {
    const bool is_spike = !is_end && upright > 0.5 * size.x();
    if (!is_spike) return std::nullopt;
    return Point((before.x() + after.x()) / 2, own[i].y(), 0);
  }

  const Station& aft = form.stations[station - 1];
  const Station& fore = form.stations[station + 1];
  const std::optional<double> aft_y = breadth_at(aft.section.data, own[i].y());
  const std::optional<double> fore_y = breadth_at(fore.section.data, own[i].y());
  if (!aft_y || !fore_y) return std::nullopt;
  const double lengthwise = beyond(own[i].x(), *aft_y, *fore_y);
  // The widest section stands out a little at every height.
  const double usual =
      std::max(beyond(before.x(), breadth_at(aft.section.data, before.y()).value_or(0),
                      breadth_at(fore.section.data, before.y()).value_or(0)),
               0.0);
  if (lengthwise * upright <= 0 || std::abs(lengthwise) < noticeable + 2 * usual)
    return std::nullopt;
  return Point(mix(*aft_y, *fore_y, Interval{aft.x, fore.x}.ratio_of(form.stations[station].x)),
               own[i].y(), 0);
}

}  // namespace

std::vector<Suspect> find_suspects(const HullForm& form) {
  constexpr size_t most_suspects = 50;
  // Nobody typed a longer section, and the search takes time as its square.
  constexpr size_t most_typed_offsets = 200;
  const Point size = usual_size(form);
  std::vector<Suspect> suspects;
  for (int station = 0; station < count_of(form.stations); ++station) {
    const int count = count_of(form.stations[station].section.data);
    const auto is_scanned = [&](int i) {
      return i >= 0 && i < count_of(form.stations) &&
             form.stations[i].section.data.size() > most_typed_offsets;
    };
    if (is_scanned(station - 1) || is_scanned(station) || is_scanned(station + 1)) continue;
    for (int i = 0; i < count && count > 3 && suspects.size() < most_suspects; ++i) {
      const std::optional<std::set<int>>& corners = form.stations[station].section.corners;
      if (corners && corners->contains(i)) continue;
      if (const std::optional<Point> expected = expected_offset(form, station, i, size))
        suspects.push_back({station, i, *expected});
    }
  }
  return suspects;
}

std::string describe(const HullForm& form, const Suspect& suspect) {
  const Point& point = form.stations[suspect.station].section.data[suspect.point];
  const int axis = point.y() == suspect.expected.y() ? 0 : 1;
  const char* const message = axis == 0
                                  ? tr_later(
                                        "Station {}, point {}: the half-breadth {:.6g} looks like "
                                        "a mistake; its neighbours suggest about {:.3g}.")
                                  : tr_later(
                                        "Station {}, point {}: the height {:.6g} looks like a "
                                        "mistake; its neighbours suggest about {:.3g}.");
  return tr(fmt::runtime(message), shown_station_name(station_names(form)[suspect.station]),
            suspect.point, point[axis], suspect.expected[axis]);
}

}  // namespace batten
