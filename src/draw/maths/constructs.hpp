#pragma once

#include "draw/maths/type_box.hpp"

namespace batten {

// The shapes of mathematics, from their parts. `size` is that of the type around them.

/// A missing script has no width.
TypeBox with_scripts(const TypeBox& base, const TypeBox& lower, const TypeBox& upper, double size);
/// The same, with them under and over it.
TypeBox with_limits(const TypeBox& base, const TypeBox& lower, const TypeBox& upper, double size);

TypeBox stacked_fraction(const TypeBox& top, const TypeBox& bottom, bool has_rule, double size);
TypeBox under_root(const TypeBox& inside, double size);

/// `accent` is "hat" or "vec"; any other is a bar.
TypeBox under_accent(std::string_view accent, const TypeBox& inside, double size);

/// Each fence is one of ( ) [ ] { } | ‖, or "." for none.
TypeBox fenced(std::string_view left, const TypeBox& inside, std::string_view right, double size);

/// For a capital I, which would otherwise be taken for a stroke or an l.
TypeBox with_serifs(const TypeBox& letter, const TypeFace& face);

/// ∑, ∏ or ∫.
TypeBox large_operator(std::string_view sign, bool is_displayed, double size);

using TypeRows = std::vector<std::vector<TypeBox>>;
/// Lines of a display. Each is centred or, if any has two cells, they are aligned between those.
TypeBox aligned_rows(const TypeRows& rows, double size);
TypeBox as_matrix(const TypeRows& rows, bool is_round, double size);
/// Columns flush left, behind a brace.
TypeBox as_cases(const TypeRows& rows, double size);

}  // namespace batten
