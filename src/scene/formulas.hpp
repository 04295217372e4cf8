#pragma once

#include "scene/item.hpp"
#include "scene/notation.hpp"
#include "spline/pieces.hpp"

namespace batten {

/// The spans that have formulas: those of a curve's domain, or all of a basis's.
std::vector<int> formula_spans(const Item& item);

/// The polynomials on one of them.
Piece piece_of(const Item& item, int span, Powers powers);

/// One line of a span's formulas.
struct Equation {
  /// As in "x" or "N", with `index` and `degree` for a basis function.
  std::string symbol;
  std::optional<int> index;
  Polynomial polynomial;
};

struct FormulaOptions {
  /// The basis functions, and not the curve. A basis item has nothing else.
  bool basis = false;
  Powers powers = Powers::of_u;
  /// For the names of the basis functions.
  Notation notation;
};

/// x, y and z; for a rational curve the numerators X, Y and Z, and w.
std::vector<Equation> equations_of(const Item& item, const Piece& piece, bool basis);

enum class Markup { text, latex };

/// Every span's formulas. The text form uses *, / and ^, so that other programs can evaluate it.
std::string formulas_text(const Item& item, const FormulaOptions& options, Markup markup);

}  // namespace batten
