#pragma once

#include <vector>

#include "app/ui.hpp"
#include "draw/notation.hpp"

namespace batten {

/// A card of formulas, broken between terms to fit.
void formula_card(Ui& ui, const std::vector<FormulaLine>& lines);

}  // namespace batten
