#pragma once

#include "app/ui.hpp"

namespace batten {

/// A field across the panel that holds the selected item's knots.
void knots_field(Ui& ui, const std::function<void(std::vector<double>)>& preview);

}  // namespace batten
