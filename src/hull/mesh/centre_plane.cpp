#include "hull/mesh/centre_plane.hpp"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

#include "batten/detail/point_helpers.hpp"
#include "hull/mesh/point_index.hpp"
#include "hull/mesh/seams.hpp"

namespace batten {
namespace {

/// The median of some values, and their mean distance from it.
struct Scatter {
  double middle = 0;
  double spread = 0;

  explicit Scatter(std::vector<double> values) {
    if (values.empty()) return;
    std::sort(values.begin(), values.end());
    middle = values[values.size() / 2];
    for (const double value : values) spread += std::abs(value - middle) / count_of(values);
  }
};

/// The free edges near the model's least y, or its greatest.
struct FlankEdges {
  /// Their length, with low ones counted more, since a keel is low and a deck edge high.
  double weight = 0;
  double length = 0;
  double y = 0;
};

FlankEdges edges_near(const Facets& facets, const std::vector<int>& free_sides,
                      const Bounds& bounds, double y) {
  const Point size = bounds.high - bounds.low;
  FlankEdges edges;
  std::vector<double> ys;
  for (const int side : free_sides) {
    const Point& from = facets.points[facets.start_of(side)];
    const Point& to = facets.points[facets.end_of(side)];
    if (std::max(std::abs(from.y() - y), std::abs(to.y() - y)) > 0.02 * size.y()) continue;
    // A crack round a flat has the flat's own edge beside it, and the two cancel.
    const bool is_of_flat =
        std::abs(facets.area_of(facets.faces[side / 3]).normalized().y()) > 0.9999;
    const double length = (is_of_flat ? -1 : 1) * (to - from).norm();
    edges.length += length;
    edges.weight += length * (bounds.high.z() - (from.z() + to.z()) / 2 + 0.05 * size.z());
    ys.push_back(from.y());
  }
  edges.y = Scatter(std::move(ys)).middle;
  return edges;
}

/// Evenly over the profile, and off the round places where edges lie.
std::vector<Point> places_abeam(const Bounds& bounds) {
  constexpr int count = 600;
  std::vector<Point> places;
  places.reserve(count);
  for (int k = 0; k < count; ++k) {
    const Point shares((k + 0.4142) / count, 0, std::fmod(0.31 + 0.6180339887 * k, 1));
    places.emplace_back(bounds.low + shares.cwiseProduct(bounds.high - bounds.low));
  }
  return places;
}

// A line across the ship meets one open side an odd number of times. It meets two sides at places
// whose middle is always the same; and one side with a plate on its centre plane always at that.
CentrePlane measured_centre_plane(const Facets& facets, const Bounds& bounds) {
  using Sign = CentrePlane::Sign;
  const Point size = bounds.high - bounds.low;
  std::vector<double> firsts;
  std::vector<double> middles;
  std::vector<double> lasts;
  size_t odd = 0;
  for (const std::vector<double>& ys :
       crossings_abeam(facets, places_abeam(bounds), widest_seam(bounds))) {
    odd += ys.size() % 2;
    if (ys.empty() || ys.size() % 2 == 1) continue;
    firsts.push_back(ys.front());
    middles.push_back((ys.front() + ys.back()) / 2);
    lasts.push_back(ys.back());
  }
  const std::vector<int> free_sides = EdgeTable(facets).free_sides();
  const FlankEdges low = edges_near(facets, free_sides, bounds, bounds.low.y());
  const FlankEdges high = edges_near(facets, free_sides, bounds, bounds.high.y());
  const FlankEdges& keel = low.weight >= high.weight ? low : high;
  const bool is_open_to_one_side = keel.length > 0.5 * size.x();
  // Half of a catamaran is crossed twice too, but its bridge ends on the plane.
  const bool ends_at_zero = std::abs(keel.y) < 0.05 * size.y();
  const Scatter middle(middles);
  const bool is_symmetric = middle.spread < 0.005 * size.y();
  if (is_open_to_one_side && (odd > middles.size() || (ends_at_zero && !is_symmetric)))
    return {ends_at_zero ? 0 : keel.y, Sign::edge_of_one_side};
  if (odd > middles.size()) return {std::clamp(0.0, bounds.low.y(), bounds.high.y()), Sign::none};
  // A crane or an outrigger must not move the plane of a hull that lies evenly about zero.
  const auto even = static_cast<double>(std::count_if(
      middles.begin(), middles.end(), [&](double y) { return std::abs(y) < 0.005 * size.y(); }));
  if (even > 0.4 * count_of(middles) && !is_symmetric) return {0, Sign::symmetry};
  for (const Scatter& plate : {Scatter(firsts), Scatter(lasts)}) {
    if (plate.spread < 0.02 * middle.spread && middle.spread > 1e-4 * size.y())
      return {plate.middle, Sign::edge_of_one_side};
  }
  if (is_symmetric) return {middle.middle, Sign::symmetry};
  return {std::abs(middle.middle) < 0.25 * size.y() ? 0 : middle.middle, Sign::none};
}

}  // namespace

CentrePlane find_centre_plane(const Facets& facets) {
  const Bounds bounds = bounds_of(facets.points);
  CentrePlane plane = measured_centre_plane(facets, bounds);
  if (std::abs(plane.y) < widest_seam(bounds)) plane.y = 0;
  return plane;
}

}  // namespace batten
