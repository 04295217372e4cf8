#include <fmt/format.h>

#include "cli/commands.hpp"
#include "io/sample_table.hpp"
#include "io/surface_samples.hpp"
#include "spline/nearest.hpp"
#include "spline/surface_nearest.hpp"
#include "text/numbers.hpp"
#include "text/unicode.hpp"

namespace batten {
namespace {

Point target_argument(const std::string& text) {
  const std::vector<double> target = list_argument("--nearest", text);
  if (target.size() != 2 && target.size() != 3) throw WrongCall("--nearest takes X,Y or X,Y,Z");
  return {target[0], target[1], target.size() == 3 ? target[2] : 0};
}

/// By `--samples` or `--step`. For a surface either may have a number for each direction.
std::vector<double> even_parameters(const Item& item, Along along, const EvalOptions& options) {
  const std::string flag = options.samples ? "--samples" : "--step";
  const std::string text = options.samples ? *options.samples : *options.step;
  const std::vector<double> values =
      item.surface() ? list_argument(flag, text) : std::vector{number_argument(flag, text)};
  if (values.size() > 2) throw WrongCall(flag + " takes one number, or one for u and one for v");
  const double value = along == along_u ? values.front() : values.back();
  if (options.step && value <= 0)
    throw WrongCall(fmt::format("--step is {}; it must be positive", value));
  if (options.samples && (value < 2 || value != std::floor(value)))
    throw WrongCall(fmt::format("--samples is {}; it must be a whole number from 2 up", value));
  const Interval range = *item.range(along);
  check_table_size(options.samples ? value : range.length() / value, 3);
  return options.samples ? evenly_spaced(range, static_cast<int>(value)) : in_steps(range, value);
}

std::vector<double> parameters_for(const Item& item, const EvalOptions& options) {
  if (options.nearest) return {nearest(curve_of(item), target_argument(*options.nearest)).u};
  if (options.at.empty()) return even_parameters(item, along_u, options);
  std::vector<double> values(options.at.size());
  for (size_t i = 0; i < values.size(); ++i) values[i] = number_argument("--at", options.at[i]);
  return values;
}

std::vector<Place> places_for(const Item& item, const EvalOptions& options) {
  if (options.nearest) return {nearest(*item.surface(), target_argument(*options.nearest)).place};
  if (options.at.empty())
    return grid_of_places(even_parameters(item, along_u, options),
                          even_parameters(item, along_v, options));
  std::vector<Place> places(options.at.size());
  for (size_t i = 0; i < places.size(); ++i) places[i] = place_argument("--at", options.at[i]);
  return places;
}

}  // namespace

void run_eval(const Input& input, const EvalOptions& options, std::ostream& out) {
  const Scene scene = input.read();
  const Item& item = input.pick(scene);
  check_solved(item);
  if (item.surface()) {
    out << surface_samples_csv(*item.surface(), places_for(item, options),
                               {options.derivatives, options.geometry});
    return;
  }
  if (options.geometry)
    throw Error(Fault::missing, "--geometry needs a surface, and the item is not one");
  out << SampleTable(item, options.derivatives).csv(parameters_for(item, options));
}

}  // namespace batten
