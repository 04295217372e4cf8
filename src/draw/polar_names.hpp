#pragma once

// Points named as values of the blossom.

#include <optional>
#include <string>
#include <vector>

#include "draw/notation.hpp"

namespace batten {

/// The arguments of a value of the blossom, as they are written.
using PolarArguments = std::vector<std::string>;

/// A knot by its name; on a Bézier curve, which is told without knots, by its value.
std::string polar_knot(const SplineSpace& space, int index, const Notation& notation);

/// `count` knots, from index `first` on.
PolarArguments polar_knots(const SplineSpace& space, int first, int count,
                           const Notation& notation);

/// Those of a point of `refined`, which has the degree and the shape of `old`. A knot that was
/// inserted at `u` goes by that letter.
PolarArguments refined_arguments(const Curve& old, const Curve& refined, int point,
                                 std::optional<double> u, const Notation& notation);

/// "b(u₃, u, u)". A long list is shortened.
std::string polar_name(const PolarArguments& arguments);

}  // namespace batten
