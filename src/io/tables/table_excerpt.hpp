#pragma once

#include "io/grid/sheet_marks.hpp"
#include "io/offsets/offset_layouts.hpp"

namespace batten {

/// Enough of a large table, as it was last read, to show it and to make choices about it.
struct TableExcerpt {
  /// Some of its rows, each under its own line's number.
  Sheet sheet;
  int whole_row_count = 0;
  SheetMarks marks;
  std::vector<std::string> sheet_names;
  int sheet_index = -1;
  std::optional<OffsetLayout> layout;
  std::optional<TableRole> role;
};

/// The sheet with its first rows, its last, its widest, and those near a fault or near anything
/// that the user has said.
Sheet excerpt_of(const Sheet& whole, const SheetMarks& marks, const SheetChoices& choices);

}  // namespace batten
