#include "hull/afloat/stability.hpp"

#include <algorithm>
#include <cmath>

#include "spline/messages.hpp"

namespace batten {
namespace {

/// A GZ curve, by the angle towards one side.
class Levers {
 public:
  Levers(const GzCurve& curve, int side)
      : curve_(curve), side_(side), noise_(1e-9 * curve.condition().length) {}

  double at(double angle) const { return side_ * curve_.gz(side_ * angle); }
  double area(Interval angles) const {
    return curve_.area({side_ * angles.from, side_ * angles.to});
  }

  /// The first angle past `from` at which the lever takes that sign, or else 180.
  double turns(int sign, double from) const {
    for (double before = from; before < 180;) {
      const double angle = std::min(before + scan_step, 180.0);
      if (sign * at(angle) > noise_) {
        Interval bracket{before, angle};
        while (bracket.length() > 1e-9)
          (sign * at(bracket.at(0.5)) > 0 ? bracket.to : bracket.from) = bracket.at(0.5);
        return bracket.from;
      }
      before = angle;
    }
    return 180;
  }

  /// The angle of the greatest lever.
  double peak(Interval angles) const {
    const int steps = 1 + static_cast<int>(angles.length() / scan_step);
    double best = angles.from;
    double greatest = at(best);
    for (int k = 1; k <= steps; ++k) {
      const double lever = at(angles.at(k, steps));
      if (lever <= greatest + noise_) continue;
      best = angles.at(k, steps);
      greatest = lever;
    }
    Interval bracket{angles.clamp(best - scan_step), angles.clamp(best + scan_step)};
    while (bracket.length() > 1e-9)
      (curve_.slope(side_ * bracket.at(0.5)) > 0 ? bracket.from : bracket.to) = bracket.at(0.5);
    return at(bracket.from) >= greatest ? bracket.from : best;
  }

 private:
  static constexpr double scan_step = 0.5;

  const GzCurve& curve_;
  int side_;
  double noise_;
};

std::optional<double> deck_edge_angle(const std::vector<Heeled>& points) {
  for (size_t i = 0; i < points.size(); ++i) {
    const double under = -points[i].freeboard.value_or(1);
    if (under <= 0) continue;
    if (i == 0) return 0;
    const double over = points[i - 1].freeboard.value_or(0);
    return Interval{points[i - 1].heel, points[i].heel}.at(over / (over + under));
  }
  return std::nullopt;
}

std::vector<Criterion> general_criteria(const Levers& levers, const Stability& found) {
  using Kind = Criterion::Kind;
  const auto area = [&](const char* key, const char* title, Interval angles, double least) {
    return Criterion{Kind::area, key, title, "m·rad", angles, levers.area(angles), least};
  };
  const double end = found.vanishing.value_or(90);
  const Interval beyond{30, std::max(30.0, end)};
  return {area("area_0_30", tr_later("Area to 30°"), {0, 30}, 0.055),
          area("area_0_40", tr_later("Area to 40°"), {0, 40}, 0.09),
          area("area_30_40", tr_later("Area from 30° to 40°"), {30, 40}, 0.03),
          {Kind::lever, "gz_30", tr_later("GZ at 30° or beyond"), "m", beyond,
           levers.at(levers.peak(beyond)), 0.2},
          {Kind::angle,
           "angle_of_max_gz",
           tr_later("Angle of greatest GZ"),
           "°",
           {0, end},
           found.greatest_at,
           25},
          {Kind::gm, "gm", "GM", "m", {0, 0}, found.gm, 0.15}};
}

std::string resting_text(const Stability& stability, const LoadCondition& condition) {
  const char* side = stability.side > 0 ? tr("starboard") : tr("port");
  switch (stability.verdict) {
    case Verdict::upright:
      return tr("She floats upright, with a GM of {:.3f} m.", stability.gm);
    case Verdict::lists:
      return tr("She lists {:.1f}° to {}, as G is {:.4g} m off the centre line.", stability.rest,
                side, std::abs(condition.gravity.y()));
    case Verdict::lolls:
      if (condition.gravity.y() != 0)
        return tr("She lolls {:.1f}° to {}, as GM is −{:.3f} m and G is on that side.",
                  stability.rest, side, std::abs(stability.gm));
      return tr("She lolls {:.1f}° to either side, as GM is −{:.3f} m.", stability.rest,
                std::abs(stability.gm));
    case Verdict::capsizes:
      return tr("She capsizes: no heel up to 90° gives a lever that rights her.");
    case Verdict::upends:
      return tr("She goes down by one end: no trim brings B under G, at x = {:.6g} m.",
                condition.gravity.x());
    case Verdict::sinks:
      break;
  }
  return tr("She sinks: at {:.6g} t the whole hull is under water.", condition.displacement);
}

}  // namespace

Stability stability_of(const GzCurve& curve) {
  Stability found;
  const std::vector<Heeled>& points = curve.points();
  if (points.empty()) return found;
  const double tcg = curve.condition().gravity.y();
  found.side = tcg > 0 ? -1 : 1;
  const Levers levers(curve, found.side);
  found.gm = points[0].kn_slope - curve.condition().fluid_kg();
  found.rest = tcg == 0 && found.gm > 0 ? 0 : levers.turns(1, 0);
  if (found.rest < 90) {
    const bool is_tender = found.gm < 0 && found.rest > 1e-3;
    found.verdict = is_tender ? Verdict::lolls : tcg != 0 ? Verdict::lists : Verdict::upright;
    if (found.verdict == Verdict::upright) found.rest = 0;
    found.vanishing = levers.turns(-1, found.rest);
  } else {
    found.verdict = Verdict::capsizes;
  }
  found.greatest_at =
      levers.peak(found.vanishing ? Interval{found.rest, *found.vanishing} : Interval{0, 90});
  found.greatest_gz = levers.at(found.greatest_at);
  found.deck_edge = deck_edge_angle(points);
  const auto upended =
      std::find_if(points.begin(), points.end(), [](const Heeled& point) { return point.upends; });
  if (upended != points.end()) {
    found.upends_at = upended->heel;
    if (upended->heel <= (found.vanishing ? found.rest : 0)) found.verdict = Verdict::upends;
  }
  found.criteria = general_criteria(levers, found);
  return found;
}

const char* verdict_key(Verdict verdict) {
  constexpr std::array keys{"upright", "lists", "lolls", "capsizes", "upends", "sinks"};
  return keys[static_cast<size_t>(verdict)];
}

std::string verdict_text(const Stability& stability, const LoadCondition& condition) {
  std::string text = resting_text(stability, condition);
  if (stability.verdict >= Verdict::capsizes) return text;
  if (stability.deck_edge && *stability.deck_edge <= stability.rest)
    add_sentence(text, tr("Her deck edge is under water."));
  if (stability.upends_at)
    add_sentence(text, tr("Heeled to {:.0f}°, she goes down by one end.", *stability.upends_at));
  return text;
}

std::string sinking_text(const Plating& plating, const LoadCondition& condition) {
  return tr("She sinks: she weighs {:.6g} t, and the whole hull displaces {:.6g} t.",
            condition.displacement,
            whole_volume(plating) * condition.displacement / condition.volume);
}

}  // namespace batten
