#pragma once

#include "fit/global.hpp"

namespace batten {

/// Weighted least squares, with pinned points and all given derivatives met exactly. Samples may
/// share a parameter.
Fitted least_squares(const Samples& samples, const FitDefinition& fit);

/// The fit's own knots, or those for its `count` and `degree` over these distinct parameters.
/// Throws `Error` if they do not suit the data.
KnotVector knots_for(const Samples& samples, const FitDefinition& fit,
                     const std::vector<double>& sites);

/// The inner knots for `count` control points, as fractional indices into `site_count` ascending
/// parameters. They are a site or more apart, so every span has data, and the fit is well posed up
/// to `count` = `site_count`, where it interpolates.
std::vector<double> knot_places(int degree, int count, int site_count);

/// The clamped vector with inner knots at those places among `sites`.
KnotVector knots_at(int degree, std::span<const double> places, std::span<const double> sites);

/// The spline on `knots` that meets `conditions`, which are in order, and otherwise comes nearest
/// to the samples. `weights` may be empty. Throws `Error` if that does not settle it.
Fitted constrained_least_squares(const Samples& samples, const KnotVector& knots,
                                 std::span<const double> weights,
                                 const std::vector<Condition>& conditions);

}  // namespace batten
