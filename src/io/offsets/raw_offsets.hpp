#pragma once

#include "hull/definition.hpp"
#include "io/grid/sheet_marks.hpp"
#include "io/opened.hpp"
#include "io/tables/table_choices.hpp"

namespace batten {

struct RawOffset {
  double y = 0;
  double z = 0;
  /// Where the file has it. Its line is 0 if the file has not.
  CellAt cell;
  /// In a matrix, the waterline that gives its z.
  std::optional<int> level;
  /// Whether it lies on a chine or a knuckle.
  bool is_corner = false;
  /// In metres, where its own line's heading gives one, and it is not that of the table.
  std::optional<double> y_unit;
  std::optional<double> z_unit;
};

/// A station's or a waterline's heading.
struct RawLabel {
  /// Its position or its number. Unset where the file gives only a name.
  std::optional<double> number;
  std::string text;
};

struct RawStation {
  RawLabel label;
  /// Along the section, from either end; but in any order if `RawOffsets::is_sorted_by_height`.
  std::vector<RawOffset> points;
  std::vector<RawOffset> bulb;
  /// What the file calls it, beside giving its position.
  std::string name;
};

/// How the labels along one direction of the hull are to be taken.
struct RawAxis {
  /// Whether they are numbers or fractions, and so need a scale.
  bool is_numbered = false;
  /// Of the labels alone, if they have their own.
  std::string units;
  /// Whether the table says that they are lengths.
  bool is_placed = false;
};

/// Offsets as a file has them, before their scales are known.
struct RawOffsets {
  /// In the file's order, as are a matrix's waterlines.
  std::vector<RawStation> stations;
  std::vector<RawLabel> levels;
  RawAxis x;
  RawAxis z;
  /// Those that have files of their own.
  std::vector<Waterline> measured;
  bool is_matrix = false;
  bool is_set_of_files = false;
  bool stations_across = false;
  bool is_sorted_by_height = false;
  bool has_fractions = false;
  bool has_whole_breadths = false;
  /// Whether the labels say that x grows towards the stern.
  bool runs_aft = false;
  /// As the file states them, or empty.
  std::string units;
  std::vector<std::string> notes;
  std::vector<Warning> warnings;
};

/// What a reader of offsets is given. It marks what it takes each row and column for.
struct OffsetSource {
  const Sheet& sheet;
  const TableChoices& choices;
  SheetMarks& marks;
};

}  // namespace batten
