#include "hull/loft/profile.hpp"

#include <algorithm>
#include <cmath>

#include "batten/detail/point_helpers.hpp"
#include "hull/loft/given_profile.hpp"

namespace batten {
namespace {

/// A place in the centre plane, as its distance from the ending's station and its height.
using RunAndHeight = Eigen::Vector2d;

double frame_breadth_at(const HullFrame& frame, double height) {
  double breadth = 0;
  for (const Girth& lobe : frame.lobes) breadth = std::max(breadth, lobe.breadth_at(height));
  return breadth;
}

/// As `Panel` has them.
struct FoundEdge {
  std::function<Point(double)> edge;
  bool is_sharp = false;
};

/// Finds the edge of one ending.
class EdgeFinder {
 public:
  EdgeFinder(const Framing& framing, const HullForm& form, int bay, const Strip& strip, int index)
      : framing_(framing),
        form_(form),
        source_(strip[index].source()),
        station_(bay - 1 + source_),
        next_(bay - source_),
        own_(strip[index].sides[source_]),
        lobe_(framing.lobe(station_, own_.lobe)),
        gap_(std::abs(framing.frames[next_]->x - framing.frames[station_]->x)) {
    for (int k = 0; k < count_of(strip); ++k) {
      const Stretch& other = strip[k].sides[1 - source_];
      if (other.exists() && k < index) below_ = other.lobe;
      if (other.exists() && k > index && above_ == Stretch::no_lobe) above_ = other.lobe;
    }
  }

  /// Whether its edge is where a line of lobes' ends stops. The others take their slopes from those
  /// lines, and so are found later.
  bool ends_a_line() const {
    return above_ == Stretch::no_lobe && (below_ == Stretch::no_lobe || lobe_.top().x() > 0);
  }

  FoundEdge find() const {
    const bool has_below = below_ != Stretch::no_lobe;
    const bool has_above = above_ != Stretch::no_lobe;
    if (has_below && has_above) return {notch()};
    if (has_above) return {sweep_to(lobe_foot, end_of_next(above_, lobe_foot))};
    if (has_below && ends_a_line()) return {stem_over_bulb()};
    if (has_below) return {sweep_to(lobe_top, end_of_next(below_, lobe_top))};
    return last_of_lobe();
  }

 private:
  /// A lobe's end, with the profile's rise there for each unit of run.
  struct Knot {
    RunAndHeight at;
    double rise;
  };

  double outward() const { return 1 - 2 * source_; }

  /// If no other station tells where it heads, it heads for `aim`, or else is level.
  Knot own_end(int end, const std::optional<RunAndHeight>& aim = {}) const {
    const RunAndHeight at(0, (end == lobe_foot ? lobe_.foot() : lobe_.top()).y());
    const HullTrack track = framing_.track_from_end(station_, own_.lobe, end);
    if (track.is_empty() && aim) return {at, (aim->y() - at.y()) / aim->x()};
    return {at, outward() * track.slope({0, 1})};
  }

  Knot end_of_next(int lobe, int end) const {
    const Girth& next = framing_.lobe(next_, lobe);
    return {{gap_, (end == lobe_foot ? next.foot() : next.top()).y()},
            outward() * framing_.track_from_end(next_, lobe, end).slope({0, 1})};
  }

  /// Where the form's own profile is at that height, if it is in this bay.
  std::optional<double> given_run(double height) const {
    const std::vector<Point>& profile = source_ == 0 ? form_.stem : form_.stern;
    for (size_t i = 1; i < profile.size(); ++i) {
      const Interval leg{profile[i - 1].y(), profile[i].y()};
      if (leg.length() <= 0 || !leg.contains(height)) continue;
      const double x = mix(profile[i - 1].x(), profile[i].x(), leg.ratio_of(height));
      const double run = outward() * (x - framing_.frames[station_]->x);
      if (run > 0 && run <= 1.001 * gap_) return std::min(run, gap_);
    }
    return std::nullopt;
  }

  /// How far a waterline would go on before it lost its breadth, if that to the given `power` kept
  /// falling as it does from the station before. No further than the next station.
  double run_at(const Eigen::Vector2d& point, double power) const {
    if (const std::optional<double> given = given_run(point.y())) return *given;
    const double x = framing_.frames[station_]->x;
    for (int i = 2 * station_ - next_; i >= 0 && i < count_of(framing_.frames);
         i += station_ - next_) {
      const HullFrame& before = *framing_.frames[i];
      if (std::abs(before.x - x) < 0.1 * gap_) continue;
      if (before.lobes.empty()) break;
      const double height = std::min(point.y(), before.lobes.back().heights().to);
      const double own = std::pow(point.x(), power);
      const double fall = std::pow(frame_breadth_at(before, height), power) - own;
      return fall > 0 ? std::clamp(own / fall * std::abs(before.x - x), 0.1 * gap_, gap_) : gap_;
    }
    return gap_;
  }

  /// The broadest or the narrowest point of the stretch.
  Eigen::Vector2d extreme(double sign) const {
    Eigen::Vector2d best = lobe_.at(own_.girths.at(0.5));
    for (const Girth::Mark& mark : lobe_.marks()) {
      if (own_.girths.contains(mark.girth) && sign * mark.point.x() > sign * best.x() * (1 + 1e-9))
        best = mark.point;
    }
    return best;
  }

  std::function<Point(double)> placed(std::function<RunAndHeight(double)> path) const {
    const double x = framing_.frames[station_]->x;
    const double next = framing_.frames[next_]->x;
    return [path = std::move(path), x, next, gap = gap_](double share) {
      const RunAndHeight at = path(share);
      return Point(mix(x, next, at.x() / gap), 0, at.y());
    };
  }

  /// Along a Bézier curve, measured so that it is about as broad as the stretch.
  std::function<Point(double)> along(const std::vector<RunAndHeight>& points) const {
    const bool has_length = std::any_of(points.begin(), points.end(),
                                        [&](const RunAndHeight& one) { return one != points[0]; });
    if (!has_length) return placed([tip = points[0]](double) { return tip; });
    const double weight = std::max(0.6 * extreme(1).x() / gap_, 1e-6);
    return placed([path = Girth({Outline::Piece(points)}, weight)](double share) {
      return path.at(share * path.length());
    });
  }

  /// A rounded turn between two knots, with its tip about `depth` from them along the ship.
  std::function<Point(double)> turn(const Knot& low, const Knot& high, double depth) const {
    const double room = std::max(high.at.y() - low.at.y(), 0.0);
    const auto handle = [&](const Knot& knot, double towards) -> RunAndHeight {
      const RunAndHeight whole = depth * 4 / 3 * RunAndHeight(1, knot.rise);
      const double climb = towards * whole.y();
      if (climb < 0) return knot.at + RunAndHeight(whole.x(), 0);
      return knot.at + (climb > 0.5 * room ? 0.5 * room / climb : 1) * whole;
    };
    return along({low.at, handle(low, 1), handle(high, -1), high.at});
  }

  /// A propeller's aperture, or the hollow between a bulb and the stem.
  std::function<Point(double)> notch() const {
    const Knot low = end_of_next(below_, lobe_top);
    const Knot high = end_of_next(above_, lobe_foot);
    if (const std::optional<double> given = given_run((low.at.y() + high.at.y()) / 2))
      return turn(low, high, *given - gap_);
    // Lobes that close in steeply meet as a parabola does, half-way to where their tangents cross.
    const double closing = high.rise - low.rise;
    const double parabola = closing > 1 ? (high.at.y() - low.at.y()) / closing / 2 : gap_;
    return turn(low, high,
                parabola < 0.9 * gap_ ? -std::max(parabola, 0.0) : run_at(extreme(-1), 1) - gap_);
  }

  /// From this lobe's end to the next one's. Where the profile leaps, as from a keel to a stem, it
  /// is filled out until it holds the waterline half-way up.
  std::function<Point(double)> sweep_to(int end, const Knot& next) const {
    const Knot own = own_end(end, next.at);
    const double climb = next.at.y() - own.at.y();
    const std::array<RunAndHeight, 2> plain{own.at + next.at.x() / 3 * RunAndHeight(1, own.rise),
                                            next.at - next.at.x() / 3 * RunAndHeight(1, next.rise)};
    const RunAndHeight corner(next.at.x(), mix(own.at.y(), plain[0].y(), 3));
    const auto points = [&](double fullness) {
      return std::vector<RunAndHeight>{own.at, mix(plain[0], corner, fullness),
                                       mix(plain[1], corner, fullness), next.at};
    };
    const double leap = climb == 0 ? 0 : 1 - std::abs(own.rise) * next.at.x() / std::abs(climb);
    const double height = own.at.y() + climb / 2;
    const double wanted = run_at({lobe_.breadth_at(height), height}, 1);
    Interval fullness{0, std::clamp(2 * leap - 1, 0.0, 0.85)};
    for (int step = 0; step < 12 && fullness.to > 0; ++step) {
      const Outline::Piece curve(points(fullness.at(0.5)));
      const bool falls_short = curve.at(curve.parameter_at(height)).x() < wanted;
      (falls_short ? fullness.from : fullness.to) = fullness.at(0.5);
    }
    std::vector<RunAndHeight> chosen = points(fullness.from);
    if (end == lobe_top) std::reverse(chosen.begin(), chosen.end());
    return along(chosen);
  }

  /// From the top of a bulb on the next station to the end of the deck.
  std::function<Point(double)> stem_over_bulb() const {
    const RunAndHeight foot = end_of_next(below_, lobe_top).at;
    const Knot deck = own_end(lobe_top);
    const double run = run_at(lobe_.top(), 1);
    const RunAndHeight head(run, std::max(deck.at.y() + deck.rise * run, foot.y()));
    const double waist = run_at(extreme(-1), 1);
    return along({foot, {waist, foot.y()}, {waist, mix(foot.y(), head.y(), 0.4)}, head});
  }

  /// Where the next station has nothing of this lobe.
  FoundEdge last_of_lobe() const {
    const HullFrame& next = *framing_.frames[next_];
    const Knot foot = own_end(lobe_foot);
    const Knot top = own_end(lobe_top);
    const bool is_open = lobe_.top().x() > 0;
    const bool is_highest = own_.lobe == count_of(framing_.frames[station_]->lobes) - 1;
    const bool is_marked = next.lobes.empty() && is_highest;
    if (is_marked && next.heights.length() == 0) return {to_tip({gap_, next.heights.from})};

    const double height = top.at.y() - foot.at.y();
    const double closing = std::max(foot.rise - top.rise, 0.0);
    // A lobe that is round on top is taken to have a round nose too.
    const double power = 1 + std::pow(lobe_.marks().back().arriving.x(), 2);
    double run = is_open ? run_at(lobe_.top(), 1) : std::min(run_at(extreme(1), power), 0.8 * gap_);
    if (is_marked) run = gap_;
    if (closing * run >= height && is_open && closing > 0) {
      if (!is_marked) run = std::max(height / closing, 0.1 * gap_);
      return {to_tip({run, next.heights.clamp(top.at.y() + top.rise * run)})};
    }
    const bool is_post = (is_open || is_marked) && closing * run < 0.2 * height;
    if (!is_open && !is_post) return {turn(foot, top, run)};
    Interval post{foot.at.y() + std::max(foot.rise, 0.0) * run, top.at.y() + top.rise * run};
    if (is_marked) post = {next.heights.clamp(post.from), next.heights.clamp(post.to)};
    const Girth* lobe = &lobe_;
    const auto at_own_height = [lobe, run, post](double share) {
      const Interval heights = lobe->heights();
      const double own = lobe->at(share * lobe->length()).y();
      const double ratio = heights.length() > 0 ? heights.ratio_of(own) : share;
      return RunAndHeight(run, mix(post.from, post.to, ratio));
    };
    return {placed(at_own_height), is_post};
  }

  std::function<Point(double)> to_tip(const RunAndHeight& tip) const {
    const Knot foot = own_end(lobe_foot, tip);
    const double climb = tip.y() - foot.at.y();
    const bool is_full =
        lobe_.widest() > climb && lobe_.breadth_at(lobe_.heights().at(0.25)) > 0.4 * lobe_.widest();
    const bool is_blade = lobe_.top().x() > 0 && climb > 0 && !is_full;
    if (!is_blade) return along({tip});
    return sweep_to(lobe_foot, {tip, std::max(2 * climb / tip.x() - foot.rise, 0.0)});
  }

  const Framing& framing_;
  const HullForm& form_;
  int source_;
  int station_;
  int next_;
  Stretch own_;
  const Girth& lobe_;
  double gap_;
  /// The next station's lobes that the strip joins below and above this panel.
  int below_ = Stretch::no_lobe;
  int above_ = Stretch::no_lobe;
};

}  // namespace

void add_profile(Framing& framing, const HullForm& form) {
  framing.bays.front().strips = strips_to_profile(*framing.frames.front(), form.stern, 0);
  framing.bays.back().strips = strips_to_profile(*framing.frames.back(), form.stem, 1);
  for (const bool ends_a_line : {true, false}) {
    // Edges are kept back until the round is over, so that their order does not matter.
    std::vector<std::pair<Panel*, FoundEdge>> found;
    for (int bay = 1; bay < count_of(framing.frames); ++bay) {
      for (Strip& strip : framing.bays[bay].strips) {
        for (int k = 0; k < count_of(strip); ++k) {
          if (!strip[k].is_ending()) continue;
          const EdgeFinder finder(framing, form, bay, strip, k);
          if (finder.ends_a_line() == ends_a_line) found.emplace_back(&strip[k], finder.find());
        }
      }
    }
    for (auto& [panel, one] : found) {
      panel->edge = std::move(one.edge);
      panel->is_sharp = one.is_sharp;
    }
  }
}

}  // namespace batten
