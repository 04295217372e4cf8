#include "cli/steps.hpp"

#include <fmt/format.h>

#include <iostream>

#include "batten/queries.hpp"
#include "scene/file/json.hpp"
#include "spline/evaluate/polar_form.hpp"
#include "steps/algorithms.hpp"
#include "steps/surface_walkthrough.hpp"
#include "steps/walkthrough.hpp"

namespace batten {
namespace {

constexpr int printed_digits = 7;

void add_levels(Json& json, const Walkthrough& walkthrough, int dimension) {
  for (const Level& level : walkthrough.levels()) {
    json["levels"].push_back(json_of(level.points, dimension));
    json["weights"].push_back(level.weights);
  }
}

Json levels_json(const Item& item, const Walkthrough& walkthrough, Algorithm algorithm, double u) {
  Json json{{"algorithm", name_of(algorithm).key}};
  if (name_of(algorithm).uses_u && !item.has_v()) {
    json["u"] = u;
    json["span"] = item.space()->span_at(u);
  }
  if (algorithm != Algorithm::cox_de_boor) {
    add_levels(json, walkthrough, item.curve() ? item.curve()->dimension() : 3);
    return json;
  }
  for (const Level& level : walkthrough.levels()) json["values"].push_back(level.weights);
  return json;
}

std::string surface_steps(const Item& item, Algorithm algorithm, const StepsOptions& options) {
  if (algorithm != Algorithm::de_boor && algorithm != Algorithm::de_casteljau) {
    throw Error(Fault::missing,
                "the item is a surface, whose algorithms are de-boor and de-casteljau");
  }
  const Place place = place_argument("--at", options.at.value_or(""));
  const SurfaceWalkthrough walkthrough(item, algorithm, place, options.columns_first,
                                       options.notation);
  if (!options.json) return worked_solution(walkthrough, printed_digits);
  Json json{{"algorithm", name_of(algorithm).key},
            {"u", place[along_u]},
            {"v", place[along_v]},
            {"spans", item.surface()->spans_at(place)}};
  for (const SurfaceWalkthrough::Line& line : walkthrough.lines()) {
    Json trace{{"index", line.index}};
    add_levels(trace, line.triangle, 3);
    json[options.columns_first ? "columns" : "rows"].push_back(std::move(trace));
  }
  add_levels(json, walkthrough, 3);
  return json_text(json);
}

/// With the u that it is worked at.
std::pair<std::unique_ptr<Walkthrough>, double> walkthrough_for(const Scene& scene,
                                                                const Item& item,
                                                                Algorithm algorithm,
                                                                const StepsOptions& options) {
  const bool needs_no_curve = item.has_facets() || item.has_v() ||
                              (algorithm == Algorithm::cox_de_boor && item.has_only_basis());
  if (!needs_no_curve) curve_of(item);
  if (const std::vector<Algorithm> offered = algorithms_for(item);
      needs_no_curve && offered != std::vector{algorithm})
    throw Error(Fault::missing,
                fmt::format("the item’s only algorithm is {}", name_of(offered[0]).key));
  if (item.has_v())
    return {make_walkthrough(item, algorithm, place_argument("--at", options.at.value_or("")),
                             false, options.notation),
            0};

  StepInputs inputs{.point = options.point};
  if (options.point >= item.point_count())
    throw Error(Fault::outside_domain, fmt::format("--point is {}; the points run from 0 to {}",
                                                   *options.point, item.point_count() - 1));
  double u = 0;
  if (algorithm == Algorithm::blossom) {
    inputs.arguments = list_argument("--at", *options.at);
    blossom(*item.curve(), inputs.arguments);
    u = mean_of_arguments(inputs.arguments);
  } else if (options.at) {
    u = number_argument("--at", *options.at);
  }
  for (const int index :
       algorithm == Algorithm::intersection ? curve_indices(scene) : std::vector<int>{}) {
    if (&scene.items[index] != &item) inputs.other_curves.push_back(scene.items[index]);
  }
  return {make_walkthrough(item, algorithm, u, options.notation, false, inputs), u};
}

void run_steps(const Input& input, const StepsOptions& options, std::ostream& out) {
  const Algorithm algorithm = algorithm_argument(options.algorithm);
  if (name_of(algorithm).uses_u && !options.at) throw WrongCall(options.algorithm + " needs --at");
  const Scene scene = input.read();
  const Item& item = input.pick(scene);
  if (item.net_size()) {
    check_solved(item);
    out << surface_steps(item, algorithm, options);
    return;
  }
  const auto [walkthrough, u] = walkthrough_for(scene, item, algorithm, options);
  out << (options.json ? json_text(levels_json(item, *walkthrough, algorithm, u))
                       : worked_solution(*walkthrough, printed_digits));
}

}  // namespace

void add_steps(CLI::App& program, Input& input, StepsOptions& options) {
  CLI::App& command = add_command(program, "steps", "Print an algorithm's worked solution", input);
  std::string keys;
  for (const AlgorithmName& name : algorithm_names)
    keys.append(keys.empty() ? "" : ", ").append(name.key);
  command.add_option("--algorithm", options.algorithm, keys)->required();
  command.add_option("--at", options.at, "The parameter, if the algorithm needs one")
      ->type_name("U[,V]|A,B,…");
  command.add_option("--point", options.point, "The point of a cage to work beside")
      ->check(CLI::NonNegativeNumber);
  command.add_flag("--columns-first", options.columns_first,
                   "Collapse a surface's columns before its rows");
  CLI::Option* const json =
      command.add_flag("--json", options.json, "Print the points of each level as JSON");
  // JSON has one form, so these are refused with it rather than ignored.
  command
      .add_flag("--exact", options.notation.exact, "Work in fractions, where the inputs are exact")
      ->excludes(json);
  command
      .add_flag("--by-order", options.notation.by_order,
                "Name functions by their order k = p + 1, not by degree")
      ->excludes(json);
  command
      .add_flag_callback(
          "--from-one", [&] { options.notation.first_index = 1; },
          "Count points, knots and functions from 1")
      ->excludes(json);
  command.add_flag("--blossoms", options.notation.polar, "Name points as values of the blossom")
      ->excludes(json);
  command.callback([&] { run_steps(input, options, std::cout); });
}

}  // namespace batten
