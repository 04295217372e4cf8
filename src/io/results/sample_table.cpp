#include "io/results/sample_table.hpp"

#include <fmt/format.h>

#include "batten/basis.hpp"
#include "batten/detail/checks.hpp"
#include "batten/error.hpp"
#include "batten/evaluate.hpp"
#include "batten/measure.hpp"
#include "batten/queries.hpp"
#include "scene/kinds/weierstrass_solution.hpp"
#include "spline/messages.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

using RowMaker = std::function<std::vector<double>(double u)>;

RowMaker curve_rows(const Curve& curve, int order) {
  return [&curve, order](double u) {
    std::vector<double> row;
    for (const Point& value : derivatives(curve, u, order))
      row.insert(row.end(), value.data(), value.data() + curve.dimension());
    return row;
  };
}

/// Works at degrees too high for a `Curve`.
RowMaker bernstein_rows(const BernsteinPolynomial& polynomial, int order) {
  std::vector<BernsteinPolynomial> orders{polynomial};
  while (count_of(orders) <= order) orders.push_back(orders.back().derivative());
  return [orders](double u) {
    std::vector<double> row;
    for (size_t k = 0; k < orders.size(); ++k)
      row.insert(row.end(), {k == 0 ? u : k == 1 ? 1 : 0, orders[k](u)});
    return row;
  };
}

RowMaker basis_rows(const SplineSpace& space, int order) {
  return [space, order, count = space.function_count()](double u) {
    const int span = space.span_at(u);
    const std::vector<BasisValues> values =
        basis_derivatives(space.knots, space.degree, span, u, order);
    std::vector<double> row(static_cast<size_t>(count) * (order + 1));
    for (int k = 0; k <= order; ++k) {
      for (int i = std::max(span - space.degree, 0); i <= std::min(span, count - 1); ++i)
        row[k * count + i] = values[k][i - span + space.degree];
    }
    return row;
  };
}

std::string axis_name(int axis) { return {"xyz"[axis]}; }
std::string function_name(int function) { return fmt::format("N{}", function); }

/// The header for `width` values and their derivatives. Throws `Error` if it would be too large.
ResultTable empty_samples(int rows, int width, int derivative_count, std::string (*name)(int)) {
  check_table_size(rows, 1 + width * (derivative_count + 1.0));
  ResultTable table{"Samples", {"u"}};
  for (int order = 0; order <= derivative_count; ++order) {
    const std::string prefix = order == 0 ? "" : order == 1 ? "d" : fmt::format("d{}", order);
    for (int i = 0; i < width; ++i) table.header.push_back(prefix + name(i));
  }
  return table;
}

void add_samples(ResultTable& table, const std::vector<double>& parameters, Interval range,
                 const RowMaker& row) {
  for (const double u : parameters) {
    check_in_domain(u, range);
    table.values.push_back(u);
    for (const double value : row(u)) {
      if (!std::isfinite(value))
        throw Error(Fault::too_large, tr("a derivative at u = {} is too large to represent", u));
      table.values.push_back(value);
    }
  }
}

/// `Shape` has `derivatives` and `frame_at`.
template <class Shape>
ResultTable samples_at_places(const Shape& surface, const std::vector<Place>& places,
                              int derivative_count, bool with_geometry) {
  check_table_size(count_of(places), 3 * partial_index(0, derivative_count) + 5);
  ResultTable table{"Samples", {"u", "v"}};
  for (int order = 0; order <= derivative_count; ++order) {
    for (int in_v = 0; in_v <= order; ++in_v) {
      const std::string prefix =
          order == 0 ? "" : "d" + std::string(order - in_v, 'u') + std::string(in_v, 'v');
      for (const char axis : {'x', 'y', 'z'}) table.header.push_back(prefix + axis);
    }
  }
  if (with_geometry)
    table.header.insert(table.header.end(), {"nx", "ny", "nz", "gaussian", "mean"});
  std::vector<double>& values = table.values;
  for (const Place& place : places) {
    values.insert(values.end(), place.begin(), place.end());
    for (const Point& value : derivatives(surface, place, derivative_count))
      values.insert(values.end(), value.begin(), value.end());
    if (!with_geometry) continue;
    const SurfaceFrame frame =
        frame_at(surface, place).value_or(SurfaceFrame{Point::Constant(NAN), NAN, NAN});
    values.insert(values.end(), {frame.normal.x(), frame.normal.y(), frame.normal.z(),
                                 frame.gaussian_curvature, frame.mean_curvature});
  }
  return table;
}

}  // namespace

std::vector<double> Sampling::parameters(const Item& item, Along along) const {
  const double value = amount[along];
  if (is_step && !(value > 0))
    throw Error(Fault::tolerance, tr("the step is {}; it must be positive", value));
  if (!is_step && (value < 2 || value != std::floor(value)))
    throw Error(Fault::point_count,
                tr("the number of samples is {}; it must be a whole one, from 2 up", value));
  const Interval range = *item.range(along);
  check_table_size(is_step ? range.length() / value : value, 3);
  if (is_by_length && item.curve()) return evenly_by_length(*item.curve(), static_cast<int>(value));
  return is_step ? in_steps(range, value) : evenly_spaced(range, static_cast<int>(value));
}

std::array<std::vector<double>, 2> Sampling::grid(const Item& item, int numbers) const {
  std::array both{parameters(item, along_u), parameters(item, along_v)};
  check_table_size(1.0 * count_of(both[along_u]) * count_of(both[along_v]), numbers);
  return both;
}

ResultTable sample_table(const Curve& curve, const std::vector<double>& parameters,
                         int derivative_count) {
  ResultTable table =
      empty_samples(count_of(parameters), curve.dimension(), derivative_count, axis_name);
  if (derivative_count > 0) {
    add_samples(table, parameters, curve.domain(), curve_rows(curve, derivative_count));
    return table;
  }
  std::vector<Point> points(parameters.size());
  points_at(curve, parameters, points);
  for (size_t i = 0; i < points.size(); ++i) {
    table.values.push_back(parameters[i]);
    table.values.insert(table.values.end(), points[i].data(), points[i].data() + curve.dimension());
  }
  return table;
}

ResultTable sample_table(const BernsteinPolynomial& polynomial,
                         const std::vector<double>& parameters, int derivative_count) {
  ResultTable table = empty_samples(count_of(parameters), 2, derivative_count, axis_name);
  add_samples(table, parameters, polynomial.interval, bernstein_rows(polynomial, derivative_count));
  return table;
}

ResultTable sample_table(const SplineSpace& basis, const std::vector<double>& parameters,
                         int derivative_count) {
  ResultTable table =
      empty_samples(count_of(parameters), basis.function_count(), derivative_count, function_name);
  add_samples(table, parameters, basis.range, basis_rows(basis, derivative_count));
  return table;
}

ResultTable sample_table(const Surface& surface, const std::vector<Place>& places,
                         int derivative_count, bool with_geometry) {
  return samples_at_places(surface, places, derivative_count, with_geometry);
}

ResultTable sample_table(const TriangleDefinition& triangle, const std::vector<Place>& places,
                         int derivative_count, bool with_geometry) {
  return samples_at_places(triangle, places, derivative_count, with_geometry);
}

ResultTable sample_table(const Item& item, const Sampling& sampling, int derivative_count,
                         bool with_geometry) {
  const auto [us, vs] = sampling.grid(item, 5);
  std::vector<Place> places;
  for (const double u : us) {
    for (const double v : vs) places.push_back({u, v});
  }
  if (const auto* triangle = item.as<TriangleDefinition>()) {
    std::erase_if(places, [](const Place& place) { return place[0] + place[1] > 1 + 1e-14; });
    return sample_table(*triangle, places, derivative_count, with_geometry);
  }
  if (derivative_count > 0 || with_geometry)
    return sample_table(*item.surface(), places, derivative_count, with_geometry);
  std::vector<Point> points(places.size());
  grid_at(*item.surface(), us, vs, points);
  ResultTable table{"Samples", {"u", "v", "x", "y", "z"}};
  for (size_t k = 0; k < points.size(); ++k)
    table.values.insert(table.values.end(), {places[k][along_u], places[k][along_v], points[k].x(),
                                             points[k].y(), points[k].z()});
  return table;
}

ResultTable weierstrass_table(const WeierstrassSolution& solution,
                              const std::vector<int>& lower_degrees) {
  std::vector<BernsteinPolynomial> polynomials;
  polynomials.reserve(lower_degrees.size() + 1);
  for (const int degree : lower_degrees)
    polynomials.push_back(solution.approximation.polynomial(degree));
  polynomials.push_back(solution.polynomial);
  ResultTable table{"Samples", {"x", "f"}};
  for (const BernsteinPolynomial& polynomial : polynomials)
    table.header.push_back(fmt::format("B{}", polynomial.degree()));
  for (const double x : solution.approximation.sample_places()) {
    table.values.insert(table.values.end(), {x, solution.approximation.f(x)});
    for (const BernsteinPolynomial& polynomial : polynomials) table.values.push_back(polynomial(x));
  }
  return table;
}

}  // namespace batten
