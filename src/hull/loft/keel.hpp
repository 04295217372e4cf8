#pragma once

#include "hull/definition.hpp"

namespace batten {

/// A table of waterlines says only that a rising keel lies above a station's last 0 and below its
/// first breadth. Where that would make a staircase, this gives the keel's height on the fairest
/// line between those limits. It gives nothing for the other stations.
std::vector<std::optional<double>> found_keel(const std::vector<Station>& stations);

/// With its last 0 below any breadth moved up to the keel.
FitDefinition raised_to_keel(FitDefinition offsets, double keel);

}  // namespace batten
