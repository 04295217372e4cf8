#pragma once

#include "hull/definition.hpp"
#include "hull/loft/framing.hpp"

namespace batten {

/// Gives every ending its edge. Past the end stations that is the form's own profile, if it has
/// one; between stations it is found from the way that the lobes' ends and the waterlines run.
void add_profile(Framing& framing, const HullForm& form);

}  // namespace batten
