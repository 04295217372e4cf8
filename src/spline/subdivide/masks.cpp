#include "spline/subdivide/masks.hpp"

namespace batten {

std::vector<Point> Masks::applied_to(std::span<const Point> old) const {
  std::vector<Point> points(count());
  for (int i = 0; i < count(); ++i) {
    // From one of its own points, so that a coordinate which they all have is kept exactly.
    const Point& base = old[shares_[starts_[i]].point];
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = starts_[i] + 1; k < starts_[i + 1]; ++k) {
      const auto& [point, share] = shares_[k];
      x += share * (old[point].x() - base.x());
      y += share * (old[point].y() - base.y());
      z += share * (old[point].z() - base.z());
    }
    points[i] = {base.x() + x, base.y() + y, base.z() + z};
  }
  return points;
}

void Masks::add(int point, double share) {
  if (share == 0) return;
  if (point >= count_of(places_)) places_.resize(point + 1, -1);
  if (places_[point] >= starts_.back()) {
    shares_[places_[point]].share += share;
    return;
  }
  places_[point] = count_of(shares_);
  shares_.push_back({point, share});
}

void Masks::close() { starts_.push_back(count_of(shares_)); }

}  // namespace batten
