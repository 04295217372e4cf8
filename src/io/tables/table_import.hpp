#pragma once

#include "io/offsets/offset_files.hpp"
#include "io/offsets/offset_layouts.hpp"
#include "io/opened.hpp"
#include "io/tables/stored_form.hpp"
#include "io/tables/table.hpp"
#include "io/tables/table_excerpt.hpp"
#include "io/tables/xlsx/workbook.hpp"

namespace batten {

/// A table from text or from a workbook, which can be read again and again with other choices.
class TableImport {
 public:
  TableImport(std::string name, std::string text)
      : name_(std::move(name)), text_(std::move(text)) {}
  TableImport(std::string name, std::shared_ptr<const Workbook> workbook)
      : name_(std::move(name)), workbook_(std::move(workbook)) {}
  /// Of one that was read elsewhere. It can be shown, but not read again.
  explicit TableImport(TableExcerpt excerpt);

  /// `selected` may be null. Knots and weights go to it, and data is fitted as it is. Throws
  /// `Error` or `AmbiguousTable`, and what follows then tells how far the reading got.
  Opened read(const TableChoices& choices, const Item* selected);

  /// Takes in another file of the same set of sections. False if the two are not such files.
  bool join(const TableImport& other);

  /// Set once a hull's offsets have been found, though their scales may be unknown.
  const std::optional<RawOffsets>& offsets() const { return offsets_; }
  /// Empty for text.
  std::vector<std::string> sheet_names() const {
    return workbook_ ? workbook_->sheet_names() : excerpt_sheet_names_;
  }
  int sheet_index() const { return sheet_index_; }
  /// All its cells, as the choices and the marks count them.
  const Sheet& sheet() const { return aligned_ ? *aligned_ : whole_; }
  const SheetMarks& marks() const { return marks_; }
  /// Unset unless it was read as offsets, from one file.
  std::optional<OffsetLayout> layout() const { return layout_; }
  bool is_set_of_files() const { return !files_.empty(); }
  /// Unset if the numbers were not found.
  const std::optional<Table>& table() const { return table_; }
  std::optional<TableRole> role() const { return role_; }

  TableExcerpt excerpt(const SheetChoices& cells) const;
  /// How many rows `sheet` lacks, if this was made from an excerpt.
  int unshown_row_count() const { return unshown_row_count_; }

 private:
  void choose_sheet(const std::string& wanted);
  /// The cells that are read.
  const Sheet& part() const { return part_ ? *part_ : sheet(); }
  void choose_part(const SheetChoices& cells, bool transposes);
  Opened read_sheet(TableChoices choices, const Item* selected);
  Opened read_numbers(const TableChoices& choices, const Item* selected);
  RawOffsets find_offsets(const TableChoices& choices);
  Opened read_hull(const TableChoices& choices);
  /// Refuses a choice that a table with this role would ignore.
  static void check_choices_suit(TableRole role, const TableChoices& choices);
  void mark_numbers(std::string_view coordinates);
  void find_numbers(const TableChoices& choices, const Item* selected);
  TableRole likely_role(const TableChoices& choices, const Item* selected) const;
  Recipe recipe_for_points(TableChoices choices, const Item* selected);

  std::string name_;
  std::string text_;
  std::shared_ptr<const Workbook> workbook_;
  /// With more than one, they are a hull's sections.
  std::vector<NamedText> files_;
  std::optional<RawOffsets> offsets_;
  int sheet_index_ = -1;
  Sheet whole_;
  /// Set for a matrix of offsets, whose labels may take up more cells or fewer than one each.
  std::optional<Sheet> aligned_;
  /// Unset while it would be the whole.
  std::optional<Sheet> part_;
  StoredForm stored_;
  SheetMarks marks_;
  std::optional<OffsetLayout> layout_;
  std::optional<Table> table_;
  std::optional<TableRole> role_;
  std::vector<std::string> excerpt_sheet_names_;
  int unshown_row_count_ = 0;
};

}  // namespace batten
