#pragma once

#include "scene/kinds/hull_solution.hpp"
#include "view/editor/editor.hpp"

namespace batten {

// The selected hull, the view that it is in, and its selected curve. The editor's item is a hull.

const HullSolution& hull_solution(const Editor& editor);
const HullShape& hull_shape(const Editor& editor);
const Loading& hull_loading(const Editor& editor);

/// As `parts_of` and `waterline_heights` give them. Those go through every offset, so these are
/// kept for as long as the shape stays.
const std::vector<HullPart>& hull_parts(const Editor& editor);
const std::vector<double>& drawn_waterlines(const Editor& editor);

/// The curve whose offsets are the editor's subject, as a fit.
const HullPart& selected_part(const Editor& editor);
void select_part(Editor& editor, const HullPart& part);

void set_hull_view(Editor& editor, HullView view);

/// A drag of the selected curve's offsets stops at a half-breadth of 0.
void keep_off_centre_line(const Editor& editor, std::vector<Point>& offsets);

}  // namespace batten
