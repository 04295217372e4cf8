#pragma once

#include <vector>

#include "batten/curve.hpp"
#include "batten/refine.hpp"

namespace batten {

/// How the control points on `to` follow from those on `from`, one blend for each listed point.
/// Over its own domain, which lies within that of `from`, `to` must be able to hold every spline on
/// `from`: it has the same degree and at least the same knots, or one degree more and each knot
/// once more. This is the Oslo algorithm, as values of the blossom.
std::vector<Blend> change_of_basis(const KnotVector& from, const KnotVector& to, bool closed);

/// Where a control point on new knots is found.
struct BlossomSite {
  /// The point, or the wrapped copy as which it acts on the domain.
  int point;
  /// The old span in which it begins to act.
  int span;
};

/// For a listed point on `to`.
BlossomSite blossom_site(const KnotVector& from, const KnotVector& to, bool closed, int index);

}  // namespace batten
