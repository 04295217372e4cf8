#pragma once

#include <string>

#include "io/results/sample_table.hpp"

namespace batten {

// An item's own numbers, laid out as Batten reads them back.

/// Of an item with a curve or a surface: a point in each row, with its weight if any differ; or a
/// section in each row. A closed one is written out in full, to go with its knots.
ResultTable points_table(const Item& item);

/// Lines to follow `points_table` in a CSV file, as comments that `stored_form_in` reads: the
/// degree, the knots and a net's weights. Empty if the points alone open as the same shape.
std::string form_comments(const Item& item);

/// Of an item that has knots along that direction.
ResultTable knots_table(const Item& item, Along along);

/// Of a surface, in the shape of its net.
ResultTable weights_table(const Surface& surface);

/// Points of a surface, with a section of one u in each row.
ResultTable grid_table(const Item& item, const Sampling& sampling);

/// Any points, one in each row.
ResultTable plain_points_table(std::span<const Point> points, int dimension);

}  // namespace batten
