#pragma once

#include "scene/view_state.hpp"

namespace batten {

// Each is empty while the item has no shape.

/// Everything that can be done to a curve.
std::vector<Algorithm> curve_algorithms(const Item& item);
/// The same, after the story of how it was fitted.
std::vector<Algorithm> fit_algorithms(const Item& item);
std::vector<Algorithm> surface_algorithms(const Item& item);
std::vector<Algorithm> basis_algorithms(const Item& item);
std::vector<Algorithm> subdivision_algorithms(const Item& item);
std::vector<Algorithm> mesh_algorithms(const Item& item);
std::vector<Algorithm> triangle_algorithms(const Item& item);
std::vector<Algorithm> construction_algorithms(const Item& item);
std::vector<Algorithm> no_algorithms(const Item& item);

// A line for each kind of item, with the algorithms that it offers.

using AlgorithmList = std::vector<Algorithm> (*)(const Item&);

/// The compiler names this function for a kind that has no line.
template <class Definition>
AlgorithmList algorithm_list_for(const Definition&) = delete;

// clang-format off
inline AlgorithmList algorithm_list_for(const CurveDefinition&) { return curve_algorithms; }
inline AlgorithmList algorithm_list_for(const FitDefinition&) { return fit_algorithms; }
inline AlgorithmList algorithm_list_for(const SurfaceDefinition&) { return surface_algorithms; }
inline AlgorithmList algorithm_list_for(const SurfaceFitDefinition&) { return surface_algorithms; }
inline AlgorithmList algorithm_list_for(const HullDefinition&) { return no_algorithms; }
inline AlgorithmList algorithm_list_for(const BasisDefinition&) { return basis_algorithms; }
inline AlgorithmList algorithm_list_for(const WeierstrassDefinition&) { return curve_algorithms; }
inline AlgorithmList algorithm_list_for(const SubdivisionDefinition&) { return subdivision_algorithms; }
inline AlgorithmList algorithm_list_for(const MeshDefinition&) { return mesh_algorithms; }
inline AlgorithmList algorithm_list_for(const TriangleDefinition&) { return triangle_algorithms; }
inline AlgorithmList algorithm_list_for(const ConstructionDefinition&) { return construction_algorithms; }
// clang-format on

}  // namespace batten
