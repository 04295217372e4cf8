#pragma once

#include <span>
#include <string>
#include <vector>

#include "io/tables/cell_number.hpp"

namespace batten {

/// Numbers to be written out, under a header.
struct ResultTable {
  /// Of its sheet in a workbook.
  std::string name;
  std::vector<std::string> header;
  /// If there are any, text for the first column, one for each row.
  std::vector<std::string> labels;
  /// Row after row. NaN leaves its cell empty.
  std::vector<double> values;

  size_t width() const { return header.size() - (labels.empty() ? 0 : 1); }
  size_t row_count() const { return values.size() / width(); }
};

/// Throws `Error` if a table of results would be too large to hold.
void check_table_size(double rows, double columns);

/// Quoted if it holds `separator`, and with an apostrophe in front if a spreadsheet would run it.
std::string cell_of_text(const std::string& text, char separator);

/// Numbers read back exactly. With a decimal comma, semicolons part the cells. Text that a
/// spreadsheet would run as a formula gets an apostrophe in front.
std::string write_csv(const ResultTable& table, DecimalMark mark = DecimalMark::point);

/// CSV as it goes into a file: with a byte-order mark if it has a character beyond ASCII, since
/// Excel otherwise takes it for the system's code page.
std::string as_csv_file(std::string csv);

/// A sheet for each. Throws `Error` if one is larger than a sheet can be.
std::string write_workbook(std::span<const ResultTable> tables);

}  // namespace batten
