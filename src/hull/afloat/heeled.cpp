#include "hull/afloat/heeled.hpp"

#include <algorithm>
#include <cmath>

// With the waterplane's area A, centre F and second moments M, raising the water at F by dh and
// turning its normal by dn gives, to first order,
//   dV = A dh,     d(V B) = A F dh − M dn.
// Pitching turns the normal along the ship, dn = along dθ, and heeling across it,
// dn = across cos θ dφ. So each cut of the hull gives all the derivatives for Newton's method.

namespace batten {
namespace {

/// Past this she counts as having gone down by one end.
constexpr double steepest_pitch = 45 * radians_in_a_degree;
constexpr double longest_pitch_step = 0.1;

/// GML: how fast the lengthwise distance from B to G grows with the pitch.
double trim_stiffness(const Submerged& under, const WaterAxes& axes, const Point& gravity) {
  return axes.along.dot(under.waterplane_moments * axes.along) / under.volume -
         axes.up.dot(gravity - under.centre);
}

/// dθ/dφ: the pitch that keeps B under G as she heels.
double pitch_rate(const Heeled& state, const LoadCondition& condition) {
  const WaterAxes axes = state.axes();
  const Submerged& under = state.submerged;
  const double stiffness = trim_stiffness(under, axes, condition.gravity);
  if (condition.fixed_trim || state.upends || !(stiffness > 1e-9 * condition.length)) return 0;
  const double coupling = axes.along.dot(under.waterplane_moments * axes.across) / under.volume;
  return (std::sin(state.pitch) * axes.across.dot(condition.gravity - under.centre) -
          std::cos(state.pitch) * coupling) /
         stiffness;
}

/// The search for the water's height and her pitch, at one heel.
class Flotation {
 public:
  Flotation(const Plating& plating, const LoadCondition& condition, double heel)
      : plating_(plating), condition_(condition), tolerance_(heel == 0 ? 1e-10 : 1e-5) {
    state_.heel = heel;
  }

  Heeled from(const Heeled* near) {
    const bool is_warm = near && !near->upends;
    const double pitch = is_warm && !condition_.fixed_trim ? near->pitch : condition_.pitch;
    const Point pivot = is_warm ? near->submerged.waterplane_centre : plating_.bounds().centre();
    if (!is_warm || !by_newton(*near)) by_brackets(pitch, pivot);
    return described();
  }

 private:
  struct Step {
    double rise = 0;
    double pitch = 0;
  };

  void cut_through(const Point& point, double pitch) {
    state_.pitch = pitch;
    state_.water.normal = state_.axes().up;
    cut_at(state_.water.normal.dot(point));
  }

  void cut_at(double offset) {
    state_.water.offset = offset;
    state_.submerged = plating_.below(state_.water);
    ++state_.cuts;
  }

  double rise_needed(const Submerged& under) const {
    return under.waterplane_area > 0 ? (condition_.volume - under.volume) / under.waterplane_area
                                     : 0;
  }

  double volume_error() const { return std::abs(state_.submerged.volume / condition_.volume - 1); }

  /// How far G is ahead of where B will be once the volume is right; 0 within a rounding error.
  double trimming_lever() const {
    const Submerged& under = state_.submerged;
    const double layer = rise_needed(under) * under.waterplane_area / condition_.volume;
    const Point buoyancy = under.centre + layer * (under.waterplane_centre - under.centre);
    const double lever = state_.axes().along.dot(condition_.gravity - buoyancy);
    const bool is_noise = std::abs(lever) < 1e-11 * plating_.bounds().magnitude();
    return condition_.fixed_trim || is_noise ? 0 : lever;
  }

  /// Nothing if there is no waterplane, or if a change of trim would only make matters worse.
  std::optional<Step> newton_step() const {
    const Submerged& under = state_.submerged;
    if (!(under.volume > 0 && under.waterplane_area > 0)) return std::nullopt;
    const double lever = trimming_lever();
    if (lever == 0) return Step{rise_needed(under), 0};
    const double stiffness = trim_stiffness(under, state_.axes(), condition_.gravity);
    if (!(stiffness > 0)) return std::nullopt;
    return Step{rise_needed(under), -lever / stiffness};
  }

  /// Takes a step that moves little enough water without another cut. The error left is of the
  /// order of the tolerance squared.
  bool finish_with(const Step& step) {
    Submerged& under = state_.submerged;
    const Point along = state_.axes().along;
    const Point turned = under.waterplane_moments * along;
    const double wedge =
        std::abs(step.pitch) * std::sqrt(std::abs(along.dot(turned)) * under.waterplane_area);
    const double error = std::max({volume_error(), wedge / under.volume, std::abs(step.pitch)});
    if (!(error <= tolerance_)) return false;
    const double layer = step.rise * under.waterplane_area;
    under.volume = condition_.volume;
    under.centre +=
        (layer * (under.waterplane_centre - under.centre) - step.pitch * turned) / under.volume;
    under.waterplane_centre += step.rise * state_.water.normal;
    state_.pitch += step.pitch;
    state_.water.normal = state_.axes().up;
    state_.water.offset = state_.water.normal.dot(under.waterplane_centre);
    return true;
  }

  /// Both unknowns at once. It gives up as soon as a step looks unsafe.
  bool by_newton(const Heeled& near) {
    const double turn = (state_.heel - near.heel) * radians_in_a_degree;
    const double foreseen = std::clamp(turn * pitch_rate(near, condition_), -0.02, 0.02);
    cut_through(near.submerged.waterplane_centre + rise_needed(near.submerged) * near.water.normal,
                condition_.fixed_trim ? condition_.pitch : near.pitch + foreseen);
    for (int round = 0; round < 6; ++round) {
      const std::optional<Step> step = newton_step();
      if (!step || volume_error() > 0.5 || std::abs(step->pitch) > longest_pitch_step) break;
      if (finish_with(*step)) return true;
      if (std::abs(state_.pitch + step->pitch) > steepest_pitch) break;
      cut_through(state_.submerged.waterplane_centre + step->rise * state_.water.normal,
                  state_.pitch + step->pitch);
    }
    return false;
  }

  /// The volume grows with the water's height, so halving is safe where Newton's step is not.
  void find_height(const Point& pivot, double pitch) {
    cut_through(pivot, pitch);
    if (volume_error() <= tolerance_ / 100) return;
    Interval bracket = plating_.reach(state_.water.normal);
    for (int round = 0; round < 80 && volume_error() > tolerance_ / 100; ++round) {
      const double offset = state_.water.offset;
      if (state_.submerged.volume < condition_.volume)
        bracket.from = bracket.clamp(offset);
      else
        bracket.to = bracket.clamp(offset);
      const double next = offset + rise_needed(state_.submerged);
      const bool is_safe = round < 20 && next > bracket.from && next < bracket.to;
      if (bracket.length() <= 1e-15 * plating_.bounds().magnitude()) return;
      cut_at(is_safe ? next : bracket.at(0.5));
    }
  }

  /// She pitches the way that her weight turns her, as far as the first balance.
  void by_brackets(double pitch, Point pivot) {
    Interval bracket{-2 * steepest_pitch, 2 * steepest_pitch};
    for (int round = 0; round < 80 && bracket.length() > 1e-12; ++round) {
      find_height(pivot, pitch);
      const std::optional<Step> step = newton_step();
      const double lever = trimming_lever();
      if ((step && finish_with(*step)) || lever == 0) return;
      if (std::abs(pitch) >= steepest_pitch && lever * pitch < 0) {
        state_.upends = true;
        return;
      }
      (lever > 0 ? bracket.to : bracket.from) = pitch;
      const double wanted = step ? step->pitch : -std::copysign(longest_pitch_step, lever);
      pitch += std::clamp(wanted, -longest_pitch_step, longest_pitch_step);
      if (round >= 40 || pitch <= bracket.from || pitch >= bracket.to) pitch = bracket.at(0.5);
      pitch = std::clamp(pitch, -steepest_pitch, steepest_pitch);
      if (state_.submerged.waterplane_area > 0) pivot = state_.submerged.waterplane_centre;
    }
  }

  Heeled described() {
    const WaterAxes axes = state_.axes();
    const Submerged& under = state_.submerged;
    const Point turned = under.waterplane_moments * axes.across / condition_.volume;
    const double radius = axes.across.dot(turned);
    state_.metacentre = under.centre + radius * axes.up;
    state_.kn = -axes.across.dot(under.centre);
    state_.kn_slope = water_axes(state_.heel, 0).up.dot(state_.metacentre) +
                      axes.along.dot(turned) * pitch_rate(state_, condition_);
    state_.gz = righting_lever(condition_, state_.heel, state_.kn);
    state_.trim = condition_.length * std::tan(state_.pitch);
    state_.freeboard = freeboard(plating_, state_.water);
    return state_;
  }

  const Plating& plating_;
  const LoadCondition& condition_;
  /// Upright it is tighter, since GM takes the waterplane from the last cut as it is.
  double tolerance_;
  Heeled state_;
};

}  // namespace

double righting_lever(const LoadCondition& condition, double heel, double kn) {
  const double angle = heel * radians_in_a_degree;
  return kn - condition.fluid_kg() * std::sin(angle) + condition.gravity.y() * std::cos(angle);
}

Heeled heeled(const Plating& plating, const LoadCondition& condition, double heel,
              const Heeled* near) {
  return Flotation(plating, condition, heel).from(near);
}

std::vector<Heeled> heeled_at(const Plating& plating, const LoadCondition& condition,
                              std::span<const double> heels) {
  constexpr double stride = 5;
  const Heeled upright = heeled(plating, condition, 0);
  std::vector<Heeled> to_starboard{upright};
  std::vector<Heeled> to_port{upright};
  std::vector<Heeled> states;
  for (const double heel : heels) {
    std::vector<Heeled>& way = heel < 0 ? to_port : to_starboard;
    const int strides = static_cast<int>(std::abs(heel) / stride);
    while (count_of(way) <= strides)
      way.push_back(
          heeled(plating, condition, std::copysign(stride * count_of(way), heel), &way.back()));
    const Heeled& near = way[strides];
    states.push_back(near.heel == heel ? near : heeled(plating, condition, heel, &near));
  }
  return states;
}

}  // namespace batten
