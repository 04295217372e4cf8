#include "batten/surface.hpp"

#include <algorithm>
#include <utility>

#include "batten/detail/checks.hpp"
#include "batten/detail/direction_names.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"
#include "spline/trim/trim.hpp"

namespace batten {
namespace {

void check_net_weights(const SurfaceDefinition& surface) {
  if (!surface.weights.empty() && surface.weights.size() != surface.points.size()) {
    throw Error(Fault::weight_count,
                tr("a net of {} × {} points needs {} weights; there are {}", surface.size.rows,
                   surface.size.columns, surface.points.size(), surface.weights.size()));
  }
  for (int k = 0; k < count_of(surface.weights); ++k) {
    const double weight = surface.weights[k];
    if (weight >= 1 / max_magnitude && weight <= max_magnitude) continue;
    throw Error(
        Fault::weight,
        weight <= 0
            ? tr("the weight in row {}, column {} is {}; weights must be positive",
                 surface.size.position(along_u, k), surface.size.position(along_v, k), weight)
            : tr("the weight in row {}, column {} is {}; weights must be from {} to {}",
                 surface.size.position(along_u, k), surface.size.position(along_v, k), weight,
                 1 / max_magnitude, max_magnitude));
  }
}

KnotVector knots_along(const SurfaceDefinition& surface, Along along) {
  try {
    return Curve(surface.line(along, 0)).knots();
  } catch (const Error& error) {
    throw error.within(tr("along {}", letter_of(along)));
  }
}

std::array<KnotVector, 2> checked_net_knots(const SurfaceDefinition& surface) {
  check_net(surface.size, surface.points);
  check_net_weights(surface);
  return {knots_along(surface, along_u), knots_along(surface, along_v)};
}

}  // namespace

CurveDefinition SurfaceDefinition::line(Along along, int index) const {
  return {degree[along],
          size.line_of(points, along, index),
          3,
          weights.empty() ? weights : size.line_of(weights, along, index),
          knots[along],
          closed[along]};
}

SurfaceDefinition with_lines_changed(
    const SurfaceDefinition& surface, Along along,
    const std::function<CurveDefinition(CurveDefinition)>& change) {
  SurfaceDefinition result{
      .degree = surface.degree, .knots = surface.knots, .closed = surface.closed};
  for (int index = 0; index < surface.size.count(across(along)); ++index) {
    const CurveDefinition line = change(surface.line(along, index));
    if (index == 0) {
      result.degree[along] = line.degree;
      result.knots[along] = line.knots;
      result.closed[along] = line.closed;
      result.size = surface.size.with_count(along, count_of(line.points));
      result.points.resize(result.size.total());
    }
    // Lines without weights have the weight 1, once any line has some.
    if (!line.weights.empty()) result.weights.resize(result.points.size(), 1);
    for (int k = 0; k < count_of(line.points); ++k) {
      const int in_net = result.size.index(along, index, k);
      result.points[in_net] = line.points[k];
      if (!line.weights.empty()) result.weights[in_net] = line.weights[k];
    }
  }
  return with_trim_refitted(surface, std::move(result));
}

void check_net(NetSize size, const std::vector<Point>& points) {
  if (size.rows < 1 || size.columns < 1)
    throw Error(Fault::point_count, tr("the net has no points"));
  if (1.0 * size.rows * size.columns > max_net_points) {
    throw Error(Fault::too_large, tr("a net of {} × {} is too large; the most is {} points",
                                     size.rows, size.columns, max_net_points));
  }
  if (size.total() != count_of(points)) {
    throw Error(Fault::point_count, tr("a net of {} × {} needs {} points; there are {}", size.rows,
                                       size.columns, size.total(), points.size()));
  }
  for (int k = 0; k < size.total(); ++k) {
    for (int axis = 0; axis < 3; ++axis) {
      if (is_usable(points[k][axis])) continue;
      throw Error(
          Fault::not_finite,
          tr("{} in row {}, column {} is {}; coordinates must be numbers within ±{}", "xyz"[axis],
             size.position(along_u, k), size.position(along_v, k), points[k][axis], max_magnitude));
    }
  }
}

Surface::Surface(SurfaceDefinition definition)
    : definition_(std::move(definition)),
      knots_(checked_net_knots(definition_)),
      rational_(std::adjacent_find(definition_.weights.begin(), definition_.weights.end(),
                                   std::not_equal_to()) != definition_.weights.end()) {
  for (const Along along : both_directions)
    definition_.knots[along] = listed_knots(knots_[along], is_closed(along));
  check_trim(definition_.trim, domain_box(*this));
}

std::array<int, 2> Surface::spans_at(const Place& place) const {
  for (const Along along : both_directions)
    check_in_domain(place[along], domain(along), letter_of(along));
  return {knots_[along_u].span_at(place[along_u]), knots_[along_v].span_at(place[along_v])};
}

Bounds Surface::acting_bounds(std::array<int, 2> spans) const {
  Bounds bounds;
  for (int i = 0; i <= degree(along_u); ++i) {
    for (int j = 0; j <= degree(along_v); ++j)
      bounds.extend(point(spans[along_u] - i, spans[along_v] - j));
  }
  return bounds;
}

SurfaceDefinition Surface::written_out() const {
  SurfaceDefinition whole{.degree = definition_.degree,
                          .size = size(),
                          .knots = {knots_[along_u].values(), knots_[along_v].values()},
                          .trim = definition_.trim};
  for (int i = 0; i < whole.size.rows; ++i) {
    for (int j = 0; j < whole.size.columns; ++j) {
      whole.points.push_back(point(i, j));
      whole.weights.push_back(weight(i, j));
    }
  }
  return whole;
}

}  // namespace batten
