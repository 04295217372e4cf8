#pragma once

#include "app/ui.hpp"

namespace batten {

/// A field across the panel that holds the selected item's knots.
void knots_field(Ui& ui, const std::function<void(std::vector<double>)>& preview,
                 Along along = along_u);

using CurveEdit = std::function<CurveDefinition(CurveDefinition)>;
using CurvePreview = std::function<void(const CurveEdit&)>;

// Rows for a curve, or for one direction of a surface, of which `line` is then such a curve. It is
// not read once `preview` has been called.

void show_line_degree(Ui& ui, Along along, const CurveDefinition& line,
                      const CurvePreview& preview);
/// The style of the knots, and the knots themselves.
void show_line_knots(Ui& ui, Along along, const CurveDefinition& line, const CurvePreview& preview);

}  // namespace batten
