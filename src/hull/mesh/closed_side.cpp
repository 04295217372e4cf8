#include "hull/mesh/closed_side.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <span>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/bodies.hpp"
#include "hull/mesh/outwards.hpp"
#include "hull/mesh/polygon.hpp"
#include "hull/mesh/rims.hpp"

namespace batten {
namespace {

/// Closes each opening as what it is: a seam, the deck, an end or a hole.
class SideCloser {
 public:
  SideCloser(ClosedSide& side, double seam)
      : side_(side),
        points_(side.facets.points),
        bounds_(bounds_of(points_)),
        size_(bounds_.high - bounds_.low),
        seam_(seam),
        feet_(points_.size(), -1) {}

  void close(Rim rim);

 private:
  std::vector<Point> outline_of(std::span<const int> rim) const;
  /// Closes the start of the rim, or its end, if that is an open end of the ship, and takes it off.
  void close_end(Rim& rim, bool at_start);
  std::optional<Opening::Kind> end_within(const std::vector<Point>& outline) const;
  /// Straight across the ship, to the centre plane.
  void rule_across(std::span<const int> rim);
  /// Gives the faces added since the last call their role, and returns their area.
  double mark_added(ClosedSide::Role role);

  ClosedSide& side_;
  std::vector<Point>& points_;
  Bounds bounds_;
  Point size_;
  double seam_;
  /// For each point, the one abeam of it on the centre plane, once there is one.
  std::vector<int> feet_;
};

std::vector<Point> SideCloser::outline_of(std::span<const int> rim) const {
  std::vector<Point> outline;
  outline.reserve(rim.size());
  for (const int point : rim) outline.push_back(points_[point]);
  return outline;
}

double SideCloser::mark_added(ClosedSide::Role role) {
  double area = 0;
  for (size_t face = side_.roles.size(); face < side_.facets.faces.size(); ++face)
    area += side_.facets.area_of(side_.facets.faces[face]).norm();
  side_.roles.resize(side_.facets.faces.size(), role);
  return area;
}

void SideCloser::rule_across(std::span<const int> rim) {
  const auto foot = [&](int point) {
    if (points_[point].y() == 0) return point;
    if (feet_[point] < 0) {
      feet_[point] = count_of(points_);
      const Point below(points_[point].x(), 0, points_[point].z());
      points_.push_back(below);
    }
    return feet_[point];
  };
  for (size_t k = 1; k < rim.size(); ++k) {
    const int from = rim[k - 1];
    const int to = rim[k];
    const int from_foot = foot(from);
    // An edge that runs straight across has one foot, unless its end has had its own made.
    if (feet_[to] < 0 && points_[to].x() == points_[from].x() &&
        points_[to].z() == points_[from].z())
      feet_[to] = from_foot;
    const int to_foot = foot(to);
    if (to_foot != to) side_.facets.faces.push_back({from, to, to_foot});
    if (from_foot != from && from_foot != to_foot)
      side_.facets.faces.push_back({from, to_foot, from_foot});
  }
}

// A missing piece of the stem must not pass for an end, so a bow has to be cut off square.
std::optional<Opening::Kind> SideCloser::end_within(const std::vector<Point>& outline) const {
  const Bounds own = bounds_of(outline);
  const Point size = own.high - own.low;
  const bool is_stern = own.low.x() < bounds_.low.x() + 0.015 * size_.x();
  const bool is_bow = own.high.x() > bounds_.high.x() - seam_ && size.x() < seam_;
  if (!(is_stern || is_bow) || size.z() < 5 * seam_ || size.x() > 1.5 * size.z() ||
      size.x() > 0.15 * size_.x())
    return std::nullopt;
  const double reach = 0.015 * size_.x();
  const bool is_under_more_hull =
      std::any_of(points_.begin(), points_.end(), [&](const Point& one) {
        return one.x() > own.low.x() - reach && one.x() < own.high.x() + reach &&
               one.z() > own.high.z() + 0.25 * size_.z();
      });
  if (is_under_more_hull) return std::nullopt;
  return is_stern ? Opening::Kind::stern : Opening::Kind::bow;
}

void SideCloser::close_end(Rim& rim, bool at_start) {
  const auto at = [&](size_t k) { return points_[rim[at_start ? k : rim.size() - 1 - k]]; };
  size_t count = 1;
  for (; count < rim.size(); ++count) {
    const Point step = (at(count) - at(count - 1)).cwiseAbs();
    if (step.x() > std::max(1.5 * step.z(), step.y())) break;
  }
  const std::span<const int> run = std::span(rim).subspan(at_start ? 0 : rim.size() - count, count);
  std::vector<Point> outline = outline_of(run);
  const std::optional<Opening::Kind> kind = end_within(outline);
  if (!kind) return;
  rule_across(run);
  const int first = count_of(side_.roles);
  side_.openings.push_back({*kind, std::move(outline), mark_added(ClosedSide::Role::end), first});
  if (at_start)
    rim.erase(rim.begin(), rim.begin() + static_cast<int>(count) - 1);
  else
    rim.resize(rim.size() - count + 1);
}

void SideCloser::close(Rim rim) {
  const std::vector<Point> whole = outline_of(rim);
  const Bounds own = bounds_of(whole);
  const Point area = area_within(side_.facets, rim);
  const bool is_loop = rim.front() == rim.back();
  const bool is_long = own.high.x() - own.low.x() > 0.3 * size_.x();
  const size_t openings_before = side_.openings.size();
  if (!is_loop && area.norm() > 100 * seam_ * seam_) {
    close_end(rim, true);
    close_end(rim, false);
  }
  if (rim.size() < 2) return;
  // A side whose keel stops short of the centre plane has one rim all round it.
  const bool is_whole_side = is_loop && is_long && own.low.y() < 0.06 * bounds_.high.y() &&
                             -area.y() > 0.3 * size_.x() * size_.z();
  double plan_area = 0;
  double length = 0;
  for (size_t k = 1; k < whole.size(); ++k) {
    plan_area += (whole[k - 1].x() - whole[k].x()) * (whole[k - 1].y() + whole[k].y()) / 2;
    length += (whole[k] - whole[k - 1]).norm();
  }
  const bool is_deck = is_long && plan_area > 0.05 * size_.x() * size_.y() &&
                       (!is_loop || area.z() > 0.7 * area.norm());
  if (is_whole_side || (is_deck && !is_loop) || side_.openings.size() > openings_before)
    rule_across(rim);
  else
    add_polygon(side_.facets, std::span(rim).subspan(is_loop ? 1 : 0));
  const int first = count_of(side_.roles);
  const double closed =
      mark_added(is_deck || is_whole_side ? ClosedSide::Role::deck : ClosedSide::Role::hole);
  if (closed <= 0.5 * seam_ * length) {
    std::fill(side_.roles.begin() + first, side_.roles.end(), ClosedSide::Role::seam);
    return;
  }
  side_.openings.push_back({is_deck || is_whole_side ? Opening::Kind::deck : Opening::Kind::hole,
                            outline_of(rim), closed, first});
}

/// A keel that misses the centre plane by no more than a seam is put on it.
void seat_on_centre_plane(Facets& side, double seam) {
  for (const int free : EdgeTable(side).free_sides()) {
    for (const int end : {side.start_of(free), side.end_of(free)}) {
      if (side.points[end].y() < seam) side.points[end].y() = 0;
    }
  }
  keep_port_side(side, 0);
}

}  // namespace

double ClosedSide::volume() const {
  double sum = 0;
  for (const Facets::Face& face : facets.faces) sum += facets.volume_of(face);
  return sum;
}

double ClosedSide::area(Role role) const {
  double sum = 0;
  for (size_t face = 0; face < roles.size(); ++face)
    sum += roles[face] == role ? facets.area_of(facets.faces[face]).norm() : 0;
  return sum;
}

ClosedSide close_side(Facets facets, double seam) {
  keep_port_side(facets, seam / 200);
  seat_on_centre_plane(facets, seam);
  ClosedSide side{.facets = std::move(facets)};
  side.parts_left_out = turn_outwards(side.facets, seam);
  drop_unused_points(side.facets);
  if (side.facets.faces.empty()) return side;
  side.roles.assign(side.facets.faces.size(), ClosedSide::Role::given);
  SideCloser closer(side, seam);
  for (Rim& rim : rims_of(side.facets)) closer.close(std::move(rim));
  sort_out_bodies(side, seam);
  return side;
}

}  // namespace batten
