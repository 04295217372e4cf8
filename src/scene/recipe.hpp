#pragma once

#include <variant>

#include "batten/curve.hpp"
#include "batten/fit.hpp"
#include "batten/surface.hpp"
#include "batten/surface_fit.hpp"
#include "hull/definition.hpp"
#include "scene/kinds/basis_definition.hpp"
#include "scene/kinds/construction_definition.hpp"
#include "scene/kinds/weierstrass_definition.hpp"
#include "spline/subdivide/cage.hpp"
#include "spline/subdivide/curve_schemes.hpp"
#include "spline/triangle/bezier_triangle.hpp"

namespace batten {

/// What the user gave. A scene holds these, never results.
///
/// This is the list of the kinds of item. Each layer that tells them apart has a list of its own,
/// in a file named kinds.hpp, which does not compile while it lacks one of these.
using Recipe =
    std::variant<CurveDefinition, FitDefinition, SurfaceDefinition, SurfaceFitDefinition,
                 HullDefinition, BasisDefinition, WeierstrassDefinition, SubdivisionDefinition,
                 MeshDefinition, TriangleDefinition, ConstructionDefinition>;

/// The control points, or a fit's data. Null for other kinds.
std::vector<Point>* points_of(Recipe& recipe);
/// The weights of those control points, which are empty while all are 1. Null for other kinds.
std::vector<double>* weights_of(Recipe& recipe);

}  // namespace batten
