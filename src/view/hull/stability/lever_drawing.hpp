#pragma once

#include "view/hull/stability/heeled_section.hpp"

namespace batten {

/// G, B and M with their names; her weight, her buoyancy and the lever between them; and the paths
/// of B and of the metacentre. She floats. Close up, the forces are named too.
void draw_lever(Drawing& part, const StabilityStudy& study, const SternView& view, bool is_close,
                const Look& look);

}  // namespace batten
