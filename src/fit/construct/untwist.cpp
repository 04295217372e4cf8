#include "batten/evaluate.hpp"
#include "batten/refine.hpp"
#include "fit/construct/construction_parts.hpp"
#include "spline/chain.hpp"
#include "spline/query/meetings.hpp"

namespace batten {
namespace {

/// Has many divisors, so that the corners of a regular polygon are among the samples.
constexpr int twist_samples = 120;

/// About their mean. Those of a loop leave out its end.
std::vector<Point> centred_samples(const Curve& curve, bool is_loop) {
  std::vector<Point> points;
  Point mean = Point::Zero();
  for (int k = 0; k < twist_samples; ++k) {
    points.push_back(de_boor(curve, curve.domain().at(k, twist_samples - (is_loop ? 0 : 1))));
    mean += points.back() / twist_samples;
  }
  for (Point& point : points) point -= mean;
  return points;
}

CurveDefinition started_at(const Curve& loop, double u) {
  const Interval domain = loop.domain();
  for (const double knot : loop.knots().values()) {
    if (std::abs(knot - u) < 1e-9 * domain.length()) u = knot;
  }
  if (u <= domain.from || u >= domain.to) return in_clamped_form(loop.definition());
  const std::array links{clamp_to(loop, {u, domain.to}).result,
                         clamp_to(loop, {domain.from, u}).result};
  return chain_of(links, bounds_of(loop.points()).diagonal());
}

}  // namespace

std::optional<CurveDefinition> untwisted(const Curve& curve, const Curve& other) {
  const bool are_loops = ends_meet(curve) && ends_meet(other);
  const std::vector<Point> own = centred_samples(curve, are_loops);
  const std::vector<Point> others = centred_samples(other, are_loops);
  const auto twist_of = [&](int start, int step) {
    double sum = 0;
    for (int k = 0; k < twist_samples; ++k)
      sum += (own[(twist_samples + start + step * k) % twist_samples] - others[k]).squaredNorm();
    return sum;
  };

  double least = 0.9 * twist_of(0, 1);
  std::optional<std::array<int, 2>> best;
  const auto consider = [&](int start, int step) {
    if (const double twist = twist_of(start, step); twist < least) {
      least = twist;
      best = {start, step};
    }
  };
  if (!are_loops) consider(twist_samples - 1, -1);
  for (int start = 0; start < twist_samples && are_loops; ++start) {
    for (const int step : {1, -1}) consider(start, step);
  }
  if (!best) return std::nullopt;
  const auto [start, step] = *best;
  CurveDefinition result =
      started_at(curve, curve.domain().at(are_loops ? start : 0, twist_samples));
  return step > 0 ? result : run_backwards(std::move(result));
}

}  // namespace batten
