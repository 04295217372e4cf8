#include "fit/stray/remedy.hpp"

#include <fmt/format.h>

#include "batten/detail/direction_names.hpp"
#include "batten/detail/fit_methods.hpp"
#include "fit/approximate/least_squares.hpp"
#include "fit/surface/surface_methods.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

const char* advice_for(Remedy remedy) {
  switch (remedy) {
    case Remedy::monotone:
      return tr("The monotone method passes through the same points without swinging.");
    case Remedy::fair:
      return tr("The fair method passes through the same points without swinging.");
    case Remedy::hold:
      return tr("With hold on, and no given knots, least squares keeps near it.");
    case Remedy::tolerance:
      return tr("Inserting knots to a tolerance (tolerance-insert) keeps it near.");
    case Remedy::straight_pieces:
      break;
  }
  return tr("Inserting knots (tolerance-insert) with degree 1 keeps it nearer.");
}

}  // namespace

Remedy remedy_for(const FitDefinition& fit) {
  const Aim aim = name_of(fit.method).aim;
  if (aim == Aim::through && fit.is_graph()) return Remedy::monotone;
  const bool suits_fair = !fit.closed && fit.dimension == 2 && !leaves_the_plane(fit.data);
  if (aim == Aim::through && suits_fair && fit.method != Method::fair) return Remedy::fair;
  if (aim == Aim::within) return Remedy::straight_pieces;
  return fit.method == Method::least_squares && !is_to_be_held(fit) ? Remedy::hold
                                                                    : Remedy::tolerance;
}

std::string swing_note(const FitDefinition& fit, const Swing& swing) {
  return tr("Between rows {} and {} the curve swings {:.4g} from the data. {}", swing.rows[0],
            swing.rows[1], swing.distance, advice_for(remedy_for(fit)));
}

Remedy remedy_for(const SurfaceFitDefinition& fit) {
  return name_of(fit.method).aim == Aim::within ? Remedy::straight_pieces : Remedy::tolerance;
}

std::string swing_note(const SurfaceFitDefinition& fit, const SurfaceSwing& swing) {
  const Remedy remedy = remedy_for(fit);
  const char* const message =
      swing.along == along_u
          ? tr_later("Between rows {} and {} the surface swings {:.4g} from the data. {}")
          : tr_later("Between columns {} and {} the surface swings {:.4g} from the data. {}");
  return tr(fmt::runtime(message), swing.place.rows[0], swing.place.rows[1], swing.place.distance,
            remedy == Remedy::straight_pieces ? tr("Degree 1 keeps nearer.") : advice_for(remedy));
}

}  // namespace batten
