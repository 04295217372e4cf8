#pragma once

#include "draw/merged_mesh.hpp"
#include "draw/projection.hpp"
#include "draw/shell_mesh.hpp"
#include "draw/theme.hpp"
#include "spline/mesh/faceted.hpp"

namespace batten {

Solid solid_of(const SurfaceMesh& mesh, const Projection& projection, const SolidStyle& style);
Solid solid_of(const ShellMesh& mesh, const Projection& projection, const SolidStyle& style);
Solid solid_of(const MergedMesh& mesh, const Projection& projection, const SolidStyle& style);

/// The short lines along which the mesh turns away from a viewer in this direction.
std::vector<std::array<Point, 2>> silhouette(const SurfaceMesh& mesh, const Point& towards);

struct SurfaceHit {
  Place place;
  double depth;
};

/// The front-most place of the mesh that shows at `at`.
std::optional<SurfaceHit> hit_mesh(const SurfaceMesh& mesh, const Projection& projection,
                                   const Pixel& at);

/// The same, with the vertices' `grid` as the place.
std::optional<SurfaceHit> hit_mesh(const Faceted& facets, const Projection& projection,
                                   const Pixel& at);

/// The shares of a triangle's corners in `at`, if it is inside. Their z plays no part.
std::optional<Point> barycentric(const std::array<Point, 3>& corners, const Pixel& at);

/// A round size of curvature, in the model's units, that nearly all of the mesh stays within.
double curvature_scale(const SurfaceMesh& mesh, Shading shading);
double curvature_scale(const Faceted& facets, Shading shading);

/// A curvature of the kind that `shading` shows, in units of this length.
inline double curvature_in_units(double curvature, Shading shading, double unit) {
  return curvature * unit * (shading == Shading::gaussian_curvature ? unit : 1);
}

/// The colour of a curvature from −1 to 1 times the scale. shaders/solid.frag has the same ramp.
Colour curvature_colour(double share);

/// That ramp with its values, at the foot of the drawing.
void draw_curvature_legend(Drawing& drawing, const Look& look, Shading shading, double scale);

}  // namespace batten
