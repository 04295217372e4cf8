#pragma once

#include "cli/commands.hpp"
#include "io/results/result_table.hpp"

namespace batten {

// What `hydro`, `stability` and `convert` share.

/// The hull that `--item` names, or the first. It has a shape, though it may not float.
Item read_hull_item(const Input& input);

std::optional<double> displacement_argument(const LoadingOptions& options);

/// The hull with the fields that the options give, which has a shape.
Item changed_loading(const Item& hull, const LoadingOptions& options);

/// The same, and then floating freely if the options give a displacement. Throws
/// `Error` if she cannot. Any other item stays as it is.
Item loaded(const Item& hull, const LoadingOptions& options);

/// In columns, with an empty line after them.
std::string aligned_text(const ResultTable& table, int label_width = 22);

}  // namespace batten
