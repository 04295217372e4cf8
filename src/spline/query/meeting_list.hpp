#pragma once

#include <vector>

#include "batten/queries.hpp"

namespace batten {

/// Makes the list that a user wants of what a search found. That has a crossing once for each pair
/// of pieces that it is in, a touch as a cloud of crossings, and an overlap in parts. Points nearer
/// than `gap` are one. The two curves may be one object.
std::vector<Intersection> tidied_meetings(const Curve& first, const Curve& second,
                                          std::vector<Intersection> found, double gap);

}  // namespace batten
