#pragma once

#include "batten/curve.hpp"

namespace batten {

/// Bounds how far a polynomial cubic is, over a whole span, from a segment, were its own ends moved
/// to the segment's. It does so for `span`, which ends at the first of `tos`, and for some of the
/// spans after it that end at the next ones, and returns their number. The segments run between
/// neighbours of `ends`, which is null for a graph, whose distances are vertical.
size_t cubic_span_sags(const Curve& curve, int span, std::span<const double> tos, const Point* ends,
                       double* bounds);

}  // namespace batten
