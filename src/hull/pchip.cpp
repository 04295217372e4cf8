#include "hull/pchip.hpp"

#include <algorithm>

namespace batten {
namespace {

/// The three-point estimate, kept from overshooting. `h` and `chord` are of the end's own interval.
double end_slope(double h, double next_h, double chord, double next_chord) {
  const double slope = ((2 * h + next_h) * chord - h * next_chord) / (h + next_h);
  if (slope * chord <= 0) return 0;
  return chord * next_chord <= 0 && std::abs(slope) > 3 * std::abs(chord) ? 3 * chord : slope;
}

}  // namespace

Pchip::Pchip(std::vector<double> x, std::vector<double> values)
    : x_(std::move(x)), values_(std::move(values)) {
  const auto h = [&](size_t i) { return x_[i + 1] - x_[i]; };
  const auto chord = [&](size_t i) { return (values_[i + 1] - values_[i]) / h(i); };
  const size_t last = x_.size() - 1;
  slopes_.assign(x_.size(), chord(0));
  if (last == 1) return;
  for (size_t i = 1; i < last; ++i) {
    const double before = 2 * h(i) + h(i - 1);
    const double after = h(i) + 2 * h(i - 1);
    slopes_[i] = chord(i - 1) * chord(i) > 0
                     ? (before + after) / (before / chord(i - 1) + after / chord(i))
                     : 0;
  }
  slopes_[0] = end_slope(h(0), h(1), chord(0), chord(1));
  slopes_[last] = end_slope(h(last - 1), h(last - 2), chord(last - 1), chord(last - 2));
}

double Pchip::on_interval(size_t i, double ratio) const {
  const double h = x_[i + 1] - x_[i];
  const double rise = values_[i + 1] - values_[i];
  return values_[i] + ratio * (rise + (1 - ratio) * mix(h * slopes_[i] - rise,
                                                        rise - h * slopes_[i + 1], ratio));
}

double Pchip::operator()(double x) const {
  const size_t i = std::upper_bound(x_.begin() + 1, x_.end() - 1, x) - x_.begin() - 1;
  return on_interval(i, std::clamp((x - x_[i]) / (x_[i + 1] - x_[i]), 0.0, 1.0));
}

Eigen::Vector3d Pchip::moments(double origin) const {
  const double node = std::sqrt(0.15);  // Three Gauss points are exact up to degree 5.
  Eigen::Vector3d sum = Eigen::Vector3d::Zero();
  for (size_t i = 0; i + 1 < x_.size(); ++i) {
    for (const auto& [ratio, weight] :
         {std::pair(0.5 - node, 5.0), {0.5, 8.0}, {0.5 + node, 5.0}}) {
      const double arm = mix(x_[i] - origin, x_[i + 1] - origin, ratio);
      sum += weight / 18 * (x_[i + 1] - x_[i]) * on_interval(i, ratio) *
             Eigen::Vector3d(1, arm, arm * arm);
    }
  }
  return sum;
}

}  // namespace batten
