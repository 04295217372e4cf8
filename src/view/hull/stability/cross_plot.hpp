#pragma once

#include "draw/theme.hpp"
#include "view/hull/stability/stability_study.hpp"

namespace batten {

/// KN by displacement at each of some heels, with her own displacement and KN. She floats.
Drawing draw_cross_plot(const StabilityStudy& study, const Rect& frame, const Look& look);

}  // namespace batten
