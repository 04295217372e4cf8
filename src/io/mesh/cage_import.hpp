#pragma once

#include <memory>

#include "io/mesh/model_import.hpp"

namespace batten {

/// Null if there are too many faces to drag.
std::shared_ptr<const MeshDefinition> cage_of(std::vector<Point> points, Polygons faces,
                                              std::vector<Crease> creases);

/// Whether the file has a cage, and is too stout to be a ship.
bool looks_like_cage(const ModelFile& file);

/// A subdivision surface. Throws `Error` if the file has no cage.
Opened cage_from_model(const ModelFile& file);

}  // namespace batten
