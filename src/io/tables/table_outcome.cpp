#include "io/tables/table_outcome.hpp"

namespace batten {

TableOutcome outcome_of(TableImport& table, const TableChoices& choices, const Item* selected) {
  try {
    return {.opened = table.read(choices, selected)};
  } catch (const AmbiguousTable& doubt) {
    return {.problem = doubt.what(), .options = doubt.options()};
  } catch (const CellError& error) {
    return {.problem = error.what(), .faulty_cell = error.cell()};
  } catch (const Error& error) {
    return {.problem = error.what()};
  }
}

}  // namespace batten
