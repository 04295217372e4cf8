#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "io/tables/sheet.hpp"

namespace batten {

using SheetRows = std::vector<const SheetRow*>;

/// A sheet's rows by what they are. They point into it.
struct TableRows {
  /// Never empty.
  SheetRows data;
  /// Those among which to look for the header.
  SheetRows above;
  /// Titles, headers and comments.
  SheetRows skipped;
  SheetRows totals;
  SheetRows footer;
};

/// Empty past the row's end.
std::string_view cell_in(const SheetRow& row, int column);

/// The row's cells in quotation marks, for a message.
std::string quoted_row(const SheetRow& row);

/// Whether some row has two numbers, or a date and a number, side by side.
bool holds_table(const Sheet& sheet);

/// Throws `Error` if no row holds a number.
TableRows sort_rows(const Sheet& sheet);

/// Sentences on all that is not data.
std::vector<std::string> notes_on_rows(const Sheet& sheet, const TableRows& rows);

/// Whether it says that the rows were joined across a gap, which some formats have by design.
bool is_note_of_gap(const std::string& note);
}  // namespace batten
