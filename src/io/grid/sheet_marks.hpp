#pragma once

#include <set>

#include "io/grid/sheet_choices.hpp"

namespace batten {

/// What a reading took each row and column of the file for, and the cells that it doubts.
class SheetMarks {
 public:
  /// These take places in `part`, which may be the whole sheet.
  void mark_row(const Sheet& part, int line, LineUse use) {
    const CellAt cell = part.origin(line, 0);
    part.is_transposed ? put(columns_, cell.column, use) : put(rows_, cell.line, use);
  }
  void mark_column(const Sheet& part, int column, LineUse use) {
    const CellAt cell = part.origin(1, column);
    part.is_transposed ? put(rows_, cell.line, use) : put(columns_, cell.column, use);
  }

  LineUse row(int line) const { return get(rows_, line); }
  LineUse column(int column) const { return get(columns_, column); }
  bool is_read(int line) const { return row(line) != LineUse::skip; }
  /// False if the reading failed before it had found any data.
  bool has_rows() const { return !rows_.empty(); }

  /// Cells that stop the reading, and those that look like typing mistakes.
  std::set<CellAt> faults;
  std::set<CellAt> suspects;

  /// See parcel.hpp.
  template <class Archive>
  friend void pack_fields(Archive& archive, SheetMarks& marks) {
    archive(marks.faults, marks.suspects, marks.rows_, marks.columns_);
  }

 private:
  static void put(std::vector<LineUse>& uses, size_t index, LineUse use) {
    if (index >= uses.size()) uses.resize(index + 1, LineUse::skip);
    uses[index] = use;
  }
  static LineUse get(const std::vector<LineUse>& uses, size_t index) {
    return index < uses.size() ? uses[index] : LineUse::skip;
  }

  std::vector<LineUse> rows_;
  std::vector<LineUse> columns_;
};

}  // namespace batten
