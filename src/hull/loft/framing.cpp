#include "hull/loft/framing.hpp"

#include <algorithm>
#include <utility>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

/// Between stations this much closer, a chord's slope is mostly the error of the offsets.
constexpr double close_crowding = 0.12;

/// Takes the points of one side of a track, as far as they tell of its slope.
class TrackWalk {
 public:
  /// `size` is that of the lobe which it starts from.
  TrackWalk(HullTrack& track, int side, Point start, double size)
      : track_(track), side_(side), last_(std::move(start)), size_(size) {}

  /// Returns whether to go on.
  bool reach_station(const Point& point, double crowding) {
    const double shift = (point - std::exchange(last_, point)).tail<2>().norm();
    if (crowding < close_crowding && shift < 0.01 * size_) return true;
    if (crowding < step_crowding) return false;
    track_.add(side_, point);
    return !track_.is_full(side_);
  }

  void reach_profile(const Point& point, const Panel& ending, double crowding) {
    if (crowding < step_crowding || std::abs(point.x() - last_.x()) < 1e-6 * size_) return;
    track_.add(side_, point);
    if (!ending.is_sharp) track_.end_round(side_);
  }

 private:
  HullTrack& track_;
  int side_;
  Point last_;
  double size_;
};

/// The panels of a strip that hold a lobe's end, and the like end of the lobe that it runs to. The
/// first is null unless that end is the strip's own; the second if the lobe ends in the bay.
std::array<const Panel*, 2> panels_at_end(const Framing::Bay& bay, int lobe, int end, int side) {
  for (const Strip& strip : bay.strips) {
    std::array<const Panel*, 2> found{};
    for (int k = 0; k < count_of(strip); ++k) {
      const Panel& panel = strip[end == lobe_foot ? k : count_of(strip) - 1 - k];
      if (!found[0] && panel.sides[1 - side].exists()) found[0] = &panel;
      if (!found[1] && panel.sides[side].exists()) found[1] = &panel;
    }
    if (found[0] && found[0]->sides[1 - side].lobe == lobe) return found;
  }
  return {};
}

}  // namespace

Framing::Framing(std::vector<std::shared_ptr<const HullFrame>> all)
    : frames(std::move(all)), bays(frames.size() + 1) {
  const int count = count_of(frames);
  const auto length = [&](int bay) {
    return bay < 1 || bay >= count ? 0 : frames[bay]->x - frames[bay - 1]->x;
  };
  for (int i = 1; i < count; ++i) {
    const double longest = std::max({length(i - 2), length(i - 1), length(i + 1), length(i + 2)});
    bays[i].crowding = length(i) / std::max(longest, length(i));
    bays[i].strips = strips_between(*frames[i - 1], *frames[i], bays[i].crowding < step_crowding);
  }
}

Point Framing::point_at(int station, int lobe_index, double girth) const {
  const Eigen::Vector2d point = lobe(station, lobe_index).at(girth);
  return {frames[station]->x, point.x(), point.y()};
}

const Panel* Framing::panel_from(int station, int lobe_index, double girth, int side) const {
  for (const Strip& strip : bays[station + side].strips) {
    for (const Panel& panel : strip) {
      const Stretch& own = panel.sides[1 - side];
      if (own.lobe == lobe_index && own.girths.length() > 0 && own.girths.contains(girth))
        return &panel;
    }
  }
  return nullptr;
}

Point Framing::point_on(const Panel& panel, int bay, int side, double share) const {
  const Stretch& stretch = panel.sides[side];
  return stretch.exists() ? point_at(bay - 1 + side, stretch.lobe, stretch.girths.at(share))
                          : panel.edge(share);
}

HullTrack Framing::track_from(int station, int lobe_index, double girth) const {
  const Point start = point_at(station, lobe_index, girth);
  HullTrack track(start);
  for (const int side : {0, 1}) {
    TrackWalk walk(track, side, start, lobe(station, lobe_index).length());
    int at_lobe = lobe_index;
    double at_girth = girth;
    for (int at = station;; at += 2 * side - 1) {
      const Panel* panel = panel_from(at, at_lobe, at_girth, side);
      if (!panel) break;
      const double share = panel->sides[1 - side].girths.ratio_of(at_girth);
      const Point next = point_on(*panel, at + side, side, share);
      if (panel->is_ending()) walk.reach_profile(next, *panel, bays[at + side].crowding);
      if (panel->is_ending() || !walk.reach_station(next, bays[at + side].crowding)) break;
      at_lobe = panel->sides[side].lobe;
      at_girth = panel->sides[side].girths.at(share);
    }
  }
  return track;
}

HullTrack Framing::track_from_end(int station, int lobe_index, int end) const {
  const auto end_of = [&](int at, int index) {
    return point_at(at, index, end * lobe(at, index).length());
  };
  HullTrack track(end_of(station, lobe_index));
  for (const int side : {0, 1}) {
    TrackWalk walk(track, side, end_of(station, lobe_index), lobe(station, lobe_index).length());
    for (int at = station, at_lobe = lobe_index;; at += 2 * side - 1) {
      const Bay& bay = bays[at + side];
      const auto [own, other] = panels_at_end(bay, at_lobe, end, side);
      if (!own) break;
      const Point here = end_of(at, at_lobe);
      if (!other || (own->is_ending() && here.y() > 0)) {
        if (own->edge) walk.reach_profile(own->edge(end), *own, bay.crowding);
        break;
      }
      at_lobe = other->sides[side].lobe;
      const Point next = end_of(at + 2 * side - 1, at_lobe);
      const bool is_others_deck = other->is_ending() && next.y() > 0;
      if (is_others_deck || !walk.reach_station(next, bay.crowding)) break;
    }
  }
  // An end that is on no other station takes its slope from the profile beside it.
  for (int side = 0; side < 2 && track.is_empty(); ++side) {
    const auto [own, other] = panels_at_end(bays[station + side], lobe_index, end, side);
    if (!own || other || !own->edge) continue;
    const Point beside = own->edge(mix(0.05, 0.95, end));
    if (beside.x() != frames[station]->x) track.add(side, beside);
  }
  return track;
}

}  // namespace batten
