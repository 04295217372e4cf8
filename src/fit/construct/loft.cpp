// Ruled and lofted surfaces, after Piegl and Tiller, sections 8.4 and 10.3.

#include <numeric>

#include "batten/basis.hpp"
#include "batten/evaluate.hpp"
#include "fit/banded.hpp"
#include "fit/construct/compatible.hpp"
#include "fit/construct/construction_parts.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

constexpr int section_samples = 16;

double mean_gap(const Curve& a, const Curve& b) {
  double sum = 0;
  for (int k = 0; k <= section_samples; ++k) {
    sum += (de_boor(a, a.domain().at(k, section_samples)) -
            de_boor(b, b.domain().at(k, section_samples)))
               .norm();
  }
  return sum / (section_samples + 1);
}

/// Each inner knot is the mean of as many parameters as the degree.
KnotVector knots_across(std::span<const double> at) {
  const int degree = std::min(count_of(at) - 1, 3);
  std::vector<double> knots(degree + 1, 0);
  for (int j = 1; j + degree < count_of(at); ++j)
    knots.push_back(std::accumulate(&at[j], &at[j] + degree, 0.0) / degree);
  knots.insert(knots.end(), degree + 1, 1);
  return {degree, std::move(knots)};
}

/// The control points of the spline on `knots` that has these values at these parameters.
std::vector<Point> spline_through(const KnotVector& knots, std::span<const double> at,
                                  const std::function<Point(int)>& value) {
  const int p = knots.degree();
  BandedSystem system(count_of(at), p);
  for (int row = 0; row < count_of(at); ++row) {
    const int span = knots.span_at(at[row]);
    const BasisValues basis = basis_functions(knots, span, at[row]);
    for (int j = 0; j <= p; ++j) {
      if (basis[j] != 0) system.add(row, span - p + j, basis[j]);
    }
    system.right_side(row) = value(row);
  }
  std::optional<std::vector<Point>> points = system.solve();
  if (!points) throw Error(Fault::conflict, tr("some sections are too close together to loft"));
  return std::move(*points);
}

/// Interpolates each control point across the sections, in homogeneous coordinates.
SurfaceDefinition skin_over(const std::vector<CurveDefinition>& sections,
                            std::span<const double> at) {
  const KnotVector knots = knots_across(at);
  SurfaceDefinition surface{.degree = {sections[0].degree, knots.degree()},
                            .size = {count_of(sections[0].points), count_of(sections)},
                            .knots = {sections[0].knots, knots.values()}};
  for (int i = 0; i < surface.size.rows; ++i) {
    const std::vector<Point> weights =
        spline_through(knots, at, [&](int k) { return Point(sections[k].weights[i], 0, 0); });
    const std::vector<Point> points = spline_through(
        knots, at, [&](int k) -> Point { return sections[k].weights[i] * sections[k].points[i]; });
    for (size_t j = 0; j < points.size(); ++j) {
      surface.points.emplace_back(points[j] / weights[j].x());
      surface.weights.push_back(weights[j].x());
    }
  }
  return surface;
}

}  // namespace

std::vector<double> loft_parameters(std::span<const Curve> sections) {
  if (sections.size() < 2)
    throw Error(Fault::point_count,
                tr("a loft needs 2 sections or more, and has {}", sections.size()));
  std::vector<double> at{0};
  for (size_t k = 1; k < sections.size(); ++k) {
    const double gap = mean_gap(sections[k - 1], sections[k]);
    if (gap <= 1e-13 * bounds_of(sections[k].points()).magnitude())
      throw Error(Fault::conflict,
                  tr("sections {} and {} are the same curve; move one of them", k - 1, k));
    at.push_back(at.back() + gap);
  }
  const double total = at.back();
  for (double& value : at) value /= total;
  return at;
}

SurfaceDefinition ruled_surface(const Curve& first, const Curve& second) {
  return without_idle_weights(
      skin_over(on_same_basis({in_unit_form(first), in_unit_form(second)}), std::array{0.0, 1.0}));
}

SurfaceDefinition lofted_surface(std::span<const Curve> sections) {
  const std::vector<double> at = loft_parameters(sections);
  std::vector<CurveDefinition> curves(sections.size());
  std::transform(sections.begin(), sections.end(), curves.begin(), in_unit_form);
  SurfaceDefinition surface = skin_over(on_same_knots(curves), at);
  // A spline through weights that differ much can dip towards zero, and through equal ones cannot.
  const auto least = [](const std::vector<double>& all) {
    return *std::min_element(all.begin(), all.end());
  };
  const auto is_far_above = [&](const CurveDefinition& curve) {
    return least(curve.weights) > 2 * least(surface.weights);
  };
  if (std::all_of(curves.begin(), curves.end(), is_far_above))
    surface = skin_over(on_same_basis(std::move(curves)), at);
  return without_idle_weights(std::move(surface));
}

}  // namespace batten
