#pragma once

#include "batten/tessellate.hpp"
#include "scene/bounds_tree.hpp"
#include "view/dense/surroundings.hpp"

namespace batten {

/// Some thousands of a curve's points that look like all of it in the surroundings, however many
/// spans it has. A stretch too small to show its shape keeps its ends and its peaks. `tree` is of
/// its control points.
std::vector<Polyline> thin_curve(const Curve& curve, const BoundsTree& tree,
                                 const Surroundings& surroundings);

}  // namespace batten
