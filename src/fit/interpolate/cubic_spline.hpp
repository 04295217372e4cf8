#pragma once

#include "fit/job.hpp"

namespace batten {

// Splines with their knots at the data. The samples are distinct.

Fitted linear_spline(const Samples& samples);

/// C¹. At most one end may have a first derivative; with none, it sets off along the first chord.
Fitted quadratic_spline(const Samples& samples, const FitDefinition& fit);

/// C², with the fit's end conditions, or periodic.
Fitted cubic_spline(const Samples& samples, const FitDefinition& fit);

/// The second derivatives at the knots of that spline.
std::vector<Point> cubic_moments(const Samples& samples, const FitDefinition& fit);

/// The C² cubic with the samples as its values at the knots, and these second derivatives there.
CurveDefinition cubic_from_moments(const Samples& samples, const std::vector<Point>& moments);

}  // namespace batten
