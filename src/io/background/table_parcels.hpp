#pragma once

// How the choices for a table, and what its reading found, are packed. See parcel.hpp.

#include "io/tables/table_outcome.hpp"

namespace batten {

template <class Archive>
void pack_fields(Archive& archive, OffsetChoices& choices) {
  auto& [units, station_spacing, length, stations, waterline_spacing, waterlines, beam,
         stations_across, z_runs_down, base_is_lowest, x_runs_aft, has_whole_breadths, bow, up,
         centre_plane] = choices;
  archive(units, station_spacing, length, stations, waterline_spacing, waterlines, beam,
          stations_across, z_runs_down, base_is_lowest, x_runs_aft, has_whole_breadths, bow, up,
          centre_plane);
}

template <class Archive>
void pack_fields(Archive& archive, SheetChoices& choices) {
  auto& [range, is_transposed, rows, columns, mended] = choices;
  archive(range, is_transposed, rows, columns, mended);
}

template <class Archive>
void pack_fields(Archive& archive, TableChoices& choices) {
  auto& [decimal_mark, columns, may_have_weights, role, sheet, offsets, is_for_fitting, degree,
         cells, date_order] = choices;
  archive(decimal_mark, columns, may_have_weights, role, sheet, offsets, is_for_fitting, degree,
          cells, date_order);
}

template <class Archive>
void pack_fields(Archive& archive, TableOption& option) {
  auto& [label, flag, choices, needs_value] = option;
  archive(label, flag, choices, needs_value);
}

template <class Archive>
void pack_fields(Archive& archive, Warning& warning) {
  auto& [text, flags] = warning;
  archive(text, flags);
}

/// Without its document, which goes as a scene apart from its lists.
template <class Archive>
void pack_fields(Archive& archive, Opened& opened) {
  [[maybe_unused]] auto& [document, effect, notes, warnings] = opened;
  archive(effect, notes, warnings);
}

template <class Archive>
void pack_fields(Archive& archive, TableOutcome& outcome) {
  auto& [opened, problem, options, faulty_cell] = outcome;
  archive(opened, problem, options, faulty_cell);
}

template <class Archive>
void pack_fields(Archive& archive, SheetRow& row) {
  auto& [line, cells, is_comment, is_header, is_data] = row;
  archive(line, cells, is_comment, is_header, is_data);
}

template <class Archive>
void pack_fields(Archive& archive, Sheet& sheet) {
  auto& [rows, parted_by_spaces, is_workbook, origins, is_transposed, counts_rows, notes] = sheet;
  archive(rows, parted_by_spaces, is_workbook, origins, is_transposed, counts_rows, notes);
}

template <class Archive>
void pack_fields(Archive& archive, TableExcerpt& excerpt) {
  auto& [sheet, whole_row_count, marks, sheet_names, sheet_index, layout, role] = excerpt;
  archive(sheet, whole_row_count, marks, sheet_names, sheet_index, layout, role);
}

}  // namespace batten
