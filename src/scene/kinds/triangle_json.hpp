#pragma once

#include "scene/file/json_names.hpp"
#include "spline/triangle/bezier_triangle.hpp"

namespace batten {

/// Its points, in a row for each i.
Json rows_json(const TriangleDefinition& triangle);

}  // namespace batten
