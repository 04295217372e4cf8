#include "hull/afloat/condition.hpp"

#include <cmath>

#include "batten/error.hpp"
#include "hull/afloat/heeled.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Moves the draft to where she displaces that volume, upright and at the same trim, and gives
/// what is then under water.
Submerged settle_to(const HullShape& shape, Loading& loading, double volume) {
  Heeled upright;
  // The pitch goes by the length between perpendiculars, which goes by the draft.
  for (int round = loading.trim == 0 || loading.lpp ? 1 : 4; round > 0; --round) {
    const LoadCondition held{.volume = volume,
                             .pitch = pitch_of(loading, perpendiculars(shape, loading).length()),
                             .fixed_trim = true};
    upright = heeled(shape.plating(), held, 0);
    loading.draft = with_water(shape, loading, upright.water).draft;
  }
  return upright.submerged;
}

}  // namespace

double whole_volume(const Plating& plating) {
  const Bounds& hull = plating.bounds();
  return plating.below({Point::UnitZ(), hull.high.z() + hull.diagonal()}).volume;
}

LoadCondition condition_of(const HullShape& shape, const Loading& loading,
                           std::optional<double> displacement) {
  const double whole = whole_volume(shape.plating());
  const auto is_too_much = [&](double volume) { return volume >= (1 - 1e-9) * whole; };
  const auto is_too_little = [&](double volume) { return !(volume > 1e-12 * whole); };
  // A ship that has been left to list or loll keeps her mass.
  if (!displacement && loading.heel != 0)
    displacement =
        loading.density *
        shape.plating().below(water_plane(loading, perpendiculars(shape, loading))).volume;
  Loading upright = loading;
  upright.heel = 0;
  Submerged under;
  if (displacement) {
    const double volume = *displacement / loading.density;
    if (is_too_little(volume))
      throw Error(
          Fault::outside_domain,
          tr("a displacement of {} t is too little to float on; the whole hull displaces {:.6g} t",
             *displacement, whole * loading.density));
    if (!is_too_much(volume)) under = settle_to(shape, upright, volume);
    under.volume = volume;
  }
  const Interval ends = perpendiculars(shape, upright);
  if (!displacement) under = shape.plating().below(water_plane(upright, ends));
  if (is_too_little(under.volume))
    throw Error(Fault::outside_domain,
                tr("at the draft {} m the hull has no volume under water", loading.draft));

  const double mass = displacement.value_or(under.volume * loading.density);
  const double pitch = pitch_of(upright, ends.length());
  const double kg = loading.kg.value_or(0);
  const double over_b = under.centre.x() + (kg - under.centre.z()) * std::tan(pitch);
  return {.volume = under.volume,
          .displacement = mass,
          .gravity = {loading.lcg.value_or(over_b), loading.tcg, kg},
          .free_surface = loading.free_surface / mass,
          .pitch = pitch,
          .fixed_trim = loading.fixed_trim,
          .length = ends.length(),
          .sinks = is_too_much(under.volume)};
}

}  // namespace batten
