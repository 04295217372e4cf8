#include "hull/mesh/point_index.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int64_t most_index_visits = 200'000'000;

}  // namespace

PointIndex::PointIndex(std::vector<Point> points)
    : points_(std::move(points)), order_(points_.size()), axes_(points_.size()) {
  std::iota(order_.begin(), order_.end(), 0);
  split(0, count_of(order_));
}

void PointIndex::split(int first, int end) {
  if (end - first < 2) return;
  Bounds box;
  for (int k = first; k < end; k += 1 + (end - first) / 64) box.extend(points_[order_[k]]);
  int axis = 0;
  (box.high - box.low).maxCoeff(&axis);
  const int middle = (first + end) / 2;
  std::nth_element(order_.begin() + first, order_.begin() + middle, order_.begin() + end,
                   [&](int a, int b) { return points_[a][axis] < points_[b][axis]; });
  axes_[middle] = static_cast<uint8_t>(axis);
  split(first, middle);
  split(middle + 1, end);
}

const std::vector<int>& PointIndex::find(const Bounds& box) {
  if (visits_ > most_index_visits)
    throw Error(Fault::too_large, tr("its faces are too tangled to be joined into a hull"));
  found_.clear();
  search(0, count_of(order_), box);
  return found_;
}

void PointIndex::search(int first, int end, const Bounds& box) {
  if (first >= end) return;
  ++visits_;
  const int middle = (first + end) / 2;
  const Point& point = points_[order_[middle]];
  const auto is_within = [&](int axis) {
    return point[axis] >= box.low[axis] && point[axis] <= box.high[axis];
  };
  if (is_within(0) && is_within(1) && is_within(2)) found_.push_back(order_[middle]);
  const int axis = axes_[middle];
  if (box.low[axis] <= point[axis]) search(first, middle, box);
  if (box.high[axis] >= point[axis]) search(middle + 1, end, box);
}

std::vector<std::vector<double>> crossings_abeam(const Facets& facets, std::vector<Point> points,
                                                 double slack) {
  for (Point& point : points) point.y() = 0;
  PointIndex index(points);
  std::vector<std::vector<double>> crossings(points.size());
  for (const Facets::Face& face : facets.faces) {
    const std::array corners{facets.points[face[0]], facets.points[face[1]],
                             facets.points[face[2]]};
    Bounds box = bounds_of(corners);
    box.low.y() = box.high.y() = 0;
    for (const int k : index.find(box)) {
      Point shares;
      for (int i = 0; i < 3; ++i)
        shares[i] = cross(corners[(i + 1) % 3] - points[k], corners[(i + 2) % 3] - points[k]).y();
      if (shares.sum() == 0 || (shares.minCoeff() < 0 && shares.maxCoeff() > 0)) continue;
      // No hull has so many layers, and their lists would fill the memory.
      if (crossings[k].size() < 100)
        crossings[k].push_back(shares.dot(Point(corners[0].y(), corners[1].y(), corners[2].y())) /
                               shares.sum());
    }
  }
  for (std::vector<double>& ys : crossings) {
    std::sort(ys.begin(), ys.end());
    ys.erase(std::unique(ys.begin(), ys.end(), [&](double a, double b) { return b - a <= slack; }),
             ys.end());
  }
  return crossings;
}

}  // namespace batten
