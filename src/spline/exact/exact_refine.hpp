#pragma once

// The refinements of batten/refine.hpp, for a scene. Wherever a new point, weight or knot rests on
// exact inputs alone, it is the nearest double to its true fraction, which `Fraction::of` then
// finds again if it is simple. The rest, and all of a very large refinement, are as the library
// makes them.

#include "batten/refine.hpp"

namespace batten {

CurveDefinition insert_knot_exactly(const Curve& curve, double u);
CurveDefinition refine_at_midpoints_exactly(const Curve& curve);
CurveDefinition elevate_degree_exactly(const Curve& curve);
std::vector<CurveDefinition> split_exactly(const Curve& curve, double u);
std::vector<CurveDefinition> bezier_pieces_exactly(const Curve& curve);

SurfaceDefinition insert_knot_exactly(const Surface& surface, Along along, double at);
SurfaceDefinition refine_at_midpoints_exactly(const Surface& surface, Along along);
SurfaceDefinition elevate_degree_exactly(const Surface& surface, Along along);

/// `refine_at_midpoints` with only its knots made exact, which is quick.
Refinement refine_at_exact_midpoints(const Curve& curve);

}  // namespace batten
