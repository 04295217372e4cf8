#pragma once

#include "scene/item.hpp"

namespace batten {

// The item is a hull that is given by surfaces or a mesh.

/// The draft and KG keep their shares of the depth, and G goes back over B. Throws `Error`.
HullDefinition with_placing(const Item& hull, const Placing& placing);

/// A hull of offsets that are cut from it, which can be faired.
HullDefinition as_offsets(const Item& hull);

}  // namespace batten
