#pragma once

#include "fit/job.hpp"

namespace batten {

/// The values of ρ over which smoothing goes from almost none to almost a straight line. They
/// follow the parameters' units, and do not depend on those of the data.
Interval useful_rho_range(Interval domain, int point_count);

/// Among C² cubics with knots at the data that meet the end conditions, the one that minimises
/// ∫‖S″‖² + Σ ‖S(tᵢ) − yᵢ‖² / ρᵢ. With no ρ given, it is chosen by generalised cross-validation.
/// Samples may share a parameter. Both arguments must outlive the job.
std::unique_ptr<FitJob> start_smoothing(const Samples& samples, const FitDefinition& fit);

}  // namespace batten
