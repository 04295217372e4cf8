#include "steps/algorithms.hpp"

#include <cstdlib>

#include "steps/blend_walkthrough.hpp"
#include "steps/fit_walkthrough.hpp"
#include "steps/kinds.hpp"
#include "steps/recursion_walkthrough.hpp"
#include "steps/rounds_walkthrough.hpp"
#include "steps/surface_walkthrough.hpp"

namespace batten {

std::vector<Algorithm> curve_algorithms(const Item& item) {
  if (!item.curve()) return {};
  std::vector<Algorithm> algorithms;
  for (const AlgorithmName& name : algorithm_names) {
    if (name.algorithm != Algorithm::fitting) algorithms.push_back(name.algorithm);
  }
  if (item.curve()->is_bezier()) std::swap(algorithms[0], algorithms[1]);
  return algorithms;
}

std::vector<Algorithm> fit_algorithms(const Item& item) {
  std::vector<Algorithm> algorithms = curve_algorithms(item);
  if (!algorithms.empty()) algorithms.insert(algorithms.begin(), Algorithm::fitting);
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

std::vector<Algorithm> no_algorithms(const Item& /*item*/) { return {}; }

std::vector<Algorithm> algorithms_for(const Item& item) {
  return std::visit([&](const auto& kind) { return algorithm_list_for(kind)(item); },
                    item.recipe());
}

std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm, double u,
                                              const Notation& notation, bool is_replay) {
  switch (algorithm) {
    case Algorithm::de_boor:
    case Algorithm::de_casteljau:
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
  }
  std::abort();
}

std::unique_ptr<Walkthrough> make_walkthrough(const Item& item, Algorithm algorithm,
                                              const Place& place, bool columns_first,
                                              const Notation& notation) {
  return std::make_unique<SurfaceWalkthrough>(item, algorithm, place, columns_first, notation);
}

}  // namespace batten
