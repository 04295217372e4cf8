#pragma once

#include "hull/afloat/stability.hpp"
#include "io/results/result_table.hpp"
#include "scene/item.hpp"

namespace batten {

// The item is a hull.

/// Her condition as `condition_of` gives it. Throws `Error` if she has no KG, or sinks.
LoadCondition floating_condition(const Item& hull, std::optional<double> displacement = {});

/// Every 5° from 0° to 180°, towards the side that G is on.
std::vector<double> tabled_heels(const LoadCondition& condition);

ResultTable gz_table(const std::vector<Heeled>& states);
ResultTable criteria_table(const Stability& stability);

/// These two throw as `floating_condition` does.
ResultTable gz_table(const Item& hull);
ResultTable criteria_table(const Item& hull);
/// KN at each of some displacements and heels.
ResultTable cross_curves_table(const Item& hull);

}  // namespace batten
