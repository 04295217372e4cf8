#include "spline/exact/exact_refine.hpp"

#include <functional>

#include "spline/exact/exact_spline.hpp"
#include "spline/refine/refine_parts.hpp"

namespace batten {
namespace {

/// Whether so many blossoms in fractions are done within a moment.
bool is_quick_in_fractions(size_t point_count, int degree) {
  const double order = degree + 1;
  return static_cast<double>(point_count) * order * order * order <= 100'000;
}

/// Close knots far from zero differ from their fractions by enough to move the curve, which is
/// drawn from the doubles. The shape matters more, so such a value stays as it is.
void round_afresh(double& value, const Fraction& exact, double size) {
  if (!exact.is_known()) return;
  const double nearest = exact.nearest_double();
  if (std::abs(nearest - value) <= 1e-11 * size) value = nearest;
}

void set_exact_point(CurveDefinition& result, int index, const ExactBlend& blend,
                     const Curve& old) {
  const ExactPoint point = blend.apply_to(old);
  const double size =
      bounds_of(std::span(old.points()).subspan(blend.first, blend.shares.size())).magnitude();
  for (int axis = 0; axis < 3; ++axis)
    round_afresh(result.points[index][axis], point.place[axis], size);
  if (old.is_rational()) round_afresh(result.weights[index], point.weight, result.weights[index]);
}

CurveDefinition with_exact_points(CurveDefinition result, const Curve& old) {
  const Curve refined(result);
  for (int i = 0; i < refined.listed_count(); ++i)
    set_exact_point(result, i, exact_blend(old, refined, i), old);
  return result;
}

std::vector<CurveDefinition> each_with_exact_points(std::vector<CurveDefinition> results,
                                                    const Curve& old) {
  size_t count = 0;
  for (const CurveDefinition& result : results) count += result.points.size();
  if (!is_quick_in_fractions(count, old.degree())) return results;
  for (CurveDefinition& result : results) result = with_exact_points(std::move(result), old);
  return results;
}

/// `result` with each line that runs `along` made afresh from its old self and its new.
SurfaceDefinition with_exact_lines(
    SurfaceDefinition result, const Surface& old, Along along,
    const std::function<CurveDefinition(CurveDefinition, const Curve&)>& remake) {
  if (!is_quick_in_fractions(result.points.size(), old.degree(along))) return result;
  for (int line = 0; line < result.size.count(across(along)); ++line) {
    const Curve before(old.definition().line(along, line));
    const CurveDefinition exact = remake(result.line(along, line), before);
    for (int i = 0; i < count_of(exact.points); ++i) {
      const int index = result.size.index(along, line, i);
      result.points[index] = exact.points[i];
      if (before.is_rational()) result.weights[index] = exact.weights[i];
    }
  }
  return result;
}

}  // namespace

CurveDefinition insert_knot_exactly(const Curve& curve, double u) {
  auto [result, blends] = insert_knot(curve, u);
  for (int i = 0; i < count_of(blends); ++i) {
    if (blends[i].shares.size() == 2)
      set_exact_point(result, i, exact_insertion_blend(curve, u, blends[i].first), curve);
  }
  return result;
}

Refinement refine_at_exact_midpoints(const Curve& curve) {
  return refine_at_middles(curve, [](Interval span) {
    const Fraction middle = (Fraction::of(span.from) + Fraction::of(span.to)) / 2;
    return middle.is_known() ? middle.nearest_double() : span.at(0.5);
  });
}

CurveDefinition refine_at_midpoints_exactly(const Curve& curve) {
  return each_with_exact_points({refine_at_exact_midpoints(curve).result}, curve).front();
}

CurveDefinition elevate_degree_exactly(const Curve& curve) {
  return each_with_exact_points({elevate_degree(curve).result}, curve).front();
}

std::vector<CurveDefinition> split_exactly(const Curve& curve, double u) {
  const std::array<CurveDefinition, 2> halves = split(curve, u);
  return each_with_exact_points({halves.begin(), halves.end()}, curve);
}

std::vector<CurveDefinition> bezier_pieces_exactly(const Curve& curve) {
  return each_with_exact_points(bezier_pieces(curve), curve);
}

SurfaceDefinition insert_knot_exactly(const Surface& surface, Along along, double at) {
  return with_exact_lines(insert_knot(surface, along, at), surface, along,
                          [&](const CurveDefinition& /*line*/, const Curve& before) {
                            return insert_knot_exactly(before, at);
                          });
}

SurfaceDefinition refine_at_midpoints_exactly(const Surface& surface, Along along) {
  return with_exact_lines(with_lines_refined(surface, along, refine_at_exact_midpoints), surface,
                          along, with_exact_points);
}

SurfaceDefinition elevate_degree_exactly(const Surface& surface, Along along) {
  return with_exact_lines(elevate_degree(surface, along), surface, along, with_exact_points);
}

}  // namespace batten
