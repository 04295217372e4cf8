#include "hull/textbook.hpp"

#include <algorithm>

namespace batten {
namespace {

constexpr int resampled_sections = 21;

/// The trapezoidal rule on y dz and on y z dz, over the offsets and the point where they cross the
/// level.
Immersed by_trapezoids(const std::vector<Point>& offsets, double level) {
  Immersed sum;
  for (size_t i = 1; i < offsets.size(); ++i) {
    Point from = offsets[i - 1];
    Point to = offsets[i];
    if (from.y() >= level && to.y() >= level) continue;
    if (from.y() >= level || to.y() >= level) {
      const bool rises = to.y() >= level;
      const double y =
          ((rises ? to : from) = mix(from, to, (level - from.y()) / (to.y() - from.y()))).x();
      sum += {0, 0, rises ? y : -y, (rises ? y : -y) * y * y, y};
    }
    const double rise = to.y() - from.y();
    sum += {(from.x() + to.x()) * rise, (from.x() * from.y() + to.x() * to.y()) * rise};
  }
  return sum;
}

void add_totals(Textbook& result) {
  Eigen::Array<double, 7, 1> sums = Eigen::Array<double, 7, 1>::Zero();
  for (const Textbook::Row& row : result.rows) {
    const double arm = row.x - result.origin;
    const Immersed& cut = row.section;
    sums += row.multiplier * result.spacing / 3 *
            Eigen::Array<double, 7, 1>{
                cut.area,         cut.area * arm,         cut.moment,
                cut.half_breadth, cut.half_breadth * arm, cut.half_breadth * arm * arm,
                cut.cubed};
  }
  if (!(sums[0] > 0 && sums[3] > 0)) return;
  static_cast<Buoyancy&>(result) = {sums[0],
                                    sums[2] / sums[0],
                                    result.origin + sums[1] / sums[0],
                                    2 * sums[3],
                                    result.origin + sums[4] / sums[3],
                                    2 * sums[6] / 3 / sums[0],
                                    2 * (sums[5] - sums[4] * sums[4] / sums[3]) / sums[0]};
}

}  // namespace

std::optional<std::vector<double>> simpson_weights(const std::vector<double>& x) {
  std::vector<double> weights(x.size());
  for (size_t first = 0, last = 1; last < x.size(); first = last++) {
    // Positions are often rounded to the millimetre.
    while (last + 1 < x.size() &&
           std::abs((x[last + 1] - x[last]) / (x[first + 1] - x[first]) - 1) < 0.005)
      ++last;
    if (last - first < 2) return std::nullopt;
    const double h = (x[last] - x[first]) / static_cast<double>(last - first);
    for (size_t i = first; i < last;) {
      const std::vector<double> rule = last - i == 3
                                           ? std::vector{3.0 / 8, 9.0 / 8, 9.0 / 8, 3.0 / 8}
                                           : std::vector{1.0 / 3, 4.0 / 3, 1.0 / 3};
      for (size_t k = 0; k < rule.size(); ++k) weights[i + k] += h * rule[k];
      i += rule.size() - 1;
    }
  }
  return weights;
}

Textbook textbook(const HullShape& shape, double draft) {
  const HullForm& form = shape.form();
  std::vector<double> x(form.stations.size());
  for (size_t i = 0; i < x.size(); ++i) x[i] = form.stations[i].x;
  Textbook result;
  result.is_resampled = !simpson_weights(x);
  if (result.is_resampled) x = evenly_spaced({x.front(), x.back()}, resampled_sections);
  const std::vector<double> weights = simpson_weights(x).value_or(std::vector<double>(x.size()));
  const std::vector<std::string> names = station_names(form);
  for (size_t i = 1; i < x.size(); ++i) result.spacing = std::max(result.spacing, x[i] - x[i - 1]);
  const double middle = (x.front() + x.back()) / 2;
  result.origin = *std::min_element(x.begin(), x.end(), [&](double a, double b) {
    return std::abs(a - middle) < std::abs(b - middle);
  });
  for (size_t i = 0; i < x.size(); ++i) {
    Immersed cut = by_trapezoids(
        result.is_resampled ? shape.plating().section_at(x[i]) : form.stations[i].section.data,
        draft);
    if (!result.is_resampled && form.counts_bulbs)
      cut += by_trapezoids(form.stations[i].bulb.data, draft);
    result.rows.push_back({result.is_resampled ? std::to_string(i) : names[i], x[i],
                           3 * weights[i] / result.spacing, (x[i] - result.origin) / result.spacing,
                           cut});
  }
  add_totals(result);
  return result;
}

}  // namespace batten
