#pragma once

#include "output/exports.hpp"

namespace batten {

// Each takes the items that it can hold, and notes the others. It throws `Error` if there are none.

Exported export_dxf(const Scene& scene);
Exported export_iges(const Scene& scene);
/// As OBJ or STL.
Exported export_mesh(const Scene& scene, Format format, int segments);

}  // namespace batten
