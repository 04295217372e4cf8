#pragma once

#include <optional>

#include "hull/mesh/model.hpp"

namespace batten {

/// A box round the section at x. It is empty if there is none.
Bounds bounds_of_cut(const Facets& facets, double x);

/// Which way a model's bow and its up lie, where they are not given. It keeps to +x and +z unless
/// the shape shows otherwise. The rest of the placing is left as it is by default.
Placing guess_axes(const HullModel& model, std::optional<Way> bow, std::optional<Way> up);

}  // namespace batten
