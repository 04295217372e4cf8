#pragma once

#include "scene/file/json.hpp"
#include "scene/view_state.hpp"

namespace batten {

/// A scene file's `view`. Throws `Error` on one that is malformed, or does not suit `scene`.
ViewState read_view(const Field& field, const Scene& scene);
Json view_json(const ViewState& view);

}  // namespace batten
