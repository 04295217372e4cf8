#pragma once

#include "spline/surface.hpp"

namespace batten {

/// Where the partial derivative taken `in_u` times by u and `in_v` times by v stands in a list:
/// S, u, v, uu, uv, vv, uuu and so on.
constexpr int partial_index(int in_u, int in_v) {
  return (in_u + in_v) * (in_u + in_v + 1) / 2 + in_v;
}

/// S and all its partial derivatives up to a total `order`. At a knot they are the limits from
/// above, except at the domain's end. Throws `Error` outside the domain, or if one is too large
/// for a double.
std::vector<Point> derivatives(const Surface& surface, const Place& place, int order);

/// The same from the polynomial of these spans, which hold the place or end at it. Never throws.
std::vector<Point> derivatives_on_spans(const Surface& surface, std::array<int, 2> spans,
                                        const Place& place, int order);

inline Point point_at(const Surface& surface, const Place& place) {
  return derivatives(surface, place, 0)[0];
}

/// The curve on the surface that runs `along`, where the other parameter is `at`. Throws `Error`
/// if that is outside the domain.
CurveDefinition isocurve(const Surface& surface, Along along, double at);

/// R = w N(u) N(v) / Σ w N(u) N(v): the share of a point of the definition in S(u, v).
double rational_share(const Surface& surface, int listed_index, const Place& place);

}  // namespace batten
