#pragma once

#include "spline/surface.hpp"

namespace batten {

// Each refines every line that runs `along` as a curve would be, and so leaves the shape and the
// parameters alone. Each throws `Error` if it cannot be done.

SurfaceDefinition insert_knot(const Surface& surface, Along along, double at);
SurfaceDefinition refine_at_midpoints(const Surface& surface, Along along);
SurfaceDefinition elevate_degree(const Surface& surface, Along along);
/// The surface over `part` of that direction's domain, open and clamped in it.
SurfaceDefinition clamp_to(const Surface& surface, Along along, Interval part);
/// As for a curve.
SurfaceDefinition without_empty_last_span(const Surface& surface, Along along);

}  // namespace batten
