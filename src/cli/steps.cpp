#include "cli/commands.hpp"
#include "scene/json.hpp"
#include "steps/triangle_walkthrough.hpp"

namespace batten {
namespace {

constexpr int printed_digits = 7;

Json trace_json(const Trace& trace, Algorithm algorithm, int dimension) {
  Json levels = Json::array();
  Json weights = Json::array();
  for (const std::vector<TraceNode>& level : trace.levels) {
    levels.push_back(Json::array());
    weights.push_back(Json::array());
    for (const TraceNode& node : level) {
      levels.back().push_back(json_of(node.point, dimension));
      weights.back().push_back(node.weight);
    }
  }
  return {{"algorithm", name_of(algorithm).key},
          {"u", trace.u},
          {"span", trace.span},
          {"levels", levels},
          {"weights", weights}};
}

Algorithm algorithm_argument(const std::string& key) {
  try {
    return algorithm_named(key);
  } catch (const Error& error) {
    throw WrongCall(error.what());
  }
}

}  // namespace

void run_steps(const Input& input, const StepsOptions& options, std::ostream& out) {
  const Algorithm algorithm = algorithm_argument(options.algorithm);
  const double u = number_argument("--at", options.at);
  const Scene scene = input.read();
  const Item& item = input.pick(scene);
  const Curve& curve = curve_of(item);
  if (options.json) {
    out << json_text(trace_json(triangle_trace(curve, algorithm, u), algorithm, curve.dimension()));
  } else {
    out << worked_solution(*make_walkthrough(item, algorithm, u), printed_digits);
  }
}

}  // namespace batten
