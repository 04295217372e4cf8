#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace batten {

struct SheetRow {
  int line;  ///< From 1, as an editor counts.
  std::vector<std::string> cells;
  bool is_comment = false;
};

/// A table's cells as text, before any meaning is given to them. Empty rows are left out.
struct Sheet {
  std::vector<SheetRow> rows;
  /// Runs of spaces part the words of a title as well as cells.
  bool parted_by_spaces = false;
};

/// Splits decoded text at whichever of tabs, semicolons, bars, commas or spaces gives the most rows
/// of numbers. Also reads a matrix or a list of points in brackets. Throws `Error`.
Sheet split_cells(std::string_view text);

}  // namespace batten
