#pragma once

#include <array>
#include <string_view>

#include "io/results/sample_table.hpp"
#include "spline/messages.hpp"

namespace batten {

/// What a table holds. A grid is of a surface's points, with a section in each row.
enum class TableContent {
  samples,
  grid,
  points,
  knots,
  weights,
  hydrostatics,
  sections,
  simpson,
  curves,
  bonjean,
  offsets,
  gz,
  cross_curves,
  criteria
};

inline constexpr std::array<std::string_view, 14> table_content_keys{
    "samples", "grid",   "points",  "knots",   "weights", "hydrostatics", "sections",
    "simpson", "curves", "bonjean", "offsets", "gz",      "cross-curves", "criteria"};

inline constexpr std::array table_content_titles{tr_later("Samples"),
                                                 tr_later("A grid, in sections"),
                                                 tr_later("Control points"),
                                                 tr_later("Knots"),
                                                 tr_later("Weights"),
                                                 tr_later("Hydrostatics"),
                                                 tr_later("Sections"),
                                                 tr_later("Simpson’s multipliers"),
                                                 tr_later("Hydrostatic curves"),
                                                 tr_later("Bonjean curves"),
                                                 tr_later("Offsets"),
                                                 tr_later("GZ curve"),
                                                 tr_later("Cross curves"),
                                                 tr_later("Stability criteria")};

struct TableOptions {
  TableContent content = TableContent::samples;
  Sampling sampling;
  int derivatives = 0;
  /// For a surface's knots in a CSV file.
  Along along = along_u;
  DecimalMark mark = DecimalMark::point;
  /// For the samples of an item with one parameter, in place of `sampling`.
  std::optional<std::vector<double>> parameters;
};

}  // namespace batten
