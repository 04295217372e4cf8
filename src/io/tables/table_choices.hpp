#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "batten/detail/point_helpers.hpp"
#include "batten/error.hpp"
#include "io/grid/sheet_choices.hpp"
#include "io/offsets/offset_choices.hpp"
#include "io/tables/cell_number.hpp"
#include "io/tables/dates.hpp"
#include "spline/messages.hpp"

namespace batten {

/// What a table's numbers are.
enum class TableRole { points, data, net, grid, hull, knots, weights };
inline constexpr std::array<std::string_view, 7> table_role_keys{
    "points", "data", "net", "grid", "hull", "knots", "weights"};
inline constexpr std::array table_role_titles{tr_later("Control points"), tr_later("Data to fit"),
                                              tr_later("Surface net"),    tr_later("Grid to fit"),
                                              tr_later("Hull offsets"),   tr_later("Knots"),
                                              tr_later("Weights")};

/// Answers for a table that can be read in more than one way.
struct TableChoices {
  std::optional<DecimalMark> decimal_mark;
  /// A letter for each column of numbers: x, y, z, w for the weight, or _ to skip it. Or "rows",
  /// for a row of x, a row of y and perhaps a row of z.
  std::string columns;
  /// False where an unnamed column could not be weights, since nothing would use them.
  bool may_have_weights = true;
  /// By default, what its shape and the selected item suggest.
  std::optional<TableRole> role;
  /// Of a workbook: a name, or an index from 0. By default the first that holds a table.
  std::string sheet;
  OffsetChoices offsets;
  /// Whether the points are going to be fitted, so that a weight may be zero.
  bool is_for_fitting = false;
  /// Of a table of control points. By default 3, or what its knots imply.
  std::optional<int> degree;
  SheetChoices cells;
  /// By default, whichever the dates allow.
  std::optional<DateOrder> date_order;

  TableChoices with_mark(DecimalMark mark) const {
    TableChoices changed = *this;
    changed.decimal_mark = mark;
    return changed;
  }
  TableChoices with_columns(std::string roles) const {
    TableChoices changed = *this;
    changed.columns = std::move(roles);
    return changed;
  }
  TableChoices with_role(TableRole chosen) const {
    TableChoices changed = with_columns("");
    changed.may_have_weights = true;
    changed.role = chosen;
    const auto has_points = [](std::optional<TableRole> one) { return one <= TableRole::data; };
    if (!has_points(role) || !has_points(chosen)) changed.cells.forget_uses();
    if (chosen != TableRole::hull)
      changed.offsets = {.units = offsets.units == "cm" ? "" : offsets.units};
    changed.degree.reset();
    return changed;
  }
};

struct TableOption {
  std::string label;
  std::string flag;  ///< How to choose it on the command line.
  TableChoices choices;
  /// Whether it is a value to be typed, in which case `choices` means nothing.
  bool needs_value = false;
};

/// A fault that lies in no one cell, but that other choices might get round.
class TableError : public Error {
 public:
  explicit TableError(const Error& error) : Error(error) {}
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

}  // namespace batten
