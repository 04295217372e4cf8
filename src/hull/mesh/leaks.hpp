#pragma once

#include <string>
#include <vector>

#include "hull/plating.hpp"

namespace batten {

struct ModelSurvey;

/// What is amiss with a hull that was made from a model, as it floats.
struct ModelFaults {
  /// The outlines of the holes that reach below the water, and what is below it of an open deck's
  /// edge.
  Polylines leaks;
  /// Sentences that name each fault and its place, the leaks first.
  std::vector<std::string> warnings;
};

/// The deck is held against the level `draft` alone, since it counts as closed when she heels.
ModelFaults faults_of(const ModelSurvey& survey, const Plane& water, double draft);

}  // namespace batten
