#include <fmt/format.h>

#include <cmath>
#include <iostream>

#include "cli/commands.hpp"
#include "cli/hull_input.hpp"
#include "io/results/stability_tables.hpp"
#include "scene/file/json.hpp"
#include "scene/kinds/hull_solution.hpp"

namespace batten {
namespace {

constexpr size_t most_angles = 3601;

std::vector<double> angles_argument(const std::string& text) {
  std::vector<double> angles = list_argument("--angles", text, AngleUnit::degrees);
  if (angles.empty() || angles.size() > most_angles)
    throw WrongCall(
        fmt::format("--angles has {} angles; it takes from 1 to {}", angles.size(), most_angles));
  for (const double angle : angles) {
    if (!(std::abs(angle) <= 180))
      throw WrongCall(fmt::format("--angles has {}; each must be from −180 to 180", angle));
  }
  return angles;
}

/// A figure that sums up the condition or the curve. It has no value if she has no such thing.
struct StabilityFigure {
  const char* key;
  const char* title;
  std::optional<double> value;
};

std::vector<StabilityFigure> stability_figures(const LoadCondition& condition,
                                               const Stability& found) {
  const auto as_heel = [&](std::optional<double> angle) {
    return angle ? std::optional(found.side * *angle + 0.0) : std::nullopt;
  };
  const auto rest_if = [&](Verdict verdict) {
    return found.verdict == verdict ? as_heel(found.rest) : std::nullopt;
  };
  return {{"displacement", "Displacement (t)", condition.displacement},
          {"lcg", "LCG (m)", condition.gravity.x()},
          {"tcg", "TCG (m)", condition.gravity.y()},
          {"kg", "KG (m)", condition.gravity.z()},
          {"fluid_kg", "Fluid KG (m)", condition.fluid_kg()},
          {"gm", "GM (m)", found.gm},
          {"list", "Angle of list (°)", rest_if(Verdict::lists)},
          {"loll", "Angle of loll (°)", rest_if(Verdict::lolls)},
          {"max_gz", "Greatest GZ (m)", found.greatest_gz},
          {"angle_of_max_gz", "Angle of greatest GZ (°)", as_heel(found.greatest_at)},
          {"deck_edge", "Deck edge under at (°)", as_heel(found.deck_edge)},
          {"vanishing", "Stability vanishes at (°)", as_heel(found.vanishing)},
          {"range", "Range (°)", found.range()}};
}

Json stability_json(const LoadCondition& condition, const Stability& found,
                    const std::vector<Heeled>& states) {
  Json json{{"verdict", verdict_key(found.verdict)}};
  for (const StabilityFigure& one : stability_figures(condition, found))
    json[one.key] = one.value ? Json(*one.value) : Json();
  for (const Heeled& state : states) {
    const auto if_balanced = [&](double value) {
      return state.upends ? Json() : Json(value + 0.0);
    };
    json["points"].push_back({{"heel", state.heel},
                              {"gz", if_balanced(state.gz)},
                              {"kn", if_balanced(state.kn)},
                              {"trim", if_balanced(state.trim)}});
  }
  for (const Criterion& one : found.criteria)
    json["criteria"].push_back(
        {{"name", one.key}, {"value", one.value}, {"least", one.least}, {"passes", one.passes()}});
  return json;
}

void print_stability(const LoadCondition& condition, const Stability& found,
                     const std::vector<Heeled>& states, std::ostream& out) {
  ResultTable figures{"Stability", {"Quantity", "Value"}};
  for (const StabilityFigure& one : stability_figures(condition, found)) {
    if (!one.value) continue;
    figures.labels.emplace_back(one.title);
    figures.values.push_back(*one.value);
  }
  out << verdict_text(found, condition) << "\n\n"
      << aligned_text(figures, 29) << aligned_text(gz_table(states))
      << fmt::format("{:29} {:>16} {:>16}\n", "Criterion", "Value", "Least");
  for (const Criterion& one : found.criteria)
    out << fmt::format("{:29} {:16.4f} {:16}  {}\n", fmt::format("{} ({})", one.title, one.unit),
                       one.value, one.least, one.passes() ? "passes" : "fails");
  out << '\n' << criteria_caveat << '\n';
}

}  // namespace

void run_stability(const Input& input, const StabilityOptions& options, std::ostream& out) {
  std::vector<double> heels;
  if (options.angles) heels = angles_argument(*options.angles);
  const std::optional<double> displacement = displacement_argument(options.loading);
  const Item hull = changed_loading(read_hull_item(input), options.loading);
  const Loading& loading = hull.as<HullDefinition>()->loading;
  if (!loading.kg)
    throw WrongCall("stability needs --kg, the height of the centre of gravity in metres");
  const LoadCondition condition = floating_condition(hull, displacement);
  warn_of_faults_afloat(hull, displacement);
  if (!options.loading.draft && !displacement)
    std::cerr << fmt::format("batten: the draft is {} m; --draft or --displacement sets it\n",
                             loading.draft);
  const std::shared_ptr<const HullShape>& shape = hull_solution(hull).shape;
  const Stability found = stability_of(gz_curve(shape, condition));
  if (found.verdict == Verdict::upends)
    throw Error(Fault::outside_domain,
                verdict_text(found, condition) + " Move G with --lcg, or give --fixed-trim.");
  if (heels.empty()) heels = tabled_heels(condition);
  const std::vector<Heeled> states = heeled_at(shape->plating(), condition, heels);
  if (!options.json) {
    print_stability(condition, found, states, out);
    return;
  }
  if (found.verdict != Verdict::upright || found.upends_at)
    std::cerr << "batten: " << verdict_text(found, condition) << '\n';
  out << json_text(stability_json(condition, found, states));
}

}  // namespace batten
