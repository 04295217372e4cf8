#include "hull/loft/strips.hpp"

#include <algorithm>

#include "batten/detail/point_helpers.hpp"

namespace batten {
namespace {

/// In looking for the point that faces a lobe's end, which is on the centre line.
constexpr double facing_breadth_weight = 0.35;
constexpr size_t most_chines = 12;

/// A lobe of one frame, with the lobes of the other that it runs into, from the lowest up.
struct Family {
  int side;
  int lobe;
  std::vector<int> others;
};

/// Lobes belong together if they share heights. The widest overlaps count first, and none may
/// make a family branch both ways.
std::vector<Family> families_of(const std::array<const HullFrame*, 2>& frames) {
  const std::array counts{count_of(frames[0]->lobes), count_of(frames[1]->lobes)};
  std::vector<std::pair<double, std::array<int, 2>>> overlaps;
  for (int a = 0; a < counts[0]; ++a) {
    for (int b = 0; b < counts[1]; ++b) {
      const Interval one = frames[0]->lobes[a].heights();
      const Interval other = frames[1]->lobes[b].heights();
      const double shared = std::min(one.to, other.to) - std::max(one.from, other.from);
      const bool are_both_at_deck =
          frames[0]->lobes[a].top().x() > 0 && frames[1]->lobes[b].top().x() > 0;
      if (shared > 0 || are_both_at_deck || counts[0] * counts[1] == 1)
        overlaps.push_back({-shared, {a, b}});
    }
  }
  std::sort(overlaps.begin(), overlaps.end());
  std::array<std::vector<std::vector<int>>, 2> partners;
  for (const int side : {0, 1}) partners[side].resize(counts[side]);
  for (const auto& overlap : overlaps) {
    const std::array<int, 2>& pair = overlap.second;
    const auto may_branch = [&](int side) {
      const std::vector<int>& own = partners[side][pair[side]];
      return partners[1 - side][pair[1 - side]].empty() &&
             (own.empty() || partners[1 - side][own[0]].size() == 1);
    };
    if (!may_branch(0) && !may_branch(1)) continue;
    for (const int side : {0, 1}) partners[side][pair[side]].push_back(pair[1 - side]);
  }
  std::vector<Family> families;
  for (const int side : {0, 1}) {
    for (int lobe = 0; lobe < counts[side]; ++lobe) {
      std::vector<int> others = partners[side][lobe];
      std::sort(others.begin(), others.end());
      const bool is_head = others.size() != 1 || (side == 0 && partners[1][others[0]].size() == 1);
      if (is_head) families.push_back({side, lobe, std::move(others)});
    }
  }
  return families;
}

struct Chine {
  double share;
  /// The sine of half its turn, which is positive if it is convex.
  double turn;
  double girth;
};

/// The sharpest corners inside a stretch, from the lowest up.
std::vector<Chine> chines_in(const Girth& lobe, Interval girths) {
  std::vector<Chine> chines;
  for (const Girth::Mark& mark : lobe.marks()) {
    if (!mark.is_corner() || mark.girth <= girths.from || mark.girth >= girths.to) continue;
    const double side = mark.arriving.x() * mark.leaving.y() - mark.arriving.y() * mark.leaving.x();
    chines.push_back({girths.ratio_of(mark.girth),
                      std::copysign((mark.leaving - mark.arriving).norm() / 2, side), mark.girth});
  }
  if (chines.size() <= most_chines) return chines;
  std::vector<double> sizes;
  sizes.reserve(chines.size());
  for (const Chine& chine : chines) sizes.push_back(-std::abs(chine.turn));
  std::sort(sizes.begin(), sizes.end());
  std::erase_if(chines,
                [&](const Chine& one) { return -std::abs(one.turn) >= sizes[most_chines]; });
  return chines;
}

/// The girths of the corners that go on from one stretch to the other: of all the ways to pair
/// them in order, that with the most sharpness and the least drift.
std::vector<std::array<double, 2>> paired_chines(const std::vector<Chine>& aft,
                                                 const std::vector<Chine>& fore) {
  const auto worth = [&](size_t a, size_t b) {
    const double weaker = std::min(std::abs(aft[a].turn), std::abs(fore[b].turn));
    const double furthest_drift =
        std::min(0.04 + 2 * weaker, aft.size() == fore.size() ? 0.6 : 0.3);
    if (aft[a].turn * fore[b].turn <= 0) return 0.0;
    return weaker * (1 - std::abs(aft[a].share - fore[b].share) / furthest_drift);
  };
  std::vector<std::vector<double>> best(aft.size() + 1, std::vector<double>(fore.size() + 1));
  for (size_t a = aft.size(); a-- > 0;) {
    for (size_t b = fore.size(); b-- > 0;)
      best[a][b] = std::max({best[a + 1][b], best[a][b + 1], best[a + 1][b + 1] + worth(a, b)});
  }
  std::vector<std::array<double, 2>> pairs;
  for (size_t a = 0, b = 0; a < aft.size() && b < fore.size();) {
    if (best[a][b] == best[a + 1][b])
      ++a;
    else if (best[a][b] == best[a][b + 1])
      ++b;
    else
      pairs.push_back({aft[a++].girth, fore[b++].girth});
  }
  return pairs;
}

/// Lays a family's panels from the lowest up.
class StripLayer {
 public:
  StripLayer(const std::array<const HullFrame*, 2>& frames, const Family& family, bool is_step)
      : frames_(frames), is_step_(is_step), head_(family.side) {
    lobes_[head_] = family.lobe;
    if (family.others.empty()) {
      end(head_, lobe(head_).length());
      return;
    }
    const int other = 1 - head_;
    lobes_[other] = family.others[0];
    lay_foot();
    for (size_t k = 1; k < family.others.size(); ++k) {
      join_up_to(other, facing(head_, lobe(other).top()));
      lobes_[other] = family.others[k];
      reached_[other] = 0;
      end(head_, facing(head_, lobe(other).foot()));
    }
    lay_top();
  }

  Strip strip;

 private:
  const Girth& lobe(int side) const { return frames_[side]->lobes[lobes_[side]]; }
  Interval rest_of(int side) const { return {reached_[side], lobe(side).length()}; }
  double facing(int side, const Eigen::Vector2d& end) const {
    return lobe(side).nearest(end, facing_breadth_weight, rest_of(side));
  }

  /// Whether what a lobe has beyond the `end` of the other is a blade that runs out on a steep
  /// stem or stern post, and not a bottom that rises with the keel.
  bool runs_out(int side, const Eigen::Vector2d& own_end, const Eigen::Vector2d& end) const {
    const double rise = std::abs(end.y() - own_end.y());
    const bool is_steep =
        rise > 0.35 * (frames_[1]->x - frames_[0]->x) || rise > 0.2 * lobe(side).heights().length();
    return is_steep && lobe(side).breadth_at(lobe(side).heights().clamp(end.y())) < 1.2 * rise;
  }

  void lay_foot() {
    const int lower = lobe(0).foot().y() < lobe(1).foot().y() ? 0 : 1;
    const Eigen::Vector2d& foot = lobe(1 - lower).foot();
    if (runs_out(lower, lobe(lower).foot(), foot)) end(lower, facing(lower, foot));
  }

  void lay_top() {
    const int higher = lobe(0).top().y() > lobe(1).top().y() ? 0 : 1;
    const int lower = 1 - higher;
    const Eigen::Vector2d& top = lobe(lower).top();
    const double drop = (lobe(higher).top().y() - top.y()) / lobe(higher).heights().length();
    const bool is_closed = top.x() == 0;
    const bool loses_deck = is_closed && lobe(higher).top().x() > 0 && drop > 0.15;
    if (loses_deck || (is_closed && runs_out(higher, lobe(higher).top(), top))) {
      join_up_to(lower, facing(higher, top));
      end(higher, lobe(higher).length());
      return;
    }
    // A break in the deck must not drag the hull below it out of place.
    if (!is_closed && drop > (is_step_ ? 0.005 : 0.12))
      join_up_to(lower, lobe(higher).nearest(top, facing_breadth_weight, rest_of(higher)));
    join({lobe(0).length(), lobe(1).length()});
  }

  /// Joins all the rest of one side's lobe to the other's, as far as `girth` on that.
  void join_up_to(int side, double girth) {
    std::array<double, 2> girths{girth, girth};
    girths[side] = lobe(side).length();
    join(girths);
  }

  void join(const std::array<double, 2>& girths) {
    std::vector<std::array<double, 2>> seams = paired_chines(
        chines_in(lobe(0), {reached_[0], girths[0]}), chines_in(lobe(1), {reached_[1], girths[1]}));
    seams.push_back(girths);
    for (const std::array<double, 2>& seam : seams) {
      if (seam == reached_) continue;
      strip.push_back({{Stretch{lobes_[0], {reached_[0], seam[0]}},
                        Stretch{lobes_[1], {reached_[1], seam[1]}}}});
      reached_ = seam;
    }
  }

  void end(int side, double girth) {
    strip.emplace_back().sides[side] = {lobes_[side], {reached_[side], girth}};
    reached_[side] = girth;
  }

  std::array<const HullFrame*, 2> frames_;
  bool is_step_;
  int head_;
  std::array<int, 2> lobes_{};
  std::array<double, 2> reached_{};
};

}  // namespace

std::vector<Strip> strips_between(const HullFrame& aft, const HullFrame& fore, bool is_step) {
  std::vector<Strip> strips;
  for (const Family& family : families_of({&aft, &fore}))
    strips.push_back(StripLayer({&aft, &fore}, family, is_step).strip);
  return strips;
}

}  // namespace batten
