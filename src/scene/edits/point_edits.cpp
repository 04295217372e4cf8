#include "scene/edits/point_edits.hpp"

#include "batten/error.hpp"
#include "scene/edits/knot_edits.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

/// Past this many deletions, following each one through the knots costs too much.
constexpr int most_single_deletions = 200;

CurveDefinition erased(const CurveDefinition& curve, const std::set<int>& indices) {
  CurveDefinition result = curve;
  result.points.clear();
  result.weights.clear();
  for (int i = 0; i < count_of(curve.points); ++i) {
    if (indices.contains(i)) continue;
    result.points.push_back(curve.points[i]);
    if (!curve.weights.empty()) result.weights.push_back(curve.weights[i]);
  }
  return result;
}

}  // namespace

Recipe with_weight(Recipe recipe, int index, double weight) {
  std::vector<double>& weights = *weights_of(recipe);
  if (weights.empty() && weight == 1) return recipe;
  weights.resize(points_of(recipe)->size(), 1.0);
  weights[index] = weight;
  return recipe;
}

CurveDefinition with_point_inserted(const CurveDefinition& curve, int index, const Point& point) {
  CurveDefinition result = curve;
  result.points.insert(result.points.begin() + index, point);
  if (!result.weights.empty()) result.weights.insert(result.weights.begin() + index, 1.0);
  return with_knots_refitted(curve, std::move(result), index);
}

Point place_after(const std::vector<Point>& points, bool closed, int index) {
  const int n = count_of(points);
  if (index + 1 < n || closed) return (points[index] + points[(index + 1) % n]) / 2;
  const Point onward = n > 1 ? Point((points[index] - points[index - 1]) / 2) : Point::Zero();
  return points[index] + (onward.isZero(0) ? Point::UnitX() : onward);
}

CurveDefinition without_points(CurveDefinition curve, const std::set<int>& indices) {
  const int left = count_of(curve.points) - count_of(indices);
  if (left < 2) {
    throw Error(Fault::point_count,
                tr("a curve needs 2 points, and deleting {} of {} would leave {}", indices.size(),
                   curve.points.size(), left));
  }
  if (count_of(indices) > most_single_deletions) {
    return with_knots_refitted(curve, erased(curve, indices), 0);
  }
  for (auto index = indices.rbegin(); index != indices.rend(); ++index) {
    curve = with_knots_refitted(curve, erased(curve, {*index}), *index);
  }
  return curve;
}

}  // namespace batten
