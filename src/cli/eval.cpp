#include <fmt/format.h>

#include "cli/commands.hpp"
#include "io/sample_table.hpp"
#include "spline/nearest.hpp"

namespace batten {
namespace {

std::vector<double> parameters_for(const Item& item, const SampleTable& table,
                                   const EvalOptions& options) {
  if (options.nearest) {
    const std::vector<double> target = list_argument("--nearest", *options.nearest);
    if (target.size() != 2 && target.size() != 3) throw WrongCall("--nearest takes X,Y or X,Y,Z");
    return {nearest(curve_of(item), {target[0], target[1], target.size() == 3 ? target[2] : 0}).u};
  }
  if (options.samples) return table.evenly(*options.samples);
  if (options.step) {
    const double step = number_argument("--step", *options.step);
    if (step <= 0) throw WrongCall(fmt::format("--step is {}; it must be positive", step));
    return table.in_steps_of(step);
  }
  std::vector<double> values;
  values.reserve(options.at.size());
  for (const std::string& text : options.at) values.push_back(number_argument("--at", text));
  return values;
}

}  // namespace

void run_eval(const Input& input, const EvalOptions& options, std::ostream& out) {
  const Scene scene = input.read();
  const Item& item = input.pick(scene);
  check_solved(item);
  const SampleTable table(item, options.derivatives);
  out << table.csv(parameters_for(item, table, options));
}

}  // namespace batten
