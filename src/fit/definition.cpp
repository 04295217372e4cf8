#include <fmt/format.h>

#include "batten/detail/fit_methods.hpp"
#include "batten/error.hpp"
#include "batten/fit.hpp"
#include "batten/limits.hpp"
#include "fit/samples.hpp"
#include "spline/lanes/scans.hpp"
#include "spline/messages.hpp"

namespace batten {
namespace {

void check_list_length(const char* name, size_t length, size_t expected, size_t points) {
  if (length == 0 || length == expected) return;
  throw Error(Fault::point_count, tr("{} data points need {} entries in {}; there are {}", points,
                                     expected, name, length));
}

void check_indices(const char* name, const std::set<int>& indices, int count) {
  if (indices.empty() || (*indices.begin() >= 0 && *indices.rbegin() < count)) return;
  throw Error(Fault::outside_domain,
              tr("{} has the index {}; the data's rows run from 0 to {}", name,
                 *indices.begin() < 0 ? *indices.begin() : *indices.rbegin(), count - 1));
}

void check_numbers(const char* name, const std::vector<double>& values, double least) {
  if (least == -max_magnitude && are_usable(values)) return;
  for (int i = 0; i < count_of(values); ++i) {
    if (is_usable(values[i]) && values[i] >= least) continue;
    throw Error(
        is_usable(values[i]) ? Fault::weight : Fault::not_finite,
        tr("{}{} is {}; it must be a number from {} to {}", name,
           values.size() > 1 ? fmt::format("[{}]", i) : "", values[i], least, max_magnitude));
  }
}

void check_rows(const FitDefinition& fit) {
  if (fit.derivatives.empty() && are_usable(fit.data)) return;
  for (size_t row = 0; row < fit.data.size(); ++row) {
    const bool has_derivative = row < fit.derivatives.size() && fit.derivatives[row];
    if (is_usable(fit.data[row]) && (!has_derivative || is_usable(*fit.derivatives[row]))) continue;
    throw Error(Fault::not_finite, tr("row {} must hold numbers within ±{}", row, max_magnitude));
  }
}

}  // namespace

void check_well_formed(const FitDefinition& fit) {
  const size_t n = fit.data.size();
  check_rows(fit);
  for (const std::optional<EndCondition>& end : {fit.start, fit.end}) {
    if (end && !is_usable(end->value))
      throw Error(Fault::not_finite, tr("an end condition must be within ±{}", max_magnitude));
  }
  // A closed fit whose data repeats its first point has its last parameter already. One that
  // repeats it only to within rounding may go either way.
  const bool repeats_first =
      n > 1 && (fit.data.front() == fit.data.back() ||
                (fit.parameters.size() == n && repeats_first_point(fit.data)));
  if (fit.spacing == Spacing::given && fit.parameters.empty() && n > 0)
    throw Error(Fault::point_count, tr("the list of parameters is empty"));
  check_list_length("parameters", fit.parameters.size(), n + (fit.closed && !repeats_first ? 1 : 0),
                    n);
  if (fit.rho.size() > 1) check_list_length("rho", fit.rho.size(), n, n);
  check_list_length("derivatives", fit.derivatives.size(), n, n);
  check_list_length("data_weights", fit.data_weights.size(), n, n);
  check_indices("pinned", fit.pinned.value_or(std::set<int>{}), count_of(fit.data));
  check_indices("corners", fit.corners.value_or(std::set<int>{}), count_of(fit.data));
  check_numbers("parameters", fit.parameters, -max_magnitude);
  check_numbers("rho", fit.rho, 0);
  check_numbers("data_weights", fit.data_weights, 0);
  if (fit.tension && !Interval{0, 1}.contains(*fit.tension)) {
    throw Error(Fault::outside_domain,
                tr("the tension is {}; it must be from 0 to 1", *fit.tension));
  }
}

std::vector<std::string_view> unused_options(const FitDefinition& fit) {
  std::vector<std::string_view> names;
  const auto check = [&](unsigned bit, bool is_given, std::string_view name) {
    if (is_given && !name_of(fit.method).takes(bit)) names.push_back(name);
  };
  check(option::ends, fit.start.has_value(), "start");
  check(option::ends, fit.end.has_value(), "end");
  check(option::rho, !fit.rho.empty(), "rho");
  check(option::pinned, fit.pinned.has_value(), "pinned");
  check(option::degree, fit.degree.has_value(), "degree");
  check(option::derivatives, !fit.derivatives.empty(), "derivatives");
  check(option::tangents, fit.tangents != Tangents::bessel, "tangents");
  check(option::corners, fit.corners && !fit.corners->empty(), "corners");
  check(option::count, fit.count.has_value(), "count");
  check(option::count, !fit.knots.empty(), "knots");
  check(option::count, !fit.data_weights.empty(), "data_weights");
  check(option::tolerance, fit.tolerance.has_value(), "tolerance");
  check(option::max_points, fit.max_points.has_value(), "max_points");
  check(option::tension, fit.tension.has_value(), "tension");
  check(option::hold, !fit.hold, "hold");
  return names;
}

void check_tolerance(double tolerance) {
  if (!(tolerance > 0))
    throw Error(Fault::tolerance, tr("the tolerance is {}; it must be positive", tolerance));
}

}  // namespace batten
