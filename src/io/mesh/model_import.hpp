#pragma once

#include <memory>
#include <optional>
#include <string>

#include "hull/mesh/placed_model.hpp"
#include "io/offsets/offset_choices.hpp"
#include "io/opened.hpp"

namespace batten {

/// A mesh or surfaces, which are yet to be placed as a hull.
struct ModelFile {
  std::string name;
  std::shared_ptr<const HullModel> model;
  /// Metres to its unit, if it says.
  std::optional<double> scale;
  /// Of an OBJ file that is small enough to be one.
  std::shared_ptr<const MeshDefinition> cage;
  int unread_tag_count = 0;
};

/// All the surfaces of a scene, in its units. Nothing if it has none. Throws `Error`.
std::optional<ModelFile> model_of_surfaces(const Scene& scene, const std::string& name);

/// Guesses whatever the choices leave open, and says so. Throws `Error` if it is no hull.
Opened hull_from_model(const ModelFile& file, const OffsetChoices& choices = {});

}  // namespace batten
