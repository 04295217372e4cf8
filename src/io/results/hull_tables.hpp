#pragma once

#include "hull/textbook.hpp"
#include "io/results/result_table.hpp"
#include "scene/item.hpp"

namespace batten {

/// One line of the hydrostatics.
struct Particular {
  /// In JSON.
  std::string_view key;
  const char* title;
  const char* unit;
  double value;
  /// Where the textbook calculation has it too: its value, and how much that differs, in percent of
  /// the value or for a place along the ship of the length.
  std::optional<double> textbook;
  double difference = 0;
};

/// How she lies: her trim and, if she is heeled, her heel.
std::vector<Particular> attitude_particulars(const Hydrostatics& at);
/// They end with those unless she is level.
std::vector<Particular> particulars(const Hydrostatics& exact, const Textbook* textbook = nullptr);

// The item is a hull. All but the last three need it to float at its draft.

ResultTable hydrostatics_table(const Item& hull);
/// Each station's immersed area and moment.
ResultTable sections_table(const Item& hull);
/// The table of Simpson's multipliers and their products, with their sums in the last row.
ResultTable simpson_table(const Item& hull);
/// How the sums of that table give the results.
std::vector<std::string> simpson_working(const Item& hull);
/// The hydrostatics at each of twenty drafts.
ResultTable curves_table(const Item& hull);
/// Each station's area at each of those.
ResultTable bonjean_table(const Item& hull);
/// The stations' points, as x, y and z, with each bulb's before its section's.
ResultTable offsets_table(const Item& hull);

}  // namespace batten
