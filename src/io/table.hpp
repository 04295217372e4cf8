#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/cell_number.hpp"
#include "io/sheet.hpp"
#include "spline/error.hpp"

namespace batten {

/// Answers for a table that can be read in more than one way.
struct TableChoices {
  std::optional<DecimalMark> decimal_mark;
  /// A letter for each column of numbers: x, y, z, w for the weight, or _ to skip it. Or "rows",
  /// for a row of x, a row of y and perhaps a row of z.
  std::string columns;
  /// False where an unnamed column could not be weights, since nothing would use them.
  bool may_have_weights = true;
  /// Whether each row is a section of a surface's net. By default, if it is too long for a point.
  std::optional<bool> is_net;
};

struct TableOption {
  std::string label;
  std::string flag;  ///< How to choose it on the command line.
  TableChoices choices;
};

/// A question, thrown where a guess could misread the table.
class AmbiguousTable : public Error {
 public:
  AmbiguousTable(const std::string& question, std::vector<TableOption> options)
      : Error(Fault::ambiguous, question), options_(std::move(options)) {}

  const std::vector<TableOption>& options() const { return options_; }

 private:
  std::vector<TableOption> options_;
};

struct TableColumn {
  std::string header;  ///< Empty if there is none.
  std::vector<double> values;
};

/// The finite numbers of a sheet, in columns of equal length.
struct Table {
  std::vector<TableColumn> columns;
  /// The line of each row.
  std::vector<int> lines;
  /// What was left out, so that nothing is dropped in silence.
  std::vector<std::string> notes;
};

/// Finds the numbers among titles, headers, comments and labels. Throws `Error` with the line of a
/// word or a gap among them, or `AmbiguousTable`.
Table read_table(const Sheet& sheet, const TableChoices& choices);

}  // namespace batten
