// The part of `TableImport` that reads a hull.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <span>
#include <utility>

#include "io/offsets/ghs_geometry.hpp"
#include "io/offsets/hull_record.hpp"
#include "io/offsets/matrix/matrix_cells.hpp"
#include "io/offsets/matrix/offset_matrix.hpp"
#include "io/offsets/offset_blocks.hpp"
#include "io/offsets/offset_cells.hpp"
#include "io/offsets/offset_hull.hpp"
#include "io/offsets/offset_lists.hpp"
#include "io/tables/table_import.hpp"
#include "spline/messages.hpp"

namespace batten {

bool TableImport::join(const TableImport& other) {
  const auto is_section_file = [](const TableImport& one) {
    return !one.workbook_ && (!one.files_.empty() || is_offset_file_name(one.name_));
  };
  if (!is_section_file(*this) || !is_section_file(other)) return false;
  if (files_.empty()) files_.push_back({std::exchange(name_, default_name("Hull")), text_});
  std::erase_if(files_, [&](const NamedText& file) { return file.name == other.name_; });
  files_.push_back({other.name_, other.text_});
  return true;
}

RawOffsets TableImport::find_offsets(const TableChoices& choices) {
  if (!layout_) {
    if (choices.cells != SheetChoices{} || !choices.columns.empty())
      throw Error(Fault::conflict,
                  tr("cells can be chosen in one table, and not in a set of files"));
    return read_offset_files(files_, choices);
  }
  if (layout_ == OffsetLayout::matrix) {
    // A matrix is read either way round, so transposing it only changes which way that is.
    aligned_ = with_labels_aligned(whole_);
    choose_part(choices.cells, false);
  }
  if (layout_ == OffsetLayout::list) {
    if (std::optional<Sheet> filled = with_stations_filled(part())) {
      part_ = std::move(filled);
      table_.reset();
    }
    if (!table_) find_numbers(choices, nullptr);
  }
  const OffsetSource source{part(), choices, marks_};
  switch (*layout_) {
    case OffsetLayout::matrix:
      return read_offset_matrix(source);
    case OffsetLayout::list:
      return read_offset_list(source, *table_);
    case OffsetLayout::blocks:
      return read_offset_blocks(source);
    case OffsetLayout::ghs:
      break;
  }
  return read_ghs_geometry(source);
}

Opened TableImport::read_hull(const TableChoices& choices) {
  role_ = TableRole::hull;
  check_choices_suit(TableRole::hull, choices);
  RawOffsets raw = find_offsets(choices);
  // A title may give the units, though it lies outside the chosen cells.
  for (const SheetRow& row :
       std::span(whole_.rows).first(std::min<size_t>(whole_.rows.size(), 8))) {
    if (raw.units.empty() && files_.empty() && !marks_.is_read(row.line))
      raw.units = units_named_in(fmt::format("{}", fmt::join(row.cells, " ")));
  }
  if (choices.offsets.stations_across && !raw.is_matrix)
    raw.warnings.push_back(
        {tr("It is no matrix, so its stations lie one way only."), "--stations-in"});
  offsets_ = raw;
  if (layout_ == OffsetLayout::list && choices.offsets == OffsetChoices{}) {
    const std::vector<std::string> names = sheet_names();
    const auto own = std::find(names.begin(), names.end(), hull_record_sheet);
    const std::optional<Item> hull =
        own == names.end()
            ? recorded_hull(whole_, raw)
            : recorded_hull(workbook_->sheet(static_cast<int>(own - names.begin())), raw);
    if (hull)
      return {{{.units = "m", .items = {*hull}}},
              Opened::Effect::adds_items,
              {tr("Read the whole hull, as Batten recorded it beside these offsets.")}};
  }
  return hull_from_offsets(name_, std::move(raw), choices, marks_);
}

}  // namespace batten
