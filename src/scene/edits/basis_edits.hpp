#pragma once

#include <array>
#include <optional>

#include "batten/interval.hpp"
#include "scene/kinds/basis_definition.hpp"
#include "spline/messages.hpp"

namespace batten {

enum class BasisPreset { bernstein, clamped, uniform };

inline constexpr std::array basis_preset_titles{tr_later("Bernstein"), tr_later("Clamped"),
                                                tr_later("Uniform")};

/// The Bernstein polynomials of `degree` on `interval`.
BasisDefinition bernstein_basis(int degree, Interval interval);

/// The preset whose knots these are, on any interval.
std::optional<BasisPreset> preset_of(const BasisDefinition& basis);

/// At least a few spans, and as many functions as before where the preset allows.
BasisDefinition with_preset(const BasisDefinition& basis, BasisPreset preset);

/// Bernstein and clamped knots get their ends repeated to suit. Any others stay as they are.
BasisDefinition with_degree(const BasisDefinition& basis, int degree);

}  // namespace batten
