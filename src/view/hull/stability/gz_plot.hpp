#pragma once

#include "draw/theme.hpp"
#include "view/hull/stability/gz_axes.hpp"

namespace batten {

/// The curve with its tangent, its landmarks and the criteria's areas. She floats.
Drawing draw_gz_plot(const StabilityStudy& study, const GzAxes& axes, const Look& look);

}  // namespace batten
