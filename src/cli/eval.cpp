#include <fmt/format.h>

#include "cli/commands.hpp"
#include "spline/derivatives.hpp"
#include "text/numbers.hpp"

namespace batten {
namespace {

constexpr double max_printed_numbers = 5e7;

void check_row_count(double rows, const EvalOptions& options) {
  if (rows * (3 * options.derivatives + 4) <= max_printed_numbers) return;
  throw Error(Fault::too_large,
              fmt::format("that would be {:.6g} rows; one call prints at most {:.0f} numbers", rows,
                          max_printed_numbers));
}

std::vector<double> stepped(Interval domain, double step) {
  std::vector<double> values{domain.from};
  // A last step that is only rounding error would print the end twice.
  for (int i = 1; i * step < domain.length() - 1e-9 * step; ++i) {
    // Rounding at the sixteenth digit prints 3 × 0.1 as 0.3.
    const double u = domain.from + i * step;
    const double tidy = round_to_decimal(u, std::max(std::abs(u), step) * 1e-13);
    values.push_back(domain.clamp(
        std::abs(tidy - u) <= 4e-16 * std::max(std::abs(u), std::abs(domain.from)) ? tidy : u));
  }
  values.push_back(domain.to);
  return values;
}

std::vector<double> parameters_for(const Curve& curve, const EvalOptions& options) {
  if (options.samples) {
    check_row_count(*options.samples, options);
    return evenly_spaced(curve.domain(), *options.samples);
  }
  if (options.step) {
    const double step = number_argument("--step", *options.step);
    if (step <= 0) throw WrongCall(fmt::format("--step is {}; it must be positive", step));
    check_row_count(curve.domain().length() / step, options);
    return stepped(curve.domain(), step);
  }
  std::vector<double> values;
  values.reserve(options.at.size());
  for (const std::string& text : options.at) values.push_back(number_argument("--at", text));
  return values;
}

std::string csv_header(int dimension, int derivative_count) {
  std::string header = "u";
  for (int order = 0; order <= derivative_count; ++order) {
    const std::string prefix = order == 0 ? "" : order == 1 ? "d" : fmt::format("d{}", order);
    for (int axis = 0; axis < dimension; ++axis)
      header += fmt::format(",{}{}", prefix, "xyz"[axis]);
  }
  return header + '\n';
}

}  // namespace

void run_eval(const Input& input, const EvalOptions& options, std::ostream& out) {
  const Scene scene = input.read();
  const Curve& curve = curve_of(input.pick(scene));
  std::string csv = csv_header(curve.dimension(), options.derivatives);
  for (const double u : parameters_for(curve, options)) {
    csv += exact_text(u);
    for (const Point& value : derivatives(curve, u, options.derivatives)) {
      for (int axis = 0; axis < curve.dimension(); ++axis) csv += ',' + exact_text(value[axis]);
    }
    csv += '\n';
  }
  out << csv;
}

}  // namespace batten
