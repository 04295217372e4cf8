#pragma once

#include "scene/view_state.hpp"

namespace batten {

/// The curves that `algorithm` makes of `curve`. Throws `Error` if it cannot be done.
std::vector<CurveDefinition> refined(const Curve& curve, Algorithm algorithm, double u);

/// Whether `replay` is a refinement whose first curve is `item`'s, to within rounding. A file's
/// need not be, if its items have been edited.
bool leads_to(const Replay& replay, const Item& item);

}  // namespace batten
