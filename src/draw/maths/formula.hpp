#pragma once

#include "draw/maths/scanner.hpp"
#include "draw/maths/type_box.hpp"

namespace batten {

// Each sets the formula that `source` has just entered, and passes `closing`, which ends it. They
// throw `Error` at what is not in the subset of LaTeX that docs/writing-lessons.md lists.

/// In pieces between which a line may break, each with the space that goes before it.
std::vector<std::pair<double, TypeBox>> set_inline_formula(TexScanner& source,
                                                           std::string_view closing, double size,
                                                           const TypeWidth& width_of);

TypeBox set_displayed_formula(TexScanner& source, std::string_view closing, double size,
                              const TypeWidth& width_of);

}  // namespace batten
