#pragma once

#include <optional>

#include "hull/mesh/placed_model.hpp"
#include "scene/file/json.hpp"

namespace batten {

/// A hull's `mesh` or `surfaces`, with its `placing`. Nothing if it has neither.
std::optional<PlacedModel> read_placed_model(const Field& item);
void write_placed_model(Json& json, const PlacedModel& placed);

}  // namespace batten
