#include "hull/loft/row_slopes.hpp"

#include <algorithm>
#include <optional>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

// As shares of a lobe's girth: how far the slope is smoothed, and how far a keel, a chine or the
// deck edge draws it towards its own.
constexpr double smoothed_share = 0.012;
constexpr double drawn_share = 0.1;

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

/// Changes the ends of `values` to those wanted, and those within `reach` of them by less.
void draw_to_ends(std::span<const Girth::Mark* const> marks, std::vector<double>& values,
                  const std::array<std::optional<double>, 2>& wanted, double reach) {
  const Interval girths{marks.front()->girth, marks.back()->girth};
  const std::array changes{wanted[0].value_or(values.front()) - values.front(),
                           wanted[1].value_or(values.back()) - values.back()};
  const auto fade = [&](double distance) {
    const double near = std::max(1 - distance / std::min(reach, girths.length()), 0.0);
    return near * near;
  };
  for (size_t k = 0; k < values.size(); ++k) {
    values[k] += changes[0] * fade(marks[k]->girth - girths.from) +
                 changes[1] * fade(girths.to - marks[k]->girth);
  }
}

/// A lobe between two of its corners or ends.
class SmoothPart {
 public:
  SmoothPart(const Framing& framing, int station, int lobe,
             std::span<const Girth::Mark* const> marks)
      : framing_(framing),
        station_(station),
        lobe_(lobe),
        length_(framing.lobe(station, lobe).length()),
        marks_(marks) {
    for (const int end : {lobe_foot, lobe_top}) {
      const double girth = end_mark(end).girth;
      ends_[end] = (is_lobes_end(end) ? framing.track_from_end(station, lobe, end)
                                      : framing.track_from(station, lobe, girth))
                       .slopes();
    }
    std::vector<Interval> limits;
    for (int k = 0; k < count_of(marks); ++k) {
      const Track track = framing.track_from(station, lobe, inner_girth(k));
      across_.push_back(track.slope(outward_normal(tangent(k))));
      limits.push_back(track.slope_limits(outward_normal(tangent(k))));
    }
    smooth_along(marks, across_, smoothed_share * length_);
    for (int k = 0; k < count_of(marks); ++k) across_[k] = limits[k].clamp(across_[k]);
    draw_to_ends(marks, across_,
                 {ends_[0].dot(outward_normal(tangent(0))),
                  ends_[1].dot(outward_normal(marks.back()->arriving))},
                 drawn_share * length_);
  }

  /// Adds all but its first, if `slopes` already has that.
  void append_to(std::vector<Eigen::Vector2d>& slopes, int side) const {
    std::vector<double> along(marks_.size());
    for (int k = 0; k < count_of(marks_); ++k) along[k] = chord(inner_girth(k), side).dot(tangent(k));
    std::array<std::optional<double>, 2> wanted;
    if (is_followed(lobe_foot, side)) wanted[0] = ends_[0].dot(tangent(0));
    if (is_followed(lobe_top, side)) wanted[1] = ends_[1].dot(marks_.back()->arriving);
    draw_to_ends(marks_, along, wanted, 4 * drawn_share * length_);
    for (int k = slopes.empty() ? 0 : 1; k < count_of(marks_); ++k)
      slopes.emplace_back(across_[k] * outward_normal(tangent(k)) + along[k] * tangent(k));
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
  /// The slopes of the lines along the hull through its two ends.
  std::array<Eigen::Vector2d, 2> ends_;
  /// At each mark, how fast the section moves outwards along x.
  std::vector<double> across_;
};

}  // namespace

std::array<std::vector<Eigen::Vector2d>, 2> row_slopes(const Framing& framing, int station,
                                                       int lobe,
                                                       std::span<const Girth::Mark* const> marks) {
  std::array<std::vector<Eigen::Vector2d>, 2> slopes;
  for (size_t first = 0, last = 1; last < marks.size(); ++last) {
    if (!marks[last]->is_corner() && last + 1 < marks.size()) continue;
    const SmoothPart part(framing, station, lobe, marks.subspan(first, last - first + 1));
    for (const int side : {0, 1}) part.append_to(slopes[side], side);
    first = last;
  }
  return slopes;
}

}  // namespace batten
