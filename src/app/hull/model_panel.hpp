#pragma once

#include "app/ui.hpp"

namespace batten {

/// Any leaks and doubts of the selected hull.
void show_model_warnings(Ui& ui);

/// The units and axes of the selected hull, which is given by surfaces or a mesh, and the way to
/// offsets.
void show_model_rows(Ui& ui);

/// The button that makes a hull of the scene's surfaces, if they came from CAD.
void offer_surfaces_as_hull(Ui& ui);

}  // namespace batten
