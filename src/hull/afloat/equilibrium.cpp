#include "hull/afloat/equilibrium.hpp"

#include <algorithm>
#include <cmath>

#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Newton's method on GZ, from the heel that was read between the curve's points.
Heeled come_to_rest(const Plating& plating, const GzCurve& curve, double heel) {
  const LoadCondition& condition = curve.condition();
  Heeled state = heeled_at(plating, condition, std::array{heel}).front();
  for (int round = 0; round < 4; ++round) {
    const double step = -state.gz / curve.slope(state.heel) / radians_in_a_degree;
    if (!(std::abs(step) < 1)) break;
    state = heeled(plating, condition, state.heel + step, &state);
  }
  return state;
}

}  // namespace

Equilibrium equilibrium(const std::shared_ptr<const HullShape>& shape, const Loading& loading,
                        double displacement) {
  if (!loading.kg && loading.tcg != 0)
    throw Error(
        Fault::missing,
        tr("G is {} m off the centre line, and the list that this gives cannot be found without KG",
           std::abs(loading.tcg)));
  const Plating& plating = shape->plating();
  LoadCondition condition = condition_of(*shape, loading, displacement);
  if (condition.sinks) return {Verdict::sinks, sinking_text(plating, condition)};
  if (!loading.kg) {
    condition.fixed_trim = true;
    const Point buoyancy = heeled(plating, condition, 0).submerged.centre;
    condition.gravity = {loading.lcg.value_or(buoyancy.x()), 0, buoyancy.z()};
    condition.free_surface = 0;
  }
  condition.fixed_trim = false;

  Heeled state = heeled(plating, condition, 0);
  Stability stability{.verdict = state.upends ? Verdict::upends : Verdict::upright,
                      .gm = state.kn_slope - condition.fluid_kg()};
  const bool stays_upright = !loading.kg || (stability.gm > 0 && loading.tcg == 0);
  if (!state.upends && !stays_upright) {
    const GzCurve curve = gz_curve(shape, condition);
    stability = stability_of(curve);
    if (stability.verdict < Verdict::capsizes)
      state = come_to_rest(plating, curve, stability.side * stability.rest);
  }
  Equilibrium found{stability.verdict, verdict_text(stability, condition), {}, state.water};
  if (found.verdict >= Verdict::capsizes) return found;
  if (!loading.kg) found.text = tr("With no KG given, she is taken to float upright.");
  Loading afloat = with_water(*shape, loading, state.water);
  afloat.heel = state.heel;
  // Rounding errors would otherwise show as a trim.
  if (std::abs(afloat.trim) < 1e-9 * condition.length) afloat.trim = 0;
  found.loading = afloat;
  return found;
}

}  // namespace batten
