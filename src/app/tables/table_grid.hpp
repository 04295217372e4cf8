#pragma once

#include "app/ui.hpp"

namespace batten {

/// Set in a frame in which the user changes how a table is read.
using NewChoices = std::optional<TableChoices>;

/// A table's cells, coloured by what they were taken for. A drag picks a range, a click edits a
/// cell, and the head of a row or a column says what it is. It scrolls by whole cells, since a
/// million rows are past the digits of Dear ImGui's own scrolling.
class TableGrid {
 public:
  /// Call first in each frame. Measures a new reading, and brings its faulty cell into view.
  void follow(const Ui& ui, const WaitingTable& table);
  /// That would show every cell.
  Pixel whole_size() const { return whole_size_; }
  void show(Ui& ui, const WaitingTable& table, const Rect& box, NewChoices& chosen);

 private:
  /// A row, as an index into the sheet's, and a column.
  struct Slot {
    int row = 0;
    int column = 0;
    bool operator==(const Slot&) const = default;
  };

  int columns_that_fit(int first, int step) const;
  Rect box_of(Slot slot) const;
  Slot slot_at(const Pixel& at) const;
  void scroll(Ui& ui, const Rect& box);
  void take_pointer(Ui& ui, const WaitingTable& table, NewChoices& chosen);
  void paint_cell(Ui& ui, const WaitingTable& table, Slot slot) const;
  void paint_range(const Ui& ui, const WaitingTable& table) const;
  void show_editor(Ui& ui, const WaitingTable& table, NewChoices& chosen);

  std::pair<int, int> table_and_sheet_{};
  int reading_ = 0;
  int row_count_ = 0;
  std::vector<double> widths_;
  Pixel whole_size_ = Pixel::Zero();
  /// Where the cells go, without their heads and scroll bars.
  Rect cells_;
  /// The first cell in view, in rows and columns with their fractions, and the last.
  Pixel scrolled_ = Pixel::Zero();
  Slot first_;
  Slot last_;
  std::optional<Slot> sought_;
  /// While the pointer is down on the cells.
  std::optional<Slot> pressed_;
  Slot reached_;
  std::optional<Slot> edited_;
  /// Frames for which the editor has not had the keyboard.
  int editor_waits_ = 0;
};

/// A cell's text, as the user has mended it.
std::string text_in_cell(const WaitingTable& table, CellAt cell);
/// The table's choices with this text in a cell.
TableChoices with_cell(const WaitingTable& table, CellAt cell, std::string_view text);

}  // namespace batten
