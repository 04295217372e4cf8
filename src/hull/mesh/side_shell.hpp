#pragma once

#include "hull/mesh/closed_side.hpp"
#include "hull/shell.hpp"

namespace batten {

/// Tells the deck and the flat ends from the skin, and finds the profile and the sheer between
/// them.
Shell shell_of_side(const ClosedSide& side, double seam);

}  // namespace batten
