#pragma once

#include "fit/definition.hpp"
#include "scene/json.hpp"

namespace batten {

FitDefinition read_fit(const Field& item);
void write_recipe(Json& json, const FitDefinition& fit);

}  // namespace batten
