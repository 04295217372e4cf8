#include "io/sample_table.hpp"

#include <fmt/format.h>

#include "spline/basis.hpp"
#include "spline/derivatives.hpp"
#include "spline/error.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr double max_table_numbers = 5e7;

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

}  // namespace

SampleTable::SampleTable(const Item& item, int derivative_count)
    : range_(*item.range()), derivative_count_(derivative_count) {
  if (item.as<BasisDefinition>()) {
    for (int i = 0; i < item.space()->function_count(); ++i)
      names_.push_back(fmt::format("N{}", i));
    row_ = basis_rows(*item.space(), derivative_count);
    return;
  }
  names_ = {"x", "y", "z"};
  names_.resize(item.dimension());
  const std::optional<WeierstrassSolution>& solved = item.solution().weierstrass;
  row_ = solved ? bernstein_rows(solved->polynomial, derivative_count)
                : curve_rows(*item.curve(), derivative_count);
}

void check_table_size(double rows, double columns) {
  if (rows * columns <= max_table_numbers) return;
  throw Error(Fault::too_large,
              fmt::format("that would be {:.6g} rows; a table holds at most {:.0f} numbers", rows,
                          max_table_numbers));
}

void SampleTable::check_row_count(double rows) const {
  check_table_size(rows, 1.0 + count_of(names_) * (derivative_count_ + 1.0));
}

std::vector<double> SampleTable::evenly(int count) const {
  check_row_count(count);
  return evenly_spaced(range_, count);
}

std::vector<double> SampleTable::in_steps_of(double step) const {
  if (!(step > 0))
    throw Error(Fault::tolerance, fmt::format("the step is {}; it must be positive", step));
  check_row_count(range_.length() / step);
  return in_steps(range_, step);
}

std::string SampleTable::csv(const std::vector<double>& parameters) const {
  check_row_count(count_of(parameters));
  std::string text = "u";
  for (int order = 0; order <= derivative_count_; ++order) {
    const std::string prefix = order == 0 ? "" : order == 1 ? "d" : fmt::format("d{}", order);
    for (const std::string& name : names_) text.append(",").append(prefix).append(name);
  }
  for (const double u : parameters) {
    check_in_domain(u, range_);
    text += '\n' + exact_text(u);
    for (const double value : row_(u)) {
      if (!std::isfinite(value))
        throw Error(Fault::too_large,
                    fmt::format("a derivative at u = {} is too large to represent", u));
      text += ',' + exact_text(value);
    }
  }
  return text + '\n';
}

}  // namespace batten
