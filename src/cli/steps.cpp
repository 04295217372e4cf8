#include "cli/commands.hpp"
#include "scene/json.hpp"
#include "steps/walkthrough.hpp"

namespace batten {
namespace {

constexpr int printed_digits = 7;

Json levels_json(const Item& item, const Walkthrough& walkthrough, Algorithm algorithm, double u) {
  Json json{{"algorithm", name_of(algorithm).key}};
  if (name_of(algorithm).uses_u) {
    json["u"] = u;
    json["span"] = item.space()->span_at(u);
  }
  for (const Level& level : walkthrough.levels()) {
    if (algorithm == Algorithm::cox_de_boor) {
      json["values"].push_back(level.weights);
    } else {
      json["levels"].push_back(json_of(level.points, item.curve()->dimension()));
      json["weights"].push_back(level.weights);
    }
  }
  return json;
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
  if (name_of(algorithm).uses_u && !options.at) throw WrongCall(options.algorithm + " needs --at");
  const double u = options.at ? number_argument("--at", *options.at) : 0;
  const Scene scene = input.read();
  const Item& item = input.pick(scene);
  if (algorithm != Algorithm::cox_de_boor || !item.as<BasisDefinition>()) curve_of(item);
  if (algorithm == Algorithm::fitting && !item.as<FitDefinition>())
    throw Error(Fault::missing, "the item is not a fit");
  const std::unique_ptr<Walkthrough> walkthrough = make_walkthrough(item, algorithm, u);
  out << (options.json ? json_text(levels_json(item, *walkthrough, algorithm, u))
                       : worked_solution(*walkthrough, printed_digits));
}

}  // namespace batten
