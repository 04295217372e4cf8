#pragma once

// Edits of a cage. Each takes a legal definition, and throws `Error` or returns one for `Item` to
// validate.

#include <set>
#include <vector>

#include "spline/subdivide/cage.hpp"

namespace batten {

// Both have their corners at ± `reach` along each axis.
MeshDefinition cube_cage(double reach);
MeshDefinition tetrahedron_cage(double reach);

/// For Loop's scheme, larger faces are cut into triangles.
MeshDefinition with_scheme(MeshDefinition mesh, MeshScheme scheme);

/// Without those points, their faces, and any points that are then in none.
MeshDefinition without_points(const MeshDefinition& mesh, const std::set<int>& points);

/// Without the faces at the fault, or without its crease if it has none. An edge keeps two.
MeshDefinition without_fault(const MeshDefinition& mesh, const MeshFault& fault);

/// With one point for all that are in one place, and none that is in no face.
MeshDefinition welded(MeshDefinition mesh);

// A selection of points stands for the faces and the edges that have only those.

std::vector<int> faces_among(const Polygons& faces, const std::set<int>& points);
std::vector<std::array<int, 2>> edges_among(const Polygons& faces, const std::set<int>& points);

/// The least sharpness of those edges, which is 0 for one that is no crease.
double sharpness_among(const MeshDefinition& mesh, const std::set<int>& points);
MeshDefinition with_sharpness(MeshDefinition mesh, const std::set<int>& points, double sharpness);

struct Extrusion {
  MeshDefinition mesh;
  /// The points of the faces, where they now are.
  std::set<int> points;
};

/// Lifts those faces along their normals by about their own width, and joins their rim to where it
/// was with new faces.
Extrusion extruded(const MeshDefinition& mesh, const std::set<int>& points);

}  // namespace batten
