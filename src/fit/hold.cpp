#include "fit/hold.hpp"

#include <map>
#include <utility>

#include "fit/stray.hpp"
#include "spline/de_boor.hpp"

namespace batten {
namespace {

constexpr int pulls_on_a_leg = 7;
constexpr int holding_rounds = 12;
constexpr double heaviest_hold = 8;
constexpr Interval urgent_widths{1.25, 1.6};
/// How much of the curve's lead or lag along a leg a pull lets be. It is the distance across that
/// matters, but with no hold along it the curve could double back.
constexpr double slide = 0.9;

struct LegHold {
  /// As a multiple of the weight of the leg's ends.
  double weight = 0;
  /// From 0, where the data alone settles the curve, to 1.
  double need = 1;
  /// From 0, for a curve that has hardly left the corridor, to 1.
  double urgency = 0;

  double strength() const { return weight * need * urgency; }
};

using LegHolds = std::map<int, LegHold>;

/// Towards the polyline at the same parameters, or with a `curve` nearly straight across from it.
Pulls pulls_of(const LegHolds& holds, const Corridor& corridor, const Curve* curve) {
  const Samples& line = corridor.line();
  Pulls pulls;
  for (const auto& [leg, hold] : holds) {
    const double unit =
        std::min(corridor.weight_of(leg), corridor.weight_of((leg + 1) % line.count()));
    for (int k = 1; k <= pulls_on_a_leg; ++k) {
      const double u = Interval{line.t[leg], line.t[leg + 1]}.at(k / (pulls_on_a_leg + 1.0));
      const Point level = corridor.point_at(leg, u);
      pulls.samples.t.push_back(u);
      pulls.samples.points.push_back(
          curve ? mix(level, corridor.foot(leg, u, de_boor(*curve, u)), slide) : level);
      pulls.weights.push_back(unit * hold.strength() / pulls_on_a_leg);
    }
  }
  return pulls;
}

/// A pull of weight w takes a curve to 1 / (1 + w h) of its distance, where the leverage h is how
/// far an error in the data moves it there, squared. Well below 1, the data settles it.
double need_for(double before, double after, double weight) {
  const double leverage = (before / std::max(after, 1e-9 * before) - 1) / weight;
  return std::clamp(Interval{0.2, 0.5}.ratio_of(leverage), 0.0, 1.0);
}

bool is_a_curve(const Fitted& fitted) {
  return is_usable(bounds_of(fitted.curve.points).magnitude());
}

}  // namespace

Fitted held_in_corridor(const Corridor& corridor,
                        const std::function<Fitted(const Pulls&)>& solve) {
  Fitted fitted = solve({});
  LegHolds holds;
  std::vector<Excursion> first_swings;
  bool slips = false;
  for (int round = 0; round < holding_rounds && is_a_curve(fitted); ++round) {
    const Curve curve(fitted.curve);
    const StrayGauge gauge(curve, corridor, corridor.line().t);
    for (const Excursion& before : std::exchange(first_swings, {})) {
      LegHold& hold = holds[before.leg];
      if (hold.strength() > 0)
        hold.need = need_for(before.excess(), gauge.measure(before.leg).excess(), hold.strength());
    }
    const std::vector<Excursion> swings = gauge.swings();
    if (round == 0) first_swings = swings;
    slips = false;
    for (const Excursion& swing : swings) {
      const double widths = swing.excess() / corridor.width(swing.leg);
      LegHold& hold = holds[swing.leg];
      hold.weight =
          std::min(hold.weight + (1 + hold.weight) * std::pow(1 - 1 / widths, 2), heaviest_hold);
      hold.urgency = std::clamp(urgent_widths.ratio_of(widths), hold.urgency, 1.0);
      slips = slips || widths > StrayGauge::noted_widths;
    }
    if (std::all_of(holds.begin(), holds.end(),
                    [](const auto& one) { return one.second.urgency == 0; }))
      break;
    fitted = solve(pulls_of(holds, corridor, round == 0 ? nullptr : &curve));
  }
  fitted.slips_hold = slips;
  double firmest = 0;
  for (const auto& [leg, hold] : holds) {
    if (hold.strength() <= firmest) continue;
    firmest = hold.strength();
    fitted.held_leg = leg;
  }
  return fitted;
}

}  // namespace batten
