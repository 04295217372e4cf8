#include <fmt/format.h>

#include "cli/commands.hpp"
#include "spline/basis.hpp"
#include "spline/derivatives.hpp"
#include "spline/nearest.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr double max_printed_numbers = 5e7;

/// What is printed for each u: a list of values, then the same for each derivative.
struct Columns {
  std::vector<std::string> names;
  std::function<std::vector<double>(double u)> row;
};

Columns curve_columns(const Curve& curve, int order) {
  Columns columns{{"x", "y", "z"}, [&curve, order](double u) {
                    std::vector<double> row;
                    for (const Point& value : derivatives(curve, u, order))
                      row.insert(row.end(), value.data(), value.data() + curve.dimension());
                    return row;
                  }};
  columns.names.resize(curve.dimension());
  return columns;
}

/// Works at degrees too high for a `Curve`.
Columns bernstein_columns(const BernsteinPolynomial& polynomial, int order) {
  std::vector<BernsteinPolynomial> orders{polynomial};
  while (count_of(orders) <= order) orders.push_back(orders.back().derivative());
  return {{"x", "y"}, [orders](double u) {
            std::vector<double> row;
            for (size_t k = 0; k < orders.size(); ++k)
              row.insert(row.end(), {k == 0 ? u : k == 1 ? 1 : 0, orders[k](u)});
            return row;
          }};
}

Columns basis_columns(const SplineSpace& space, int order) {
  const int count = space.function_count();
  Columns columns{{}, [space, order, count](double u) {
                    const int span = space.span_at(u);
                    const std::vector<BasisValues> values =
                        basis_derivatives(space.knots, space.degree, span, u, order);
                    std::vector<double> row(static_cast<size_t>(count) * (order + 1));
                    for (int k = 0; k <= order; ++k) {
                      for (int i = std::max(span - space.degree, 0); i <= std::min(span, count - 1);
                           ++i)
                        row[k * count + i] = values[k][i - span + space.degree];
                    }
                    return row;
                  }};
  for (int i = 0; i < count; ++i) columns.names.push_back(fmt::format("N{}", i));
  return columns;
}

Columns columns_of(const Item& item, int order) {
  check_solved(item);
  if (const auto& solved = item.solution().weierstrass)
    return bernstein_columns(solved->polynomial, order);
  return item.as<BasisDefinition>() ? basis_columns(*item.space(), order)
                                    : curve_columns(curve_of(item), order);
}

std::vector<double> parameters_for(const Item& item, const EvalOptions& options,
                                   size_t row_length) {
  const Interval range = *item.range();
  const auto check_count = [&](double rows) {
    if (rows * static_cast<double>(row_length) <= max_printed_numbers) return;
    throw Error(Fault::too_large,
                fmt::format("that would be {:.6g} rows; one call prints at most {:.0f} numbers",
                            rows, max_printed_numbers));
  };
  if (options.nearest) {
    const std::vector<double> target = list_argument("--nearest", *options.nearest);
    if (target.size() != 2 && target.size() != 3) throw WrongCall("--nearest takes X,Y or X,Y,Z");
    return {nearest(curve_of(item), {target[0], target[1], target.size() == 3 ? target[2] : 0}).u};
  }
  if (options.samples) {
    check_count(*options.samples);
    return evenly_spaced(range, *options.samples);
  }
  if (options.step) {
    const double step = number_argument("--step", *options.step);
    if (step <= 0) throw WrongCall(fmt::format("--step is {}; it must be positive", step));
    check_count(range.length() / step);
    return in_steps(range, step);
  }
  std::vector<double> values;
  for (const std::string& text : options.at) {
    values.push_back(number_argument("--at", text));
    check_in_domain(values.back(), range);
  }
  return values;
}

}  // namespace

void run_eval(const Input& input, const EvalOptions& options, std::ostream& out) {
  const Scene scene = input.read();
  const Item& item = input.pick(scene);
  const Columns columns = columns_of(item, options.derivatives);
  std::string csv = "u";
  for (int order = 0; order <= options.derivatives; ++order) {
    const std::string prefix = order == 0 ? "" : order == 1 ? "d" : fmt::format("d{}", order);
    for (const std::string& name : columns.names) csv.append(",").append(prefix).append(name);
  }
  for (const double u :
       parameters_for(item, options, 1 + columns.names.size() * (options.derivatives + 1))) {
    csv += '\n' + exact_text(u);
    for (const double value : columns.row(u)) {
      if (!std::isfinite(value))
        throw Error(Fault::too_large,
                    fmt::format("a derivative at u = {} is too large to represent", u));
      csv += ',' + exact_text(value);
    }
  }
  out << csv << '\n';
}

}  // namespace batten
