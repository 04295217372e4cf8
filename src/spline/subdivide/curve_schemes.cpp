#include "spline/subdivide/curve_schemes.hpp"

#include "spline/messages.hpp"

namespace batten {
namespace {

int leg_count(int count, bool closed) { return closed ? count : count - 1; }

/// Each leg gives its points at ¼ and ¾. Chaikin, "An algorithm for high-speed curve generation"
/// (1974).
Masks chaikin_masks(int count, bool closed) {
  Masks masks;
  for (int i = 0; i < leg_count(count, closed); ++i) {
    for (const double ratio : {0.25, 0.75}) {
      masks.add(i, 1 - ratio);
      masks.add((i + 1) % count, ratio);
      masks.close();
    }
  }
  return masks;
}

/// Double the points, and then average neighbours p times. Lane and Riesenfeld, "A theoretical
/// development for the computer generation and display of piecewise polynomial surfaces" (1980).
std::vector<Masks> lane_riesenfeld_masks(int count, bool closed, int degree) {
  std::vector<Masks> rules(1 + degree);
  for (int i = 0; i < 2 * count; ++i) {
    rules[0].add(i / 2, 1);
    rules[0].close();
  }
  for (int round = 1; round <= degree; ++round) {
    const int before = rules[round - 1].count();
    for (int i = 0; i < leg_count(before, closed); ++i) {
      rules[round].add(i, 0.5);
      rules[round].add((i + 1) % before, 0.5);
      rules[round].close();
    }
  }
  return rules;
}

/// Keep the points, and add (½ + w)(P_i + P_(i+1)) − w (P_(i−1) + P_(i+2)) on each leg. Dyn, Levin
/// and Gregory, "A 4-point interpolatory subdivision scheme for curve design" (1987).
Masks four_point_masks(int count, bool closed, double w) {
  Masks masks;
  // The point past an open end continues the cubic through the last four.
  constexpr std::array<std::array<double, 4>, 3> continued{{{2, -1}, {3, -3, 1}, {4, -6, 4, -1}}};
  const auto add = [&](int i, double share) {
    if (closed || (i >= 0 && i < count)) return masks.add((i + count) % count, share);
    const int known = std::min(count, 4);
    for (int k = 0; k < known; ++k)
      masks.add(i < 0 ? k : count - 1 - k, share * continued[known - 2][k]);
  };
  for (int i = 0; i < count; ++i) {
    masks.add(i, 1);
    masks.close();
    if (i == leg_count(count, closed)) break;
    add(i - 1, -w);
    add(i, 0.5 + w);
    add(i + 1, 0.5 + w);
    add(i + 2, -w);
    masks.close();
  }
  return masks;
}

}  // namespace

std::optional<int> SubdivisionDefinition::limit_degree() const {
  if (scheme == CurveScheme::four_point) return std::nullopt;
  return scheme == CurveScheme::chaikin ? 2 : degree;
}

int SubdivisionDefinition::least_points() const {
  return closed ? 3 : limit_degree().value_or(1) + 1;
}

int SubdivisionDefinition::highest_level() const {
  int highest = 0;
  const int lost = closed ? 0 : limit_degree().value_or(1);
  for (int count = std::max(count_of(points), lost + 1);
       (count = 2 * count - lost) <= max_subdivided_points;)
    ++highest;
  return highest;
}

void check_subdivision(const SubdivisionDefinition& definition) {
  const int count = count_of(definition.points);
  if (definition.degree < 1 || definition.degree > max_scheme_degree)
    throw Error(Fault::degree, tr("the degree is {}; it must be from 1 to {}", definition.degree,
                                  max_scheme_degree));
  if (count < definition.least_points())
    throw Error(Fault::point_count, tr("this scheme needs at least {} points, and has {}",
                                       definition.least_points(), count));
  for (int i = 0; i < count; ++i) {
    if (!is_usable(definition.points[i]))
      throw Error(Fault::not_finite, tr("point {} must hold numbers within ±{}", i, max_magnitude));
  }
  if (!Interval{-0.5, 0.5}.contains(definition.tension))
    throw Error(Fault::outside_domain,
                tr("the tension is {}; it must be from -0.5 to 0.5", definition.tension));
  if (definition.level < 0 || definition.level > definition.highest_level())
    throw Error(Fault::too_large, tr("the level is {}; with {} points it must be from 0 to {}",
                                     definition.level, count, definition.highest_level()));
}

std::vector<Masks> rules_of_level(const SubdivisionDefinition& definition, int count) {
  switch (definition.scheme) {
    case CurveScheme::chaikin:
      return {chaikin_masks(count, definition.closed)};
    case CurveScheme::lane_riesenfeld:
      return lane_riesenfeld_masks(count, definition.closed, definition.degree);
    case CurveScheme::four_point:
      return {four_point_masks(count, definition.closed, definition.tension)};
  }
  std::abort();
}

std::vector<Point> points_at_level(const SubdivisionDefinition& definition, int level) {
  std::vector<Point> points = definition.points;
  for (int done = 0; done < level; ++done) {
    for (const Masks& rule : rules_of_level(definition, count_of(points)))
      points = rule.applied_to(points);
  }
  return points;
}

CurveDefinition limit_curve(const SubdivisionDefinition& definition) {
  CurveDefinition curve{.degree = definition.limit_degree().value_or(1),
                        .points = definition.points,
                        .dimension = definition.dimension,
                        .closed = definition.closed};
  int level = 0;
  if (!definition.limit_degree()) {
    const int legs = leg_count(count_of(curve.points), curve.closed);
    while (level < definition.highest_level() && (level < 3 || legs * std::exp2(level) < 1000))
      ++level;
    curve.points = points_at_level(definition, level);
  }
  // A loop with few points goes round more than once under one span of a high degree.
  while (count_of(curve.points) < curve.degree) curve.points = points_at_level(definition, ++level);
  const int before = curve.closed ? 0 : curve.degree;
  for (int i = -before; i <= count_of(curve.points); ++i)
    curve.knots.push_back(std::ldexp(i, -level));
  return curve;
}

}  // namespace batten
