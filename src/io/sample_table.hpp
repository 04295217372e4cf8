#pragma once

#include <functional>

#include "scene/item.hpp"

namespace batten {

/// An item's values against u, as CSV: `u,x,y`, then `dx,dy`, `d2x,d2y` and so on. A basis has a
/// column for each function.
class SampleTable {
 public:
  /// The item has a range, and outlives the table.
  SampleTable(const Item& item, int derivative_count);

  // Each throws `Error` if there would be too many rows.
  std::vector<double> evenly(int count) const;
  /// `step` apart from the start, and then the end.
  std::vector<double> in_steps_of(double step) const;

  /// Throws `Error` on a parameter outside the range, or a value that overflows.
  std::string csv(const std::vector<double>& parameters) const;

 private:
  void check_row_count(double rows) const;

  Interval range_;
  int derivative_count_;
  std::vector<std::string> names_;
  std::function<std::vector<double>(double u)> row_;
};

/// Throws `Error` if a table of results would be too large to hold.
void check_table_size(double rows, double columns);

}  // namespace batten
