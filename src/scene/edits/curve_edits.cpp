#include "scene/edits/curve_edits.hpp"

#include <algorithm>
#include <deque>
#include <map>

#include "batten/basis.hpp"
#include "spline/chain.hpp"

namespace batten {
namespace {

/// As a share of the curves' size. CAD files leave gaps of this order at joints.
constexpr double joint_slack = 1e-7;

constexpr double most_held_share = 0.85;

struct NextLink {
  size_t index = 0;
  bool goes_last = true;
  bool is_turned = false;
  double gap = std::numeric_limits<double>::infinity();
};

NextLink nearest_link(const std::vector<CurveDefinition>& loose, const Point& start,
                      const Point& end) {
  NextLink best;
  for (const bool goes_last : {true, false}) {
    for (size_t index = 0; index < loose.size(); ++index) {
      const std::vector<Point>& points = loose[index].points;
      for (const bool is_turned : {false, true}) {
        const Point& own = goes_last == is_turned ? points.back() : points.front();
        const double gap = (own - (goes_last ? end : start)).norm();
        if (gap < best.gap) best = {index, goes_last, is_turned, gap};
      }
    }
  }
  return best;
}

/// Takes from `loose` all that one chain needs.
CurveDefinition take_chain(std::vector<CurveDefinition>& loose, double slack,
                           std::vector<double>& bridges) {
  std::deque<CurveDefinition> links{loose.front()};
  loose.erase(loose.begin());
  while (!loose.empty()) {
    const Point start = links.front().points.front();
    const Point end = links.back().points.back();
    const NextLink next = nearest_link(loose, start, end);
    if (next.gap > slack && (end - start).norm() <= slack) break;
    CurveDefinition link = std::move(loose[next.index]);
    loose.erase(loose.begin() + static_cast<int>(next.index));
    if (next.is_turned) link = reversed(std::move(link));
    if (next.gap > slack) {
      bridges.push_back(next.gap);
      if (next.goes_last) links.push_back(straight_link(end, link.points.front()));
      if (!next.goes_last) links.push_front(straight_link(link.points.back(), start));
    }
    links.insert(next.goes_last ? links.end() : links.begin(), std::move(link));
  }
  return chain_of(std::vector(links.begin(), links.end()), slack);
}

}  // namespace

CurveDefinition reversed(CurveDefinition curve) {
  const Interval domain = Curve(curve).domain();
  const auto turn_round = [&](auto& values) {
    // A closed curve's points are written out with the first p again at the end, and those lead.
    if (curve.closed && !values.empty())
      std::rotate(values.begin(), values.begin() + curve.degree % values.size(), values.end());
    std::reverse(values.begin(), values.end());
  };
  turn_round(curve.points);
  turn_round(curve.weights);
  std::reverse(curve.knots.begin(), curve.knots.end());
  // Rounding may neither move an end of the domain nor carry a knot across one.
  for (double& knot : curve.knots) {
    const double mirrored = domain.from + (domain.to - knot);
    knot = knot <= domain.from ? domain.to + (domain.from - knot)
           : knot >= domain.to ? mirrored
                               : domain.clamp(mirrored);
  }
  return curve;
}

// C(u) = Σ R_i(u) P_i, so of all moves with Σ R_i ΔP_i = Δ, the least is ΔP_i = R_i Δ / Σ R_j².
CurveDefinition pulled(const CurveDefinition& curve, double u, const Point& shift,
                       const std::set<int>& held) {
  const Curve whole(curve);
  const int span = whole.knots().span_at(u);
  const BasisValues values = rational_basis(whole, span, u);
  // On a short closed curve, one point may act on a span twice.
  std::map<int, double> shares;
  for (int j = 0; j <= whole.degree(); ++j)
    shares[whole.listed_index(span - whole.degree() + j)] += values[j];
  double held_share = 0;
  for (const auto& [index, share] : shares) held_share += held.contains(index) ? share : 0;
  if (held_share < most_held_share)
    std::erase_if(shares, [&](const auto& entry) { return held.contains(entry.first); });
  double sum_of_squares = 0;
  for (const auto& [index, share] : shares) sum_of_squares += share * share;
  CurveDefinition result = curve;
  for (const auto& [index, share] : shares) result.points[index] += share / sum_of_squares * shift;
  return result;
}

JoinedCurves joined_curves(std::span<const CurveDefinition> curves) {
  std::vector<CurveDefinition> loose;
  Bounds bounds;
  int dimension = 2;
  for (const CurveDefinition& curve : curves) {
    loose.push_back(in_clamped_form(curve));
    bounds.extend(bounds_of(curve.points));
    dimension = std::max(dimension, curve.dimension);
  }
  JoinedCurves joined;
  while (!loose.empty()) {
    CurveDefinition chain = take_chain(loose, joint_slack * bounds.diagonal(), joined.bridges);
    chain.dimension = dimension;
    if (std::count(chain.weights.begin(), chain.weights.end(), 1) == count_of(chain.weights))
      chain.weights.clear();
    joined.curves.push_back(std::move(chain));
  }
  return joined;
}

}  // namespace batten
