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
      const Point crossing = mix(from, to, (level - from.y()) / (to.y() - from.y()));
      if (rises)
        to = crossing;
      else
        from = crossing;
      sum.add_crossing(crossing.x(), rises);
    }
    // For both sides, A = (y₀ + y₁) Δz and M = (y₀ z₀ + y₁ z₁) Δz.
    const double rise = to.y() - from.y();
    sum += {.area = (from.x() + to.x()) * rise,
            .moment = (from.x() * from.y() + to.x() * to.y()) * rise};
  }
  return sum;
}

/// The columns of Simpson's table, summed: ∫ f dx ≈ (h / 3) Σ multiplier × f.
void add_totals(Textbook& result) {
  BodyIntegrals body;
  AreaIntegrals waterplane;
  for (const Textbook::Row& row : result.rows) {
    const double weight = row.multiplier * result.spacing / 3;
    const double arm = row.x - result.origin;
    const Immersed& cut = row.section;
    body.volume += weight * cut.area;
    body.lengthwise_moment += weight * (cut.area * arm);
    body.vertical_moment += weight * cut.moment;
    waterplane.area += weight * cut.half_breadth;
    waterplane.first += weight * (cut.half_breadth * arm);
    waterplane.second += weight * (cut.half_breadth * arm * arm);
    waterplane.cubed += weight * cut.cubed;
  }
  if (body.volume > 0 && waterplane.area > 0)
    static_cast<Buoyancy&>(result) = buoyancy_of(body, waterplane, result.origin);
}

/// The last place of the evenly spaced run that starts at `first`.
size_t end_of_even_run(const std::vector<double>& x, size_t first) {
  // Positions are often rounded to the millimetre.
  constexpr double unevenness = 0.005;
  const double step = x[first + 1] - x[first];
  size_t last = first + 1;
  while (last + 1 < x.size() && std::abs((x[last + 1] - x[last]) / step - 1) < unevenness) ++last;
  return last;
}

}  // namespace

std::optional<std::vector<double>> simpson_weights(const std::vector<double>& x) {
  // The first rule is (h / 3) (1, 4, 1), and the second (3 h / 8) (1, 3, 3, 1).
  const std::vector first_rule{1.0 / 3, 4.0 / 3, 1.0 / 3};
  const std::vector second_rule{3.0 / 8, 9.0 / 8, 9.0 / 8, 3.0 / 8};
  std::vector<double> weights(x.size());
  for (size_t first = 0; first + 1 < x.size();) {
    const size_t last = end_of_even_run(x, first);
    if (last - first < 2) return std::nullopt;
    const double h = (x[last] - x[first]) / static_cast<double>(last - first);
    for (size_t i = first; i < last;) {
      const std::vector<double>& rule = last - i == 3 ? second_rule : first_rule;
      for (size_t k = 0; k < rule.size(); ++k) weights[i + k] += h * rule[k];
      i += rule.size() - 1;
    }
    first = last;
  }
  return weights;
}

Textbook textbook(const HullShape& shape, double draft, double trim, Interval perpendiculars) {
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
    const double level = draft + trim * (0.5 - perpendiculars.ratio_of(x[i]));
    Immersed cut;
    for (const std::vector<Point>& line : result.is_resampled
                                              ? shape.plating().section_at(x[i])
                                              : Polylines{form.stations[i].section.data})
      cut += by_trapezoids(line, level);
    if (!result.is_resampled && form.counts_bulbs)
      cut += by_trapezoids(form.stations[i].bulb.data, level);
    result.rows.push_back({.name = result.is_resampled ? std::to_string(i) : names[i],
                           .x = x[i],
                           .multiplier = 3 * weights[i] / result.spacing,
                           .lever = (x[i] - result.origin) / result.spacing,
                           .section = cut});
  }
  add_totals(result);
  return result;
}

}  // namespace batten
