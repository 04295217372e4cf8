#pragma once

#include "io/offsets/matrix/matrix_layout.hpp"
#include "io/offsets/offset_label.hpp"
#include "io/offsets/raw_offsets.hpp"

namespace batten {

/// A row or a column of a matrix's body, with its headings.
struct MatrixLine {
  /// As in `MatrixSide`.
  int index = 0;
  /// The heading that numbers or places it.
  OffsetLabel label{""};
  std::string text;
  CellAt label_cell;
  /// If the label is a position, the heading beside it that names or numbers the line.
  std::string other_text;
  /// That and its other headings, together.
  OffsetLabel name{""};
  std::string name_text;
  /// What the user has said that it is.
  std::optional<LineUse> said;
  /// In a boatbuilder's table, `heights` or `breadths`, by the heading that it comes under.
  std::optional<LineUse> group;
};

/// The rows of a matrix, or its columns.
struct MatrixLines {
  bool are_rows = false;
  std::vector<MatrixLine> lines;
  /// The line of the other side that their labels are in, if they have any.
  std::optional<int> heading;
  /// Whether the table says that the labels are lengths, and not numbers.
  bool are_placed = false;
  bool runs_aft = false;
  std::string units;
};

/// Whether each column is a station: by its labels, or else by the run of its numbers. Sets
/// `is_sure` if the labels say so.
bool are_stations_across(const OffsetSource& source, const MatrixLayout& layout, bool& is_sure);

MatrixLines matrix_lines(const OffsetSource& source, const MatrixLayout& layout, bool are_rows,
                         bool are_stations);

}  // namespace batten
