#pragma once

#include "io/table.hpp"
#include "spline/point.hpp"

namespace batten {

struct PointTable {
  std::vector<Point> points;
  int dimension = 2;
  /// Empty if the table has none.
  std::vector<double> weights;
  /// How the table was understood.
  std::vector<std::string> notes;
};

/// A table's rows as points. The headers say which column is which; where they do not, and more
/// than one reading is possible, throws `AmbiguousTable`.
PointTable read_points(const Table& table, const TableChoices& choices);

}  // namespace batten
