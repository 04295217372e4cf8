#include "hull/loft/row_slopes.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

// As shares of a lobe's girth: how far the slope is smoothed, and how far a keel, a chine or the
// deck edge draws it towards its own.
constexpr double smoothed_share = 0.03;
constexpr double drawn_share = 0.3;

/// The two sides of a corner of less than about 20° are too alike to tell where it goes.
constexpr double chine_sine = 0.34;

bool is_chine(const Girth::Mark& mark) {
  return (mark.leaving - mark.arriving).norm() > chine_sine;
}

Eigen::Vector2d outward_normal(const Eigen::Vector2d& tangent) {
  return {tangent.y(), -tangent.x()};
}

/// Each value becomes a mean of its neighbours', whose weights fall off exponentially.
void smooth_along(std::span<const Girth::Mark* const> marks, std::vector<double>& values,
                  double reach) {
  const int count = count_of(values);
  std::vector<double> up = values;
  const auto kept = [&](int k) { return reach / (reach + marks[k]->girth - marks[k - 1]->girth); };
  for (int k = 1; k < count; ++k) up[k] = mix(values[k], up[k - 1], kept(k));
  for (int k = count - 1; k > 0; --k) values[k - 1] = mix(values[k - 1], values[k], kept(k));
  for (int k = 0; k < count; ++k) values[k] = (values[k] + up[k]) / 2;
}

/// Changes the ends of `values` to those wanted, and those within `reach` of them by less. One that
/// is smaller than its end changes in proportion, so that a flat stays flat.
void draw_to_ends(std::span<const Girth::Mark* const> marks, std::vector<double>& values,
                  const std::array<double, 2>& wanted, double reach) {
  const Interval girths{marks.front()->girth, marks.back()->girth};
  const std::array ends{values.front(), values.back()};
  const auto change = [&](int end, double value, double distance) {
    const double near = std::max(1 - distance / std::min(reach, girths.length()), 0.0);
    const double share = std::abs(value) < std::abs(ends[end]) ? std::abs(value / ends[end]) : 1;
    return (wanted[end] - ends[end]) * near * near * share;
  };
  for (size_t k = 0; k < values.size(); ++k) {
    values[k] += change(0, values[k], marks[k]->girth - girths.from) +
                 change(1, values[k], girths.to - marks[k]->girth);
  }
}

/// A lobe between two of its chines or ends.
class SmoothPart {
 public:
  SmoothPart(const Framing& framing, int station, int lobe,
             std::span<const Girth::Mark* const> marks)
      : framing_(framing),
        station_(station),
        lobe_(lobe),
        length_(framing.lobe(station, lobe).length()),
        marks_(marks) {
    std::vector<Interval> limits;
    for (int k = 0; k < count_of(marks); ++k) {
      const HullTrack track = framing.track_from(station, lobe, inner_girth(k));
      across_.push_back(track.slope(outward_normal(tangent(k))));
      limits.push_back(track.slope_limits(outward_normal(tangent(k))));
    }
    // A ripple in the slope grows with the length of the bay that it runs into.
    const double bay = framing.frames[std::min(station + 1, count_of(framing.frames) - 1)]->x -
                       framing.frames[std::max(station - 1, 0)]->x;
    smooth_along(marks, across_, smoothed_share * std::clamp(bay / 2, length_, 8 * length_));
    for (int k = 0; k < count_of(marks); ++k) across_[k] = limits[k].clamp(across_[k]);
  }

  /// Adds all but its first, if `slopes` already has that.
  void append_to(std::vector<Eigen::Vector2d>& slopes, int side) const {
    std::vector<double> along(marks_.size());
    for (int k = 0; k < count_of(marks_); ++k)
      along[k] = chord(inner_girth(k), side).dot(tangent(k));

    std::vector<double> across = across_;
    std::array<double, 2> wanted_across{across.front(), across.back()};
    std::array<double, 2> wanted_along{along.front(), along.back()};
    for (const int end : {lobe_foot, lobe_top}) {
      const Eigen::Vector2d& way = tangent(end * (count_of(marks_) - 1));
      const bool follows = is_followed(end, side);
      const Eigen::Vector2d own = end_slope(end);
      // The flatter a section is on the centre line, the more the profile tells of its slope.
      wanted_across[end] =
          mix(wanted_across[end], own.dot(outward_normal(way)), follows ? 1 : way.x() * way.x());
      if (follows) wanted_along[end] = own.dot(way);
    }
    draw_to_ends(marks_, across, wanted_across, drawn_share * length_);
    draw_to_ends(marks_, along, wanted_along, drawn_share * length_);
    for (int k = slopes.empty() ? 0 : 1; k < count_of(marks_); ++k)
      slopes.emplace_back(across[k] * outward_normal(tangent(k)) + along[k] * tangent(k));
  }

 private:
  const Girth::Mark& end_mark(int end) const {
    return end == lobe_foot ? *marks_.front() : *marks_.back();
  }
  bool is_lobes_end(int end) const { return end_mark(end).girth == end * length_; }
  const Eigen::Vector2d& tangent(int k) const {
    return k == 0 ? marks_[k]->leaving : marks_[k]->arriving;
  }
  /// At a lobe's very end a stringer may have no length, and so no direction.
  double inner_girth(int k) const {
    return std::clamp(marks_[k]->girth, 1e-4 * length_, (1 - 1e-4) * length_);
  }

  /// The mean slope of the stringer that leaves there.
  Eigen::Vector2d chord(double girth, int side) const {
    const Panel* panel = framing_.panel_from(station_, lobe_, girth, side);
    if (!panel) return Eigen::Vector2d::Zero();
    const double share = panel->sides[1 - side].girths.ratio_of(girth);
    const Point step = framing_.point_on(*panel, station_ + side, side, share) -
                       framing_.point_at(station_, lobe_, girth);
    return std::abs(step.x()) > 1e-12 * length_ ? Eigen::Vector2d(step.tail<2>() / step.x())
                                                : Eigen::Vector2d::Zero();
  }

  /// The slope of the line along the hull through that end, which the part beyond it has too.
  Eigen::Vector2d end_slope(int end) const {
    if (is_lobes_end(end)) return framing_.track_from_end(station_, lobe_, end).slopes();
    const Girth::Mark& corner = end_mark(end);
    const HullTrack track = framing_.track_from(station_, lobe_, corner.girth);
    // A chine lies in the tangent planes of both its sides.
    const double below = track.slope(outward_normal(corner.arriving));
    const double above = track.slope(outward_normal(corner.leaving));
    const double sine = outward_normal(corner.arriving).dot(corner.leaving);
    if (std::abs(sine) < chine_sine) return track.slopes();
    return (below * corner.leaving - above * corner.arriving) / sine;
  }

  /// Whether the stringer from that end runs along the chine, the deck edge or the keel, and does
  /// not leave it for the side of a broader section.
  bool is_followed(int end, int side) const {
    const Girth::Mark& mark = end_mark(end);
    if (!is_lobes_end(end) || mark.point.x() > 0) return true;
    const Panel* panel = framing_.panel_from(station_, lobe_, mark.girth, side);
    if (!panel) return false;
    const Point next = framing_.point_on(*panel, station_ + side, side, end);
    return next.y() == 0 && std::abs(next.x() - framing_.frames[station_]->x) > 1e-6 * length_;
  }

  const Framing& framing_;
  int station_;
  int lobe_;
  double length_;
  std::span<const Girth::Mark* const> marks_;
  /// At each mark, how fast the section moves outwards along x.
  std::vector<double> across_;
};

}  // namespace

std::array<std::vector<Eigen::Vector2d>, 2> row_slopes(const Framing& framing, int station,
                                                       int lobe,
                                                       std::span<const Girth::Mark* const> marks) {
  std::array<std::vector<Eigen::Vector2d>, 2> slopes;
  for (size_t first = 0, last = 1; last < marks.size(); ++last) {
    if (!is_chine(*marks[last]) && last + 1 < marks.size()) continue;
    const SmoothPart part(framing, station, lobe, marks.subspan(first, last - first + 1));
    for (const int side : {0, 1}) part.append_to(slopes[side], side);
    first = last;
  }
  return slopes;
}

}  // namespace batten
