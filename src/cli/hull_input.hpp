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

/// Prints any leaks and doubts of a hull from surfaces or a mesh to standard error.
void warn_of_faults(const Item& item);
/// The same as she floats with that mass, if one is given.
void warn_of_faults_afloat(const Item& hull, std::optional<double> displacement);

/// In columns, with an empty line after them.
std::string aligned_text(const ResultTable& table, int label_width = 22);

}  // namespace batten
