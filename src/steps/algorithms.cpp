#include "steps/algorithms.hpp"

#include <cstdlib>

#include "spline/evaluate/polar_form.hpp"
#include "spline/messages.hpp"
#include "steps/barycentric_walkthrough.hpp"
#include "steps/blend_walkthrough.hpp"
#include "steps/cage_walkthrough.hpp"
#include "steps/fit_walkthrough.hpp"
#include "steps/forms_walkthrough.hpp"
#include "steps/kinds.hpp"
#include "steps/making_walkthrough.hpp"
#include "steps/recursion_walkthrough.hpp"
#include "steps/rounds_walkthrough.hpp"
#include "steps/scheme_walkthrough.hpp"
#include "steps/search_walkthrough.hpp"
#include "steps/surface_walkthrough.hpp"

namespace batten {

std::vector<Algorithm> curve_algorithms(const Item& item) {
  if (!item.curve()) return {};
  std::vector algorithms{
      Algorithm::de_boor,        Algorithm::de_casteljau,        Algorithm::cox_de_boor,
      Algorithm::knot_insertion, Algorithm::midpoint_refinement, Algorithm::subdivision,
      Algorithm::bezier_pieces,  Algorithm::degree_elevation,    Algorithm::blossom,
      Algorithm::intersection};
  if (item.curve()->degree() == 3 && !item.curve()->is_rational())
    algorithms.push_back(Algorithm::cubic_forms);
  if (item.curve()->is_bezier()) std::swap(algorithms[0], algorithms[1]);
  return algorithms;
}

std::vector<Algorithm> fit_algorithms(const Item& item) {
  std::vector<Algorithm> algorithms = curve_algorithms(item);
  if (algorithms.empty()) return algorithms;
  algorithms.insert(algorithms.begin(), Algorithm::fitting);
  algorithms.push_back(Algorithm::neville);
  return algorithms;
}

std::vector<Algorithm> surface_algorithms(const Item& item) {
  if (!item.surface()) return {};
  const SurfaceDefinition& net = item.surface()->definition();
  const bool is_bezier =
      Curve(net.line(along_u, 0)).is_bezier() && Curve(net.line(along_v, 0)).is_bezier();
  return is_bezier ? std::vector{Algorithm::de_casteljau, Algorithm::de_boor}
                   : std::vector{Algorithm::de_boor, Algorithm::de_casteljau};
}

std::vector<Algorithm> basis_algorithms(const Item& /*item*/) { return {Algorithm::cox_de_boor}; }

std::vector<Algorithm> subdivision_algorithms(const Item& /*item*/) {
  return {Algorithm::rules, Algorithm::intersection};
}

std::vector<Algorithm> mesh_algorithms(const Item& item) {
  return item.has_facets() ? std::vector{Algorithm::rules} : std::vector<Algorithm>{};
}

std::vector<Algorithm> triangle_algorithms(const Item& /*item*/) {
  return {Algorithm::de_casteljau};
}

std::vector<Algorithm> construction_algorithms(const Item& item) {
  return item.surface() ? std::vector{Algorithm::construction} : std::vector<Algorithm>{};
}

std::vector<Algorithm> no_algorithms(const Item& /*item*/) { return {}; }

std::vector<Algorithm> algorithms_for(const Item& item) {
  return std::visit([&](const auto& kind) { return algorithm_list_for(kind)(item); },
                    item.recipe());
}

std::vector<double> blossom_arguments(const Curve& curve, double u, std::span<const double> given) {
  if (count_of(given) == curve.degree()) return {given.begin(), given.end()};
  std::vector<double> together(curve.degree(), u);
  return together;
}

std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm, double u,
                                              const Notation& notation, bool is_replay,
                                              const StepInputs& inputs) {
  switch (algorithm) {
    case Algorithm::de_boor:
    case Algorithm::de_casteljau:
    case Algorithm::neville:
      return std::make_unique<TriangleWalkthrough>(item, algorithm, u, notation);
    case Algorithm::cox_de_boor:
      return std::make_unique<RecursionWalkthrough>(item, u, notation);
    case Algorithm::knot_insertion:
      return std::make_unique<BlendWalkthrough>(item, u, is_replay, notation);
    case Algorithm::degree_elevation:
      return std::make_unique<BlendWalkthrough>(item, std::nullopt, is_replay, notation);
    case Algorithm::midpoint_refinement:
    case Algorithm::subdivision:
    case Algorithm::bezier_pieces:
      return std::make_unique<RoundsWalkthrough>(item, algorithm, u, notation);
    case Algorithm::fitting:
      return std::make_unique<FitWalkthrough>(item, notation);
    case Algorithm::blossom: {
      const std::vector<double> arguments = blossom_arguments(*item.curve(), u, inputs.arguments);
      if (!arguments.empty()) u = item.curve()->domain().clamp(mean_of_arguments(arguments));
      return std::make_unique<TriangleWalkthrough>(item, u, arguments, notation);
    }
    case Algorithm::cubic_forms:
      return std::make_unique<FormsWalkthrough>(item, u, notation);
    case Algorithm::intersection:
      return std::make_unique<SearchWalkthrough>(item, inputs.other_curves);
    case Algorithm::rules:
      if (item.as<MeshDefinition>())
        return std::make_unique<CageWalkthrough>(item, inputs.point, notation);
      if (item.as<SubdivisionDefinition>())
        return std::make_unique<SchemeWalkthrough>(item, notation);
      break;
    case Algorithm::construction:
      break;
  }
  throw Error(Fault::missing, tr("the item has no algorithm {}", name_of(algorithm).key));
}

std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm,
                                              const Place& place, bool columns_first,
                                              const Notation& notation) {
  if (algorithm == Algorithm::construction) return std::make_unique<MakingWalkthrough>(item, place);
  if (item.triangle_size()) return std::make_unique<BarycentricWalkthrough>(item, place, notation);
  Notation by_indices = notation;
  by_indices.polar = false;
  return std::make_unique<SurfaceWalkthrough>(item, algorithm, place, columns_first, by_indices);
}

}  // namespace batten
