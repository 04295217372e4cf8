#include <fmt/format.h>

#include <iostream>

#include "batten/measure.hpp"
#include "batten/queries.hpp"
#include "cli/commands.hpp"
#include "io/results/sample_table.hpp"
#include "output/kind_export.hpp"

namespace batten {
namespace {

Point target_argument(const std::string& text) {
  const std::vector<double> target = list_argument("--nearest", text);
  if (target.size() != 2 && target.size() != 3) throw WrongCall("--nearest takes X,Y or X,Y,Z");
  return {target[0], target[1], target.size() == 3 ? target[2] : 0};
}

/// A stretch along which the coordinate keeps its value is given by its two ends.
std::vector<double> parameters_at_level(const Curve& curve, const std::string& text) {
  const size_t axis = text.size() > 2 && text[1] == '=' ? std::string_view("xyz").find(text[0]) : 3;
  if (axis > 2) throw WrongCall("--where takes x=X, y=Y or z=Z");
  std::vector<double> parameters;
  for (const Interval& part : parameters_where(curve, static_cast<int>(axis),
                                               number_argument("--where", text.substr(2)))) {
    parameters.push_back(part.from);
    if (part.length() == 0) continue;
    parameters.push_back(part.to);
    std::cerr << fmt::format("batten: {} all the way from u = {} to u = {}\n", text, part.from,
                             part.to);
  }
  if (parameters.empty())
    std::cerr << fmt::format("batten: the curve has no point with {}\n", text);
  return parameters;
}

ResultTable blossom_table(const Curve& curve, const std::string& text) {
  ResultTable table{.values = list_argument("--blossom", text)};
  const Point point = blossom(curve, table.values);
  for (size_t k = 1; k <= table.values.size(); ++k) table.header.push_back(fmt::format("t{}", k));
  for (int axis = 0; axis < curve.dimension(); ++axis) {
    table.header.push_back({"xyz"[axis]});
    table.values.push_back(point[axis]);
  }
  return table;
}

std::vector<double> parameters_for(const Item& item, const EvalOptions& options) {
  if (options.even) return evenly_by_length(curve_of(item), *options.even);
  if (options.where) return parameters_at_level(curve_of(item), *options.where);
  if (options.nearest) return {nearest(curve_of(item), target_argument(*options.nearest)).u};
  if (options.at.empty())
    return sampling_argument(item, options.samples, options.step).parameters(item, along_u);
  std::vector<double> values(options.at.size());
  for (size_t i = 0; i < values.size(); ++i) values[i] = number_argument("--at", options.at[i]);
  return values;
}

std::vector<Place> places_for(const Item& item, const EvalOptions& options) {
  if (const auto* triangle = item.as<TriangleDefinition>(); triangle && options.nearest) {
    const auto [s, t] =
        nearest(Surface(as_patch(*triangle)), target_argument(*options.nearest)).place;
    return {{s, (1 - s) * t}};
  }
  if (options.nearest) return {nearest(*item.surface(), target_argument(*options.nearest)).place};

  std::vector<Place> places(options.at.size());
  for (size_t i = 0; i < places.size(); ++i) places[i] = place_argument("--at", options.at[i]);
  return places;
}

ResultTable surface_table(const Item& item, const EvalOptions& options) {
  if (!options.nearest && options.at.empty())
    return sample_table(item, sampling_argument(item, options.samples, options.step),
                        options.derivatives, options.geometry);
  const std::vector<Place> places = places_for(item, options);
  if (const auto* triangle = item.as<TriangleDefinition>())
    return sample_table(*triangle, places, options.derivatives, options.geometry);
  return sample_table(*item.surface(), places, options.derivatives, options.geometry);
}

}  // namespace

void run_eval(const Input& input, const EvalOptions& options, std::ostream& out) {
  const Scene scene = input.read();
  const Item& item = input.pick(scene);
  check_solved(item);
  if (item.as<MeshDefinition>())
    throw Error(
        Fault::missing,
        "a subdivision surface has no parameters; batten solve prints its points and faces");
  if (!item.range() || options.even || options.where || options.blossom) curve_of(item);
  if (item.has_v()) {
    out << write_csv(surface_table(item, options));
    return;
  }
  if (options.blossom) {
    out << write_csv(blossom_table(*item.curve(), *options.blossom));
    return;
  }
  if (options.geometry)
    throw Error(Fault::missing, "--geometry needs a surface, and the item is not one");
  out << write_csv(export_of(item).table(
      item, {.derivatives = options.derivatives, .parameters = parameters_for(item, options)}));
}

}  // namespace batten
