#pragma once

#include "io/tables/table_import.hpp"

namespace batten {

/// What one reading of a table came to.
struct TableOutcome {
  std::optional<Opened> opened;
  /// Why nothing was opened, and the answers that would settle that, if it is a question.
  std::string problem;
  std::vector<TableOption> options;
  /// The cell that the problem lies in, if it is one.
  std::optional<CellAt> faulty_cell;
};

/// `TableImport::read`, with what it throws as a result.
TableOutcome outcome_of(TableImport& table, const TableChoices& choices, const Item* selected);

}  // namespace batten
