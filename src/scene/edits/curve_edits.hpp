#pragma once

#include <set>
#include <span>
#include <vector>

#include "batten/curve.hpp"

namespace batten {

// Edits of whole curves. Each takes legal definitions, and throws `Error` or returns one for
// `Curve` to validate.

/// The same shape over the same domain [a, b], with C(u) where C(a + b − u) was. Its knots keep
/// their style.
CurveDefinition reversed(CurveDefinition curve);

/// With C(u) moved by `shift`, by the least sum of squares of its control points' movements. The
/// `held` points stay, unless u is so near them that the others would have to fly.
CurveDefinition pulled(const CurveDefinition& curve, double u, const Point& shift,
                       const std::set<int>& held = {});

struct JoinedCurves {
  std::vector<CurveDefinition> curves;
  /// The lengths of the straight lines that were put between ends that did not meet.
  std::vector<double> bridges;
};

/// One curve with the shapes of all of these, which are open. Starting from the first, which keeps
/// its direction, the one with the nearest end is added each time, turned round if need be. If
/// it comes back to its start, the rest begin another.
JoinedCurves joined_curves(std::span<const CurveDefinition> curves);

}  // namespace batten
