// The bilinearly blended Coons patch, after Piegl and Tiller, section 10.6:
//   S = (1 − v) C₀(u) + v C₁(u)  +  (1 − u) D₀(v) + u D₁(v)  −  the bilinear patch of the corners.

#include "fit/construct/compatible.hpp"
#include "fit/construct/construction_parts.hpp"
#include "spline/chain.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

using Sides = std::array<CurveDefinition, 4>;

/// In the order of `CoonsParts::sides`: of all the ways to go round, that with the least gap.
Sides sides_in_order(std::span<const Curve> given) {
  if (given.size() != 4)
    throw Error(Fault::point_count, tr("a Coons patch needs 4 sides, and has {}", given.size()));
  Sides sides;
  Bounds bounds;
  for (int k = 0; k < 4; ++k) {
    sides[k] = in_unit_form(given[k]);
    bounds.extend(bounds_of(sides[k].points));
  }
  struct Way {
    std::array<int, 4> order{0, 1, 2, 3};
    /// Bit k is set if the side at place k is gone along backwards.
    unsigned backwards = 0;
    double total_gap = std::numeric_limits<double>::infinity();
    double widest_gap = 0;
    Point widest_at = Point::Zero();
  };
  const auto end_of = [&](const Way& way, unsigned place, bool is_last) -> const Point& {
    const std::vector<Point>& points = sides[way.order[place]].points;
    return is_last == (((way.backwards >> place) & 1U) != 0) ? points.front() : points.back();
  };
  Way best;
  std::array order{0, 1, 2, 3};
  do {
    for (unsigned backwards = 0; backwards < 16; backwards += 2) {
      Way way{order, backwards, 0};
      for (unsigned place = 0; place < 4; ++place) {
        const double gap = (end_of(way, place, true) - end_of(way, (place + 1) % 4, false)).norm();
        way.total_gap += gap;
        if (gap > way.widest_gap) way.widest_at = end_of(way, place, true);
        way.widest_gap = std::max(way.widest_gap, gap);
      }
      if (way.total_gap < best.total_gap) best = way;
    }
  } while (std::next_permutation(order.begin() + 1, order.end()));
  if (best.widest_gap > 1e-6 * bounds.diagonal() + 1e-14 * bounds.magnitude())
    throw Error(Fault::conflict,
                tr("the four sides must meet at their ends, and there is a gap of {:.3g} at "
                   "({:.6g}, {:.6g}, {:.6g})",
                   best.widest_gap, best.widest_at.x(), best.widest_at.y(), best.widest_at.z()));

  // Going round, the last two are met against their parameter.
  const auto side_at = [&](unsigned place) {
    const CurveDefinition& side = sides[best.order[place]];
    const bool is_reversed = (((best.backwards >> place) & 1U) != 0) != (place >= 2);
    return is_reversed ? in_unit_form(Curve(run_backwards(side))) : side;
  };
  return {side_at(0), side_at(2), side_at(3), side_at(1)};
}

/// Two opposite sides on one basis, and with them the function t, as the x of a third.
std::vector<CurveDefinition> with_own_parameter(const CurveDefinition& a,
                                                const CurveDefinition& b) {
  return on_same_basis({a, b, in_unit_form(Curve(straight_link({0, 0, 0}, {1, 0, 0})))});
}

}  // namespace

CoonsParts coons_parts(std::span<const Curve> sides) {
  CoonsParts parts{sides_in_order(sides)};
  const std::vector<CurveDefinition> c = with_own_parameter(parts.sides[0], parts.sides[1]);
  const std::vector<CurveDefinition> d = with_own_parameter(parts.sides[2], parts.sides[3]);
  parts.surfaces.fill({.degree = {c[0].degree, d[0].degree},
                       .size = {count_of(c[0].points), count_of(d[0].points)},
                       .knots = {c[0].knots, d[0].knots}});
  if (1.0 * count_of(c[0].points) * count_of(d[0].points) > max_net_points)
    throw Error(Fault::too_large, tr("the patch would have {} × {} control points; the most is {}",
                                     c[0].points.size(), d[0].points.size(), max_net_points));
  for (size_t i = 0; i < c[0].points.size(); ++i) {
    for (size_t j = 0; j < d[0].points.size(); ++j) {
      const double u = c[2].points[i].x();
      const double v = d[2].points[j].x();
      const auto along_chord = [&](const CurveDefinition& side) {
        return mix(side.points.front(), side.points.back(), u);
      };
      parts.surfaces[0].points.push_back(mix(c[0].points[i], c[1].points[i], v));
      parts.surfaces[1].points.push_back(mix(d[0].points[j], d[1].points[j], u));
      parts.surfaces[2].points.push_back(mix(along_chord(c[0]), along_chord(c[1]), v));
      for (SurfaceDefinition& part : parts.surfaces)
        part.weights.push_back(c[0].weights[i] * d[0].weights[j]);
    }
  }
  return parts;
}

SurfaceDefinition coons_patch(std::span<const Curve> sides) {
  auto [sum, second, bilinear] = coons_parts(sides).surfaces;
  for (size_t k = 0; k < sum.points.size(); ++k)
    sum.points[k] += second.points[k] - bilinear.points[k];
  return without_idle_weights(std::move(sum));
}

}  // namespace batten
