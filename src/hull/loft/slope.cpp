#include "hull/loft/slope.hpp"

#include <algorithm>
#include <cmath>

namespace batten {

// Hyman's condition: a cubic runs one way if its end slopes lie between 0 and thrice its chord's.
Interval HullTrack::slope_limits(const Eigen::Vector2d& direction) const {
  if (is_empty()) return {0, 0};
  const auto chord = [&](int side) {
    const Point& next = sides_[counts_[side] > 0 ? side : 1 - side][0];
    return direction.dot(next.tail<2>()) / next.x();
  };
  const double aft = chord(0);
  const double fore = chord(1);
  if (aft * fore <= 0) return {0, 0};
  const double gentler = std::min(std::abs(aft), std::abs(fore));
  const double steeper = std::max(std::abs(aft), std::abs(fore));
  const bool has_both_sides = counts_[0] > 0 && counts_[1] > 0;
  const Interval sizes =
      has_both_sides ? Interval{gentler, std::min(steeper, 3 * gentler)} : Interval{0, 3 * gentler};
  return aft > 0 ? sizes : Interval{-sizes.to, -sizes.from};
}

// A round end goes as the square root of the distance from it, so near one that root is the
// polynomial's variable. At t = 0, Lagrange's polynomial through (0, 0) and the (tᵢ, fᵢ) has the
// slope Σ (fᵢ / tᵢ) Π tⱼ / (tⱼ − tᵢ).
double HullTrack::slope(const Eigen::Vector2d& direction) const {
  double end = 0;
  for (const int side : {0, 1}) {
    if (!is_round_[side] || counts_[0] + counts_[1] < 3) continue;
    const double own = sides_[side][counts_[side] - 1].x();
    if (end == 0 || std::abs(own) < std::abs(end)) end = own;
  }
  std::array<double, 2 * depth> places{};
  std::array<double, 2 * depth> values{};
  int count = 0;
  for (const int side : {0, 1}) {
    for (int k = 0; k < counts_[side]; ++k, ++count) {
      const Point& point = sides_[side][k];
      // It is scaled to run as x does at the centre.
      places[count] =
          end == 0 ? point.x() : 2 * end * (1 - std::sqrt(std::max(1 - point.x() / end, 0.0)));
      values[count] = direction.dot(point.tail<2>());
    }
  }
  double sum = 0;
  for (int i = 0; i < count; ++i) {
    double term = values[i] / places[i];
    for (int j = 0; j < count; ++j) {
      if (j != i) term *= places[j] / (places[j] - places[i]);
    }
    sum += term;
  }
  return slope_limits(direction).clamp(std::isfinite(sum) ? sum : 0);
}

}  // namespace batten
