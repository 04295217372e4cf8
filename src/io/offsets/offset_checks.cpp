#include "io/offsets/offset_checks.hpp"

#include <algorithm>
#include <array>

#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {

bool is_upside_down(const RawOffsets& raw) {
  // Of each section, the widest offset in its lowest tenth and in its highest.
  double below = 0;
  double above = 0;
  double widest = 0;
  for (const RawStation& station : raw.stations) {
    Bounds bounds;
    for (const RawOffset& point : station.points) bounds.extend({0, point.y, point.z});
    if (bounds.empty()) continue;
    const double tenth = (bounds.high.z() - bounds.low.z()) / 10;
    std::array<double, 2> ends{};
    for (const RawOffset& point : station.points) {
      if (point.z <= bounds.low.z() + tenth) ends[0] = std::max(ends[0], point.y);
      if (point.z >= bounds.high.z() - tenth) ends[1] = std::max(ends[1], point.y);
    }
    below += ends[0];
    above += ends[1];
    widest += bounds.high.y();
  }
  return below > 0.9 * widest && above < 0.75 * below;
}

std::vector<Warning> doubts_of_form(const HullShape& shape) {
  const std::vector<Station>& stations = shape.form().stations;
  const double length = stations.back().x - stations.front().x;
  const double beam = 2 * shape.bounds().high.y();
  const Interval heights = shape.heights();
  double keel = heights.from;
  for (const Station& station : stations) {
    for (const Point& point : station.section.data) keel = std::min(keel, point.y());
  }
  std::vector<Warning> doubts;
  if (keel > 0.02 * heights.to)
    doubts.push_back({tr("The keel is {} m above the base line, from which drafts are measured.",
                         rounded_text(keel)),
                      "--base-line, --waterlines"});
  if (keel < -0.25 * heights.length())
    doubts.push_back({tr("The keel is {} m below the base line, from which drafts are measured.",
                         rounded_text(-keel)),
                      "--base-line, --z"});
  const bool is_prism = stations.size() == 2 && stations[0].section == stations[1].section;
  const bool has_odd_length = !is_prism && (length > 30 * beam || length < 0.9 * beam);
  if (beam < 0.05 || beam > 150 || length > 600 || has_odd_length || heights.length() > 4 * beam ||
      heights.length() < 0.03 * beam) {
    doubts.push_back({tr("It is {} m long, {} m wide and {} m deep, which is unlike a ship; check "
                         "the units, the spacings and the decimal mark.",
                         rounded_text(length), rounded_text(beam), rounded_text(heights.length())),
                      "--units, --length, --waterline-spacing, --decimal, --transpose"});
  }
  return doubts;
}

std::optional<Warning> doubt_of_coefficients(const Hydrostatics& at) {
  if (at.trim != 0 || at.heel != 0) return std::nullopt;
  for (const auto& [name, value] : {std::pair("Cb", at.cb), {"Cm", at.cm}, {"Cw", at.cw}}) {
    if (value > 1.02)
      return Warning{tr("{} is {} at a draft of {} m; above 1, the hull may be upside down or off "
                        "its base line.",
                        name, rounded_text(value, 3), rounded_text(at.draft)),
                     "--z, --base-line"};
  }
  return std::nullopt;
}

}  // namespace batten
